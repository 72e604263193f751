package dev.locus.brep.meet;

import dev.locus.brep.CurveMap;
import dev.locus.brep.SurfaceMap;
import dev.locus.brep.numeric.SplineAxis;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Point;
import dev.locus.result.Edge;
import dev.locus.result.Intersection;
import dev.locus.result.Location;
import dev.locus.result.Unresolved;
import dev.locus.surface.SurfaceIntersector;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The intersection of two surfaces, before their faces trim it.
 *
 * @param corners the ends of the branches, and the points at which the surfaces only touch
 * @param numeric whether it comes from the surface intersector, and not from a closed form
 */
record Graph(
    List<Zone.Place> corners, List<Branch> branches, List<Unresolved> unresolved, boolean numeric) {

  /** The ends of a closed trace differ by less than this share of its length. */
  private static final double CLOSED = 1e-8;

  /** A curve from one corner to another. A line or conic has no traces yet. */
  record Branch(
      CurveMap curve,
      int from,
      int to,
      @Nullable CurveMap onFirst,
      @Nullable CurveMap onSecond,
      boolean isDoubled) {

    /**
     * Returns a closed branch that goes round twice, so that any arc of it is one range. There is
     * none if it starts on a seam, where its parameters jump.
     */
    @Nullable Branch twice() {
      if (onFirst == null || onSecond == null) {
        return this;
      }
      return isClosed(onFirst) && isClosed(onSecond)
          ? new Branch(twice(curve, 3), from, to, twice(onFirst, 2), twice(onSecond, 2), true)
          : null;
    }

    private static boolean isClosed(CurveMap trace) {
      return trace.point(trace.start()).distance(trace.point(trace.end()))
          <= CLOSED * trace.roughLength();
    }

    private static CurveMap twice(CurveMap closed, int dimension) {
      return CurveMap.of(
          SplineAxis.of(closed.curve().toNurbs()).twice().toCurve(dimension), dimension);
    }

    Zone.Place at(double t, Zone zone) {
      Point p = curve.point(t);
      return onFirst == null || onSecond == null
          ? zone.at(p)
          : new Zone.Place(p, onFirst.point(t), onSecond.point(t));
    }
  }

  /** Intersects two surfaces, of which only the part within a box is needed. */
  static Graph of(SurfaceMap a, SurfaceMap b, double[] box, Job job) {
    Zone zone = new Zone(a, b);
    List<CurveMap> exact = ClosedForms.of(a.surface(), b.surface(), box, job.tolerance());
    List<Zone.Place> corners = new ArrayList<>();
    List<Branch> branches = new ArrayList<>();
    if (exact != null) {
      for (CurveMap curve : exact) {
        int from = corners.size();
        corners.add(zone.at(curve.point(curve.start())));
        if (curve.isLine()) {
          corners.add(zone.at(curve.point(curve.end())));
        }
        branches.add(new Branch(curve, from, corners.size() - 1, null, null, false));
      }
      return new Graph(corners, branches, List.of(), false);
    }
    Intersection found = SurfaceIntersector.intersect(a.atlas(), b.atlas(), job);
    found.vertices().forEach(v -> corners.add(new Zone.Place(v.point(), uv(v.a()), uv(v.b()))));
    for (Edge edge : found.edges()) {
      branches.add(
          new Branch(
              CurveMap.of(edge.curve(), 3),
              edge.from(),
              edge.to(),
              CurveMap.of(edge.a(), 2),
              CurveMap.of(edge.b(), 2),
              false));
    }
    return new Graph(corners, branches, found.unresolved(), true);
  }

  private static Point uv(Location location) {
    return Vectors.of(location.parameters().get(0), location.parameters().get(1));
  }
}
