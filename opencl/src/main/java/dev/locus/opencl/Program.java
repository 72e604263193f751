package dev.locus.opencl;

import dev.locus.DeviceException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_context;
import org.jocl.cl_device_id;
import org.jocl.cl_program;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The kernels, compiled for one device. It lives as long as the process, and threads share it. */
final class Program {
  private static final Logger LOG = LoggerFactory.getLogger(Program.class);

  final DeviceInfo device;
  final cl_context context;
  final cl_program kernels;

  /** Compiles with the given options, of which none may relax the arithmetic. */
  Program(DeviceInfo device, String options) {
    LOG.debug("compiling the kernels for {}", device.name());
    this.device = device;
    cl_device_id[] ids = {device.id()};
    context = Status.made(status -> CL.clCreateContext(null, 1, ids, null, null, status));
    String[] sources = {source("forms.cl"), source("levels.cl")};
    kernels =
        Status.made(
            status -> CL.clCreateProgramWithSource(context, sources.length, sources, null, status));
    if (CL.clBuildProgram(kernels, 1, ids, options, null, null) != CL.CL_SUCCESS) {
      String log = buildLog();
      CL.clReleaseProgram(kernels);
      CL.clReleaseContext(context);
      LOG.debug("{}", log);
      throw new DeviceException(
          device.name() + " cannot compile the kernels: " + log.lines().findFirst().orElse(""));
    }
    if (!trapsDivisionByZero(0)) {
      LOG.warn("OpenCL has taken over the JVM's signals; start Java with libjsig.so in LD_PRELOAD");
    }
  }

  private static boolean trapsDivisionByZero(int zero) {
    try {
      LOG.debug("1 / 0 gave {}", 1 / zero);
      return false;
    } catch (ArithmeticException expected) {
      return true;
    }
  }

  private String buildLog() {
    long[] size = new long[1];
    CL.clGetProgramBuildInfo(kernels, device.id(), CL.CL_PROGRAM_BUILD_LOG, 0, null, size);
    byte[] log = new byte[(int) size[0] + 1];
    CL.clGetProgramBuildInfo(
        kernels, device.id(), CL.CL_PROGRAM_BUILD_LOG, log.length, Pointer.to(log), null);
    return new String(log, StandardCharsets.UTF_8).trim();
  }

  private static String source(String name) {
    try (InputStream in = Objects.requireNonNull(Program.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
