package dev.locus.occt.hook;

import dev.locus.Locus;
import dev.locus.Options;
import dev.locus.PreparedSurface;
import dev.locus.result.Intersection;
import dev.locus.result.Vertex;
import dev.locus.result.VertexKind;
import java.util.List;

/**
 * Makes a section agree with the vertices that OCCT has put on seams. A seam that passes a junction
 * within the tolerance touches the other face once, so all branches must meet at that point. Locus
 * moves a junction onto a seam within a quarter of the tolerance, so it is asked with four times
 * it.
 */
final class SeamTouches {
  private static final double WIDER = 4;

  /** The zone about a junction is some √ε long, or this many times that if it is flat or large. */
  private static final double REACH = 200;

  private SeamTouches() {}

  /** Returns the intersection, or one with the same junctions and fewer joints beside them. */
  static Intersection of(
      Intersection result, PreparedSurface a, PreparedSurface b, Options options) {
    double reach = REACH * Math.sqrt(options.tolerance());
    long joints = jointsBesideJunctions(result, reach);
    if (joints == 0) {
      return result;
    }
    Intersection wider = Locus.intersect(a, b, options.withTolerance(WIDER * options.tolerance()));
    return wider.unresolved().isEmpty()
            && wider.overlaps().size() == result.overlaps().size()
            && junctions(wider).size() == junctions(result).size()
            && jointsBesideJunctions(wider, reach) < joints
        ? wider
        : result;
  }

  private static long jointsBesideJunctions(Intersection result, double reach) {
    List<Vertex> junctions = junctions(result);
    return result.vertices().stream()
        .filter(vertex -> vertex.kind() == VertexKind.JOINT)
        .filter(
            joint -> junctions.stream().anyMatch(j -> j.point().distance(joint.point()) <= reach))
        .count();
  }

  private static List<Vertex> junctions(Intersection result) {
    return result.vertices().stream()
        .filter(vertex -> vertex.kind() != VertexKind.JOINT && vertex.kind() != VertexKind.BOUNDARY)
        .toList();
  }
}
