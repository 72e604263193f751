package dev.locus.opencl;

import dev.locus.DeviceException;
import java.util.function.Function;
import org.jocl.CL;

/** Turns OpenCL's status codes into exceptions. JOCL's own switch for that is global. */
final class Status {
  private Status() {}

  static void check(int status) {
    switch (status) {
      case CL.CL_SUCCESS -> {}
      case CL.CL_MEM_OBJECT_ALLOCATION_FAILURE, CL.CL_OUT_OF_RESOURCES, CL.CL_OUT_OF_HOST_MEMORY ->
          throw new DeviceException(
              "the OpenCL device has too little memory: " + CL.stringFor_errorCode(status));
      default ->
          throw new DeviceException("the OpenCL device failed: " + CL.stringFor_errorCode(status));
    }
  }

  /** Returns what a call makes, if the status that it writes into its argument is success. */
  static <T> T made(Function<int[], T> call) {
    int[] status = new int[1];
    T object = call.apply(status);
    check(status[0]);
    return object;
  }
}
