package dev.locus;

import dev.locus.affine.AffineIntersector;
import dev.locus.affine.device.Backend;
import dev.locus.faces.Solver;
import dev.locus.result.Intersection;
import dev.locus.surface.SurfaceIntersector;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.job.Job;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Intersects whole surfaces by the default or the affine method.
 *
 * @param device null for the processor
 */
record MethodSolver(Method method, @Nullable Backend device) implements Solver {

  /** Opens the device first, so that a missing one is reported whatever the inputs are. */
  static MethodSolver of(Options options) {
    if (options.method() != Method.AFFINE || options.device() == Device.CPU) {
      return new MethodSolver(options.method(), null);
    }
    Backend device =
        ServiceLoader.load(Backend.class, Backend.class.getClassLoader())
            .findFirst()
            .orElseThrow(
                () -> new DeviceException("OpenCL needs locus-opencl, which is not installed"));
    device.open();
    return new MethodSolver(Method.AFFINE, device);
  }

  @Override
  public Intersection intersect(Atlas a, Atlas b, Job job) {
    return method == Method.AFFINE
        ? AffineIntersector.intersect(a, b, device, job)
        : SurfaceIntersector.intersect(a, b, job);
  }

  @Override
  public Intersection selfIntersect(Atlas a, Job job) {
    return SurfaceIntersector.selfIntersect(a, job);
  }
}
