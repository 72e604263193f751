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
    EdgeReply reply = new EdgeReply(curve, surface.surface(), options.tolerance());
    reply.read(result);
    reply.parts.sort(Comparator.comparingDouble(Part::t));
    out.reals(reply.parts.size());
    reply.parts.forEach(p -> out.flag(p.whole).reals(p.first, p.last, p.t, p.u, p.v));
  }

  private void read(Intersection result) {
    Interval domain = curve.domain();
    double shared = result.edges().stream().mapToDouble(edge -> span(edge.a())).sum();
    if (shared >= domain.length() * (1 - 1e-9)) {
      Edge longest =
          result.edges().stream().max(Comparator.comparingDouble(e -> span(e.a()))).orElseThrow();
      Point at = longest.b().point(longest.b().domain().at(0.43));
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
        addPoint(t, u, v);
      } else if (degree[i] == 1 && t > domain.low() && t < domain.high()) {
        // OCCT splits the edge where it leaves the surface, and then finds the shared piece.
        parts.add(new Part(false, t, t, t, u, v));
      }
    }
  }

  private void addPoint(double t, double u, double v) {
    Interval domain = curve.domain();
    Gap before = new Gap(curve, surface, u, v);
    Gap after = new Gap(curve, surface, u, v);
    double first = before.leave(t, domain.low(), tolerance);
    double last = after.leave(t, domain.high(), tolerance);
    parts.add(new Part(first == domain.low() && last == domain.high(), first, last, t, u, v));
  }

  private static double span(NurbsCurve onCurve) {
    Interval domain = onCurve.domain();
    return Math.abs(onCurve.point(domain.high()).x() - onCurve.point(domain.low()).x());
  }
}
