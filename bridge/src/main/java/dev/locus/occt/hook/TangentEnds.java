package dev.locus.occt.hook;

import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.result.Edge;
import dev.locus.result.Intersection;
import dev.locus.result.VertexKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Parts the branches that touch at a tacnode. Its place along their tangent is known only to about
 * the square root of the tolerance, so they may cross that far from it, and OCCT would widen the
 * vertex to the crossing. Each is therefore turned away from the other by what it curves over that
 * distance. The surfaces are tangent there, so this moves it off them by next to nothing.
 */
final class TangentEnds {
  /** Two ends leave a vertex together if the cosine between them exceeds this. */
  private static final double TOGETHER = 0.99;

  /** Curvature is read off at this many times the uncertain distance, where it is plain. */
  private static final double REACH = 20;

  private static final double STEP = 1e-6;
  private static final int SAMPLES = 16;

  /** One end of an edge: its first leg, and its point at the reach, both from the vertex. */
  private record End(int edge, boolean last, int vertex, Point leg, Point ahead) {}

  private TangentEnds() {}

  /** Returns the edges of an intersection, in their order. */
  static List<Edge> parted(Intersection result, Surface a, Surface b, double tolerance) {
    List<Edge> edges = new ArrayList<>(result.edges());
    List<End> ends = new ArrayList<>();
    for (int i = 0; i < edges.size(); i++) {
      for (boolean last : new boolean[] {false, true}) {
        int vertex = last ? edges.get(i).to() : edges.get(i).from();
        if (result.vertices().get(vertex).kind() == VertexKind.TACNODE && canTurn(edges.get(i))) {
          ends.add(end(i, edges.get(i).curve(), last, vertex, REACH * Math.sqrt(tolerance)));
        }
      }
    }
    for (End end : ends) {
      for (End other : ends) {
        double together = end.leg.dot(other.leg) / (end.leg.length() * other.leg.length());
        if (!end.equals(other) && end.vertex == other.vertex && together > TOGETHER) {
          Point away = end.ahead.minus(other.ahead);
          Point shift = away.times(end.leg.length() / (REACH * end.ahead.length()));
          edges.set(end.edge, turned(edges.get(end.edge), end.last, shift, a, b));
        }
      }
    }
    return edges;
  }

  private static boolean canTurn(Edge edge) {
    double[] knots = edge.curve().knots();
    return edge.curve().size() > 3
        && Arrays.equals(knots, edge.a().knots())
        && Arrays.equals(knots, edge.b().knots());
  }

  private static End end(int edge, NurbsCurve curve, boolean last, int vertex, double reach) {
    double[] second = curve.controlPoints()[last ? curve.size() - 2 : 1];
    double near = last ? 1 : 0;
    Point start = curve.point(curve.domain().at(near));
    double far = 0.5;
    while (Math.abs(far - near) > STEP * STEP) {
      double middle = (near + far) / 2;
      if (curve.point(curve.domain().at(middle)).distance(start) < reach) {
        near = middle;
      } else {
        far = middle;
      }
    }
    Point leg = new Point(second[0], second[1], second[2]).minus(start);
    return new End(edge, last, vertex, leg, curve.point(curve.domain().at(far)).minus(start));
  }

  /** Moves the second control point of all three curves, and measures the error again. */
  private static Edge turned(Edge edge, boolean last, Point shift, Surface a, Surface b) {
    NurbsCurve curve = moved(edge.curve(), last, shift);
    NurbsCurve onA = moved(edge.a(), last, inParameters(a, edge.a(), last, shift));
    NurbsCurve onB = moved(edge.b(), last, inParameters(b, edge.b(), last, shift));
    double[] knots = curve.knots();
    double from = last ? knots[curve.size() - 2] : knots[0];
    double to = last ? knots[knots.length - 1] : knots[curve.degree() + 2];
    double error = edge.error();
    for (int i = 0; i <= SAMPLES; i++) {
      double t = from + (to - from) * i / SAMPLES;
      error = Math.max(error, image(a, onA.point(t)).distance(curve.point(t)));
      error = Math.max(error, image(b, onB.point(t)).distance(curve.point(t)));
    }
    return error <= REACH * edge.error()
        ? new Edge(
            edge.from(),
            edge.to(),
            edge.contact(),
            curve,
            onA,
            onB,
            edge.partA(),
            edge.partB(),
            error)
        : edge;
  }

  /** Returns the step in a surface's parameters that makes a shift; zero at a pole. */
  private static Point inParameters(Surface surface, NurbsCurve path, boolean last, Point shift) {
    Point at = path.point(path.domain().at(last ? 1 : 0));
    double stepU = STEP * surface.domainU().length();
    double stepV = STEP * surface.domainV().length();
    Point alongU = surface.point(at.x() + stepU, at.y()).minus(image(surface, at));
    Point alongV = surface.point(at.x(), at.y() + stepV).minus(image(surface, at));
    Point normal = alongU.cross(alongV);
    double du = stepU * shift.cross(alongV).dot(normal) / normal.dot(normal);
    double dv = stepV * alongU.cross(shift).dot(normal) / normal.dot(normal);
    return Double.isFinite(du + dv) ? new Point(du, dv, 0) : new Point(0, 0, 0);
  }

  private static NurbsCurve moved(NurbsCurve curve, boolean last, Point shift) {
    double[][] points = curve.controlPoints();
    double[] second = points[last ? points.length - 2 : 1];
    double[] by = {shift.x(), shift.y(), shift.z()};
    Arrays.setAll(second, c -> second[c] + by[c]);
    return NurbsCurve.of(curve.degree(), curve.knots(), points, curve.weights());
  }

  private static Point image(Surface surface, Point parameters) {
    return surface.point(parameters.x(), parameters.y());
  }
}
