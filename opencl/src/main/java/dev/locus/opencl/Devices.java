package dev.locus.opencl;

import dev.locus.DeviceException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jocl.CL;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;

/** Finds the devices of all runtimes, and chooses one. */
final class Devices {
  private Devices() {}

  static DeviceInfo best() {
    List<DeviceInfo> all = new ArrayList<>();
    for (cl_platform_id platform : platforms()) {
      int[] count = new int[1];
      if (CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, 0, null, count) == CL.CL_SUCCESS) {
        cl_device_id[] ids = new cl_device_id[count[0]];
        Status.check(CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, ids.length, ids, null));
        Arrays.stream(ids).map(DeviceInfo::of).forEach(all::add);
      }
    }
    return best(all);
  }

  /** Returns the first GPU on which the bounds hold, or else the first other such device. */
  static DeviceInfo best(List<DeviceInfo> all) {
    if (all.isEmpty()) {
      throw new DeviceException("an OpenCL runtime is installed, but it finds no device");
    }
    return all.stream()
        .filter(DeviceInfo::hasIeeeDoubles)
        .min(Comparator.comparing(device -> !device.gpu()))
        .orElseThrow(
            () ->
                new DeviceException(
                    "the enclosures need IEEE double precision, which no OpenCL device here has: "
                        + all.stream().map(DeviceInfo::name).collect(Collectors.joining(", "))));
  }

  private static cl_platform_id[] platforms() {
    int[] count = new int[1];
    int status;
    try {
      status = CL.clGetPlatformIDs(0, null, count);
    } catch (LinkageError missing) {
      throw new DeviceException(
          "no OpenCL runtime: libOpenCL.so cannot be loaded (on Debian it is in ocl-icd-opencl-dev)");
    }
    if (status != CL.CL_SUCCESS || count[0] == 0) {
      throw new DeviceException(
          "no OpenCL runtime: install your GPU's driver, or on Debian pocl-opencl-icd");
    }
    cl_platform_id[] platforms = new cl_platform_id[count[0]];
    Status.check(CL.clGetPlatformIDs(platforms.length, platforms, null));
    return platforms;
  }
}
