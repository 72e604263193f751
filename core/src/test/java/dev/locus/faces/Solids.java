package dev.locus.faces;

import dev.locus.curves.Shapes;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Compound;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Face;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Faces and shells for tests. */
final class Solids {
  static final Point ORIGIN = new Point(0, 0, 0);
  static final Point X = new Point(1, 0, 0);
  static final Point Y = new Point(0, 1, 0);
  static final Point Z = new Point(0, 0, 1);
  static final Interval WIDE = new Interval(-4, 4);

  private Solids() {}

  static Frame frame(Point origin, Point axis, Point reference, UnaryOperator<Point> motion) {
    Point moved = motion.apply(origin);
    return Frame.of(
        moved,
        motion.apply(origin.plus(axis)).minus(moved),
        motion.apply(origin.plus(reference)).minus(moved));
  }

  static Surface plane(Frame frame) {
    return new AnalyticSurface.Plane(frame, WIDE, WIDE);
  }

  /** Returns the sides of a rectangle, of which one runs backward. */
  static List<Curve> rectangle(double u0, double v0, double u1, double v1) {
    return List.of(
        Shapes.polyline(u1, v0, u0, v0),
        Shapes.polyline(u1, v0, u1, v1),
        Shapes.polyline(u1, v1, u0, v1),
        Shapes.polyline(u0, v1, u0, v0));
  }

  static List<Curve> ring(double u, double v, double radius) {
    return List.of(Conic.circle(Frame.of(new Point(u, v, 0), Z, X), radius, Shapes.TURN));
  }

  /**
   * Returns a cube of side 2. Its faces are displaced by up to a third of their edges' tolerance.
   */
  static Compound cube(Point centre, UnaryOperator<Point> motion, double slack, Random random) {
    List<Face> faces = new ArrayList<>();
    Point[] axes = {X, Y, Z};
    for (int i = 0; i < 6; i++) {
      Point normal = axes[i % 3].times(i < 3 ? 1 : -1);
      Point origin = centre.plus(normal).plus(Shapes.direction(random).times(slack / 3));
      Interval range = new Interval(-1, i % 2 == 0 ? 1 : 1.5);
      Surface plane =
          new AnalyticSurface.Plane(frame(origin, normal, axes[(i + 1) % 3], motion), range, range);
      List<Face.Trim> loop =
          rectangle(-1, -1, 1, 1).stream().map(c -> new Face.Trim(c, slack)).toList();
      faces.add(new Face(plane, List.of(loop), 0));
    }
    return Compound.of(faces);
  }

  /** Returns a closed cylinder about the z axis, from −1 to 1, with its seam at an angle. */
  static Compound can(double radius, double seam, UnaryOperator<Point> motion) {
    Point start = new Point(Math.cos(seam), Math.sin(seam), 0);
    Surface wall =
        new AnalyticSurface.Cylinder(
            frame(ORIGIN, Z, start, motion), radius, Shapes.TURN, new Interval(-1, 1));
    return Compound.of(
        List.of(
            Face.of(wall, List.of(rectangle(0, -1, 2 * Math.PI, 1))),
            Face.of(plane(frame(Z, Z, X, motion)), List.of(ring(0, 0, radius))),
            Face.of(
                plane(frame(Z.times(-1), Z.times(-1), X, motion)), List.of(ring(0, 0, radius)))));
  }
}
