package dev.locus.occt.hook;

import dev.locus.Locus;
import dev.locus.Options;
import dev.locus.PreparedSurface;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.occt.wire.WireWriter;
import dev.locus.result.Edge;
import dev.locus.result.Intersection;
import dev.locus.result.Vertex;
import dev.locus.result.VertexKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Where an edge meets a surface, as OCCT takes it: counted parts, each the whole edge or a point.
 * With a point goes the stretch of the edge that is within the tolerance, from which OCCT judges
 * whether the point is one of the edge's own vertices.
 */
final class EdgeReply {
  private record Part(boolean whole, double first, double last, double t, double u, double v) {}

  /** At this share of the tolerance, no gap above the whole of it counts as contact. */
  private static final double STRICTER = 0.62;

  /** The share of its tolerance by which a tight edge is taken to be off its faces. */
  private static final double TIGHT = 1.0 / 32;

  /** Shared arcs that fall short of the whole edge by this share of it do so by rounding. */
  private static final double ROUNDING = 1e-9;

  /** Where an arc is tried against the face's outline; seams and corners love the middle. */
  private static final double OFF_CENTRE = 0.43;

  private final Curve curve;
  private final Surface surface;
  private final double tolerance;
  private final List<Part> parts = new ArrayList<>();

  private EdgeReply(Curve curve, Surface surface, double tolerance) {
    this.curve = curve;
    this.surface = surface;
    this.tolerance = tolerance;
  }

  static void write(Curve curve, PreparedSurface surface, Options options, WireWriter out) {
    Intersection result = UnresolvedPair.check(Locus.intersect(curve, surface, options));
    if (result.vertices().stream()
        .anyMatch(vertex -> isLooseTouch(vertex, curve, surface.surface(), options))) {
      result =
          UnresolvedPair.check(
              Locus.intersect(
                  curve, surface, options.withTolerance(STRICTER * options.tolerance())));
    }
    EdgeReply reply = new EdgeReply(curve, surface.surface(), options.tolerance());
    reply.read(result);
    reply.parts.sort(Comparator.comparingDouble(Part::t));
    out.reals(reply.parts.size());
    reply.parts.forEach(p -> out.flag(p.whole).reals(p.first, p.last, p.t, p.u, p.v));
  }

  /**
   * A gap somewhat above the tolerance may be read either way, but all hooks must read it alike.
   */
  private static boolean isLooseTouch(
      Vertex vertex, Curve curve, Surface surface, Options options) {
    List<Double> at = vertex.b().parameters();
    return vertex.kind() == VertexKind.ISOLATED
        && curve.point(vertex.a().parameters().get(0)).distance(surface.point(at.get(0), at.get(1)))
            > options.tolerance();
  }

  private void read(Intersection result) {
    Interval domain = curve.domain();
    double shared = result.edges().stream().mapToDouble(edge -> span(edge.a())).sum();
    if (shared >= domain.length() * (1 - ROUNDING)) {
      Edge longest =
          result.edges().stream().max(Comparator.comparingDouble(e -> span(e.a()))).orElseThrow();
      Point at = longest.b().point(longest.b().domain().at(OFF_CENTRE));
      parts.add(new Part(true, domain.low(), domain.high(), domain.at(0.5), at.x(), at.y()));
      return;
    }
    int[] degree = new int[result.vertices().size()];
    for (Edge edge : result.edges()) {
      degree[edge.from()]++;
      degree[edge.to()]++;
    }
    for (int i = 0; i < degree.length; i++) {
      Vertex vertex = result.vertices().get(i);
      double t = vertex.a().parameters().get(0);
      double u = vertex.b().parameters().get(0);
      double v = vertex.b().parameters().get(1);
      if (degree[i] == 0) {
        addPoint(t, u, v, vertex.kind() == VertexKind.PIERCING);
      } else if (degree[i] == 1 && t > domain.low() && t < domain.high()) {
        // OCCT splits the edge where it leaves the surface, and then finds the shared piece.
        parts.add(new Part(false, t, t, t, u, v));
      }
    }
  }

  private void addPoint(double t, double u, double v, boolean pierces) {
    Interval domain = curve.domain();
    double first = reach(t, u, v, domain.low(), pierces);
    double last = reach(t, u, v, domain.high(), pierces);
    parts.add(new Part(first == domain.low() && last == domain.high(), first, last, t, u, v));
  }

  /**
   * Returns where a point's stretch stops on the way to an end. OCCT draws in any section that
   * comes within its length, which only a loose edge needs, so that of a tight one is cut short.
   */
  private double reach(double t, double u, double v, double end, boolean pierces) {
    double reached = new Gap(curve, surface, u, v).leave(t, end, tolerance);
    boolean tight = pierces && tolerance <= Sharpening.LOOSE && reached != end;
    return tight ? new Gap(curve, surface, u, v).leave(t, end, TIGHT * tolerance) : reached;
  }

  private static double span(NurbsCurve onCurve) {
    Interval domain = onCurve.domain();
    return Math.abs(onCurve.point(domain.high()).x() - onCurve.point(domain.low()).x());
  }
}
