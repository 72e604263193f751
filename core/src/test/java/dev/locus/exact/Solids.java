package dev.locus.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.locus.Locus;
import dev.locus.Method;
import dev.locus.Options;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Compound;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Face;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.result.Edge;
import dev.locus.result.Intersection;
import java.util.ArrayList;
import java.util.List;

/** Analytic surfaces and faces, as CAD files hold them. */
final class Solids {
  static final Options EXACT = Options.defaults().withMethod(Method.EXACT).withThreads(1);
  static final Interval TURN = new Interval(0, 2 * Math.PI);
  static final Point O = new Point(0, 0, 0);
  static final Point X = new Point(1, 0, 0);
  static final Point Y = new Point(0, 1, 0);
  static final Point Z = new Point(0, 0, 1);

  private Solids() {}

  static Interval within(double reach) {
    return new Interval(-reach, reach);
  }

  static Frame frame(Point origin, Point axis) {
    return Frame.of(origin, axis, axis.cross(X).length() > 0 ? X : Y);
  }

  static Surface plane(Point origin, Point normal, double reach) {
    return new AnalyticSurface.Plane(frame(origin, normal), within(reach), within(reach));
  }

  static Surface cylinder(Point origin, Point axis, double radius, double reach) {
    return new AnalyticSurface.Cylinder(frame(origin, axis), radius, TURN, within(reach));
  }

  static Surface sphere(Point centre, double radius) {
    return new AnalyticSurface.Sphere(frame(centre, Z), radius, TURN, within(Math.PI / 2));
  }

  static Surface torus(Point centre, double major, double minor) {
    return new AnalyticSurface.Torus(frame(centre, Z), major, minor, TURN, TURN);
  }

  static Curve circle(double x, double y, double radius) {
    return Conic.circle(frame(new Point(x, y, 0), Z), radius, TURN);
  }

  static Curve line(double... xy) {
    double[][] ends = {{xy[0], xy[1]}, {xy[2], xy[3]}};
    return NurbsCurve.of(1, new double[] {0, 0, 1, 1}, ends);
  }

  /** Returns the sides of a polygon. */
  static List<Curve> polygon(double... xy) {
    List<Curve> sides = new ArrayList<>();
    for (int k = 0; k < xy.length; k += 2) {
      sides.add(line(xy[k], xy[k + 1], xy[(k + 2) % xy.length], xy[(k + 3) % xy.length]));
    }
    return sides;
  }

  @SafeVarargs
  static Face face(Surface surface, List<Curve>... loops) {
    return Face.of(surface, List.of(loops));
  }

  /** Returns the six faces of a cube, each with room around it. */
  static Compound cube(Point centre, double half) {
    List<Face> faces = new ArrayList<>();
    for (Point axis : List.of(X, Y, Z, X.times(-1), Y.times(-1), Z.times(-1))) {
      faces.add(
          face(
              plane(centre.plus(axis.times(half)), axis, 1.001 * half),
              polygon(-half, -half, half, -half, half, half, -half, half)));
    }
    return Compound.of(faces);
  }

  /** Checks that both orders of two inputs are proved to have a shape, and returns the first. */
  static Intersection proves(String shape, Geometry a, Geometry b) {
    Graphs.assertProved(shape, onBoth(Locus.intersect(b, a, EXACT), b, a));
    Intersection result = onBoth(Locus.intersect(a, b, EXACT), a, b);
    Graphs.assertProved(shape, result);
    return result;
  }

  /** Checks that the edges lie on both inputs at their own parameters. */
  static Intersection onBoth(Intersection result, Geometry a, Geometry b) {
    for (Edge edge : result.edges()) {
      for (int k = 0; k <= 16; k++) {
        double t = edge.curve().domain().at(k / 16.0);
        Point point = edge.curve().point(t);
        assertEquals(0, point(a, edge.partA(), edge.a().point(t)).distance(point), 1e-7);
        assertEquals(0, point(b, edge.partB(), edge.b().point(t)).distance(point), 1e-7);
      }
    }
    return result;
  }

  private static Point point(Geometry input, int part, Point at) {
    Geometry member = input instanceof Compound all ? all.parts().get(part) : input;
    if (member instanceof Curve curve) {
      return curve.point(at.x());
    }
    return (member instanceof Face face ? face.surface() : (Surface) member).point(at.x(), at.y());
  }
}
