package dev.locus.faces;

import dev.locus.result.Intersection;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.job.Job;

/** The method by which the untrimmed surfaces of faces are intersected. */
public interface Solver {
  /** Intersects two surfaces. */
  Intersection intersect(Atlas a, Atlas b, Job job);

  /** Finds where a surface meets itself. */
  Intersection selfIntersect(Atlas a, Job job);
}
