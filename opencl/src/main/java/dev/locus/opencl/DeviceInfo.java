package dev.locus.opencl;

import java.nio.charset.StandardCharsets;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_device_id;

/**
 * What a device says of itself.
 *
 * @param doubles its CL_DEVICE_DOUBLE_FP_CONFIG
 * @param memory its bytes in all
 * @param largestBuffer the most bytes that one buffer may have
 */
record DeviceInfo(
    cl_device_id id,
    String name,
    boolean gpu,
    String profile,
    long doubles,
    long memory,
    long largestBuffer) {

  private static final long IEEE = CL.CL_FP_ROUND_TO_NEAREST | CL.CL_FP_INF_NAN | CL.CL_FP_DENORM;

  static DeviceInfo of(cl_device_id id) {
    return new DeviceInfo(
        id,
        text(id, CL.CL_DEVICE_NAME),
        (number(id, CL.CL_DEVICE_TYPE) & CL.CL_DEVICE_TYPE_GPU) != 0,
        text(id, CL.CL_DEVICE_PROFILE),
        number(id, CL.CL_DEVICE_DOUBLE_FP_CONFIG),
        number(id, CL.CL_DEVICE_GLOBAL_MEM_SIZE),
        number(id, CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE));
  }

  /** Only the full profile promises that sums, products, quotients and roots round correctly. */
  boolean hasIeeeDoubles() {
    return (doubles & IEEE) == IEEE && profile.equals("FULL_PROFILE");
  }

  /** Returns 0 if the device does not know the question, as one without doubles may not. */
  private static long number(cl_device_id id, int question) {
    long[] answer = new long[1];
    int status = CL.clGetDeviceInfo(id, question, Sizeof.cl_ulong, Pointer.to(answer), null);
    return status == CL.CL_SUCCESS ? answer[0] : 0;
  }

  private static String text(cl_device_id id, int question) {
    long[] size = new long[1];
    Status.check(CL.clGetDeviceInfo(id, question, 0, null, size));
    byte[] answer = new byte[(int) size[0]];
    Status.check(CL.clGetDeviceInfo(id, question, answer.length, Pointer.to(answer), null));
    return new String(answer, StandardCharsets.UTF_8).trim();
  }
}
