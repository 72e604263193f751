package dev.locus.models.oracle;

import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The classical contacts of planes, quadrics and tori. Their sizes and places have few binary
 * digits, their axes are turned onto each other, and their seams lie anywhere.
 */
final class SingularQuadrics {
  private static final Interval TURN = new Interval(0, 2 * Math.PI);
  private static final int[][] TRIANGLES = {{3, 4, 5}, {4, 3, 5}, {5, 12, 13}, {8, 15, 17}};

  private final SplittableRandom random;
  private final Point centre;
  private final Point x;
  private final Point y;
  private final Point z;

  private SingularQuadrics(SplittableRandom random) {
    this.random = random;
    centre = new Point(size(-2, 2), size(-2, 2), size(-2, 2));
    List<Point> axes = new ArrayList<>(List.of(Frame.WORLD.x(), Frame.WORLD.y(), Frame.WORLD.z()));
    Collections.swap(axes, 0, random.nextInt(3));
    Collections.swap(axes, 1, random.nextInt(1, 3));
    axes.replaceAll(axis -> random.nextBoolean() ? axis : axis.times(-1));
    x = axes.get(0);
    y = axes.get(1);
    z = axes.get(2);
  }

  static List<Geometry> draw(SplittableRandom random) {
    List<Geometry> pair = new SingularQuadrics(random).pair();
    return random.nextBoolean() ? pair : List.of(pair.get(1), pair.get(0));
  }

  private List<Geometry> pair() {
    double large = size(1, 2);
    double small = size(0.25, 0.875);
    double angle = random.nextDouble(0.5, Math.PI / 2);
    Point slant = z.times(Math.cos(angle)).plus(x.times(Math.sin(angle)));
    int[] sides = TRIANGLES[random.nextInt(TRIANGLES.length)];
    double unit = Math.scalb(1.0, -Math.getExponent(sides[2]));
    Point steep = x.times(sides[0] * unit).plus(z.times(sides[1] * unit));
    Point here = new Point(0, 0, 0);
    return switch (random.nextInt(11)) {
      case 0 -> List.of(sphere(here, large), cylinder(y.times(large - small), slant, small));
      case 1 -> List.of(cylinder(here, z, large), cylinder(here, slant, large));
      case 2 -> List.of(cylinder(here, z, large), cylinder(y.times(large - small), slant, small));
      case 3 -> List.of(cylinder(here, z, large), cylinder(y.times(large + small), slant, small));
      case 4 -> List.of(torus(sides[2] * unit, sides[0] * unit), plane(here, steep));
      case 5 -> List.of(torus(large, small), plane(x.times(large - small), x));
      case 6 -> List.of(torus(large, small), plane(z.times(small), z));
      case 7 -> List.of(torus(large, small), cylinder(here, z, large + small));
      case 8 -> List.of(sphere(here, small), sphere(steep, sides[2] * unit - small));
      case 9 -> List.of(sphere(here, large), cylinder(here, z, large));
      default -> List.of(torus(large, small), sphere(x.times(large), small));
    };
  }

  private double size(double low, double high) {
    return random.nextInt((int) (16 * low), (int) (16 * high)) / 16.0;
  }

  /** Returns a frame whose seam is on an axis, as in most files, or anywhere. */
  private Frame frame(Point offset, Point axis) {
    Point seam = axis.cross(y);
    Point aside = axis.cross(seam);
    if (seam.length() == 0 || random.nextBoolean()) {
      aside = new Point(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }
    return Frame.of(
        centre.plus(offset), axis, random.nextInt(3) == 0 && seam.length() > 0 ? seam : aside);
  }

  private Surface plane(Point offset, Point normal) {
    Interval wide = new Interval(-5, 5);
    return new AnalyticSurface.Plane(frame(offset, normal), wide, wide);
  }

  private Surface cylinder(Point offset, Point axis, double radius) {
    return new AnalyticSurface.Cylinder(frame(offset, axis), radius, TURN, new Interval(-9, 9));
  }

  private Surface sphere(Point offset, double radius) {
    Point axis = List.of(x, y, z).get(random.nextInt(3));
    return new AnalyticSurface.Sphere(
        frame(offset, axis), radius, TURN, new Interval(-Math.PI / 2, Math.PI / 2));
  }

  private Surface torus(double major, double minor) {
    return new AnalyticSurface.Torus(frame(new Point(0, 0, 0), z), major, minor, TURN, TURN);
  }
}
