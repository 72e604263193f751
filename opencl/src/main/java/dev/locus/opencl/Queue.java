package dev.locus.opencl;

import dev.locus.DeviceException;
import java.util.HashMap;
import java.util.Map;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_command_queue;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;

/** One thread's commands to a device, which run in order, and the buffers that they work on. */
final class Queue implements AutoCloseable {
  /** Whole warps on a GPU. One size for all launches also spares PoCL a compilation for each. */
  private static final long GROUP = 64;

  private record Kernel(cl_kernel handle, long group) {}

  private final Program program;
  private final cl_command_queue commands;
  private final Map<String, Kernel> kernels = new HashMap<>();
  private final Map<cl_mem, Long> buffers = new HashMap<>();

  @SuppressWarnings("deprecation") // Its successor needs OpenCL 2.0, which many drivers lack.
  Queue(Program program) {
    this.program = program;
    commands =
        Status.made(
            status -> CL.clCreateCommandQueue(program.context, program.device.id(), 0, status));
  }

  cl_mem ints(long count) {
    return allocate(count * Sizeof.cl_int);
  }

  cl_mem doubles(long count) {
    return allocate(count * Sizeof.cl_double);
  }

  cl_mem upload(int... values) {
    return write(ints(values.length), Pointer.to(values), (long) values.length * Sizeof.cl_int);
  }

  cl_mem upload(double[] values) {
    return write(
        doubles(values.length), Pointer.to(values), (long) values.length * Sizeof.cl_double);
  }

  private cl_mem write(cl_mem buffer, Pointer values, long bytes) {
    Status.check(CL.clEnqueueWriteBuffer(commands, buffer, true, 0, bytes, values, 0, null, null));
    return buffer;
  }

  /** Drivers allocate lazily, and some then abort, so the device's limits are checked here. */
  private cl_mem allocate(long wanted) {
    long bytes = Math.max(wanted, Sizeof.cl_double);
    long total = bytes + buffers.values().stream().mapToLong(Long::longValue).sum();
    DeviceInfo device = program.device;
    if (bytes > device.largestBuffer() || total > device.memory()) {
      boolean single = bytes > device.largestBuffer();
      throw new DeviceException(
          "the OpenCL device has too little memory: a level needs %d bytes%s, and %s allows %d"
              .formatted(
                  single ? bytes : total,
                  single ? " in one buffer" : "",
                  device.name(),
                  single ? device.largestBuffer() : device.memory()));
    }
    cl_mem buffer =
        Status.made(
            status ->
                CL.clCreateBuffer(program.context, CL.CL_MEM_READ_WRITE, bytes, null, status));
    buffers.put(buffer, bytes);
    return buffer;
  }

  /** Gives up buffers; the device frees each once the commands so far are done with it. */
  void release(cl_mem... unused) {
    for (cl_mem buffer : unused) {
      buffers.remove(buffer);
      Status.check(CL.clReleaseMemObject(buffer));
    }
  }

  int[] readInts(cl_mem buffer, int from, int count) {
    int[] values = new int[count];
    read(buffer, (long) from * Sizeof.cl_int, (long) count * Sizeof.cl_int, Pointer.to(values));
    return values;
  }

  double[] readDoubles(cl_mem buffer, int count) {
    double[] values = new double[count];
    read(buffer, 0, (long) count * Sizeof.cl_double, Pointer.to(values));
    return values;
  }

  private void read(cl_mem buffer, long from, long bytes, Pointer to) {
    if (bytes > 0) {
      Status.check(CL.clEnqueueReadBuffer(commands, buffer, true, from, bytes, to, 0, null, null));
    }
  }

  /** Runs a kernel on some items. It gets their count, then the buffers, ints and doubles. */
  void run(String name, int count, Object... arguments) {
    if (count == 0) {
      return;
    }
    Kernel kernel = kernels.computeIfAbsent(name, this::kernel);
    set(kernel.handle, 0, count);
    for (int k = 0; k < arguments.length; k++) {
      set(kernel.handle, k + 1, arguments[k]);
    }
    long[] all = {(count + kernel.group - 1) / kernel.group * kernel.group};
    long[] group = {kernel.group};
    Status.check(
        CL.clEnqueueNDRangeKernel(commands, kernel.handle, 1, null, all, group, 0, null, null));
  }

  private Kernel kernel(String name) {
    cl_kernel handle = Status.made(status -> CL.clCreateKernel(program.kernels, name, status));
    long[] most = new long[1];
    Status.check(
        CL.clGetKernelWorkGroupInfo(
            handle,
            program.device.id(),
            CL.CL_KERNEL_WORK_GROUP_SIZE,
            Sizeof.size_t,
            Pointer.to(most),
            null));
    return new Kernel(handle, Math.min(GROUP, most[0]));
  }

  private static void set(cl_kernel kernel, int index, Object value) {
    if (value instanceof Integer whole) {
      Status.check(CL.clSetKernelArg(kernel, index, Sizeof.cl_int, Pointer.to(new int[] {whole})));
    } else if (value instanceof Double real) {
      Status.check(
          CL.clSetKernelArg(kernel, index, Sizeof.cl_double, Pointer.to(new double[] {real})));
    } else {
      Status.check(CL.clSetKernelArg(kernel, index, Sizeof.cl_mem, Pointer.to((cl_mem) value)));
    }
  }

  /** Frees everything. It may follow a failure, so it reports none of its own. */
  @Override
  public void close() {
    CL.clFinish(commands);
    buffers.keySet().forEach(CL::clReleaseMemObject);
    kernels.values().forEach(kernel -> CL.clReleaseKernel(kernel.handle));
    CL.clReleaseCommandQueue(commands);
  }
}
