package dev.locus.faces;

import dev.locus.cull.Atlas;
import dev.locus.job.Job;
import dev.locus.result.Intersection;

/** The method by which the untrimmed surfaces of faces are intersected. */
public interface Solver {
  /** Intersects two surfaces. */
  Intersection intersect(Atlas a, Atlas b, Job job);

  /** Finds where a surface meets itself. */
  Intersection selfIntersect(Atlas a, Job job);
}
