package dev.locus.occt;

import dev.locus.geometry.Curve;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Point;
import dev.locus.occt.jni.Native;
import dev.locus.occt.wire.GeometryDecoder;
import dev.locus.occt.wire.WireReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * OCCT's own intersectors, without Locus, for comparison. Each runs on one thread over every pair
 * of parts, and cannot be interrupted. The same object as both inputs asks for self-intersections.
 * Only OCCT's section respects trimming: see {@link BooleanOptions#withStockIntersector}.
 */
public enum StockIntersector {
  /** GeomInt_IntSS, with approximation and both parameter curves. */
  SURFACE_SURFACE,
  /** IntTools_FaceFace, with approximation and both parameter curves. */
  FACE_FACE,
  /** Geom2dAPI_InterCurveCurve, on curves in the plane z = 0. */
  PLANAR_CURVES,
  /** IntTools_EdgeEdge. */
  EDGE_EDGE,
  /** GeomAPI_IntCS, with the inputs in either order. */
  CURVE_SURFACE;

  /** Intersects curves or surfaces. */
  public StockIntersection intersect(Geometry a, Geometry b, double tolerance) {
    try (Shape first = Shape.of(a);
        Shape second = Shape.of(b)) {
      @SuppressWarnings("ReferenceEquality") // Equal geometry overlaps; the same meets itself.
      boolean self = a == b;
      return intersect(first, self ? first : second, tolerance);
    }
  }

  /** Intersects the faces, or the edges without a face, of two shapes. */
  public StockIntersection intersect(Shape a, Shape b, double tolerance) {
    WireReader in = new WireReader(Native.intersect(this, a.id(), b.id(), tolerance));
    boolean done = in.flag();
    boolean tangent = in.flag();
    Duration time = Duration.ofNanos((long) in.real());
    List<StockIntersection.Branch> branches = new ArrayList<>();
    for (int left = in.integer(); left > 0; left--) {
      int partA = in.integer();
      int partB = in.integer();
      Curve curve = GeometryDecoder.curve(in, 3);
      branches.add(new StockIntersection.Branch(curve, onSurface(in), onSurface(in), partA, partB));
    }
    List<Point> points = new ArrayList<>();
    while (in.hasMore()) {
      points.add(in.point());
    }
    return new StockIntersection(done, tangent, branches, points, time);
  }

  private static Optional<Curve> onSurface(WireReader in) {
    return in.flag() ? Optional.of(GeometryDecoder.curve(in, 2)) : Optional.empty();
  }
}
