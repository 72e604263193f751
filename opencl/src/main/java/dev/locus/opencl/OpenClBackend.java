package dev.locus.opencl;

import dev.locus.affine.device.Backend;
import dev.locus.affine.device.Grid;
import dev.locus.affine.device.Levels;
import org.jspecify.annotations.Nullable;

/** The service. All its instances share one device, whose kernels are compiled on first use. */
public final class OpenClBackend implements Backend {
  private static @Nullable Program shared;

  /** Creates the service, without touching OpenCL. */
  public OpenClBackend() {}

  private static synchronized Program program() {
    if (shared == null) {
      shared = new Program(Devices.best(), "");
    }
    return shared;
  }

  @Override
  public void open() {
    program();
  }

  @Override
  public Levels start(Grid a, Grid b, double tolerance) {
    return DeviceLevels.start(program(), a, b, tolerance);
  }
}
