package dev.locus;

import dev.locus.affine.AffineIntersector;
import dev.locus.faces.Solver;
import dev.locus.result.Intersection;
import dev.locus.surface.SurfaceIntersector;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.job.Job;

/** Intersects whole surfaces by the default or the affine method. */
record MethodSolver(Method method) implements Solver {

  @Override
  public Intersection intersect(Atlas a, Atlas b, Job job) {
    return method == Method.AFFINE
        ? AffineIntersector.intersect(a, b, job)
        : SurfaceIntersector.intersect(a, b, job);
  }

  @Override
  public Intersection selfIntersect(Atlas a, Job job) {
    return SurfaceIntersector.selfIntersect(a, job);
  }
}
