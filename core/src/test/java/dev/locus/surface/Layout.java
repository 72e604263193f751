package dev.locus.surface;

import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import java.util.Random;

/**
 * Two primitives with whole-number sizes on a lattice, as in mechanical design: most such pairs
 * touch, coincide or meet at seams, poles and boundaries.
 */
record Layout(long seed) {
  private static final double TURN = 2 * Math.PI;

  /**
   * Returns surface 0 or 1. Variant 0 is on the lattice. The others are the same point sets with
   * their seams turned (1), placed anywhere (2), or both and as NURBS (3).
   */
  Surface surface(int side, int variant) {
    Random shape = new Random(new Random(seed).nextLong() + 7919L * side);
    shape.nextInt();
    Random seam = new Random(31 * seed + 2L * variant + side);
    Frame world = variant < 2 ? Frame.WORLD : anywhere(new Random(seed + variant));
    Point[] axes = {world.x(), world.y(), world.z()};
    Point origin = world.origin();
    for (Point axis : axes) {
      origin = origin.plus(axis.times(side * Math.max(0, shape.nextInt(5) - 2)));
    }
    int up = shape.nextInt(3);
    Point axis = axes[up].times(shape.nextBoolean() ? 1 : -1);
    Frame fixed = Frame.of(origin, axis, axes[(up + 1 + shape.nextInt(2)) % 3]);
    int kind = shape.nextInt(6);
    boolean whole = kind > 0 && shape.nextInt(4) > 0;
    seam.nextInt();
    double angle = whole && variant % 2 == 1 ? TURN * seam.nextDouble() : 0;
    Point reference = fixed.x().times(Math.cos(angle)).plus(fixed.y().times(Math.sin(angle)));
    Interval around = new Interval(0, whole ? TURN : TURN * (1 + shape.nextInt(3)) / 4);
    Surface surface = primitive(kind, Frame.of(origin, axis, reference), around, shape);
    return variant == 3 ? surface.toNurbs() : surface;
  }

  private static Surface primitive(int kind, Frame frame, Interval around, Random shape) {
    double radius = 1 + shape.nextInt(2);
    Interval along = new Interval(-shape.nextInt(4), 1 + shape.nextInt(3));
    return switch (kind) {
      case 0 -> new AnalyticSurface.Plane(frame, new Interval(-radius, 3), along);
      case 1, 2 -> new AnalyticSurface.Cylinder(frame, radius, around, along);
      case 3 ->
          new AnalyticSurface.Cone(
              frame, 0, TURN / 8, around, new Interval(0, along.high() * Math.sqrt(2)));
      case 4 ->
          new AnalyticSurface.Sphere(frame, radius, around, new Interval(-TURN / 4, TURN / 4));
      default -> new AnalyticSurface.Torus(frame, radius + 1, 1, around, new Interval(0, TURN));
    };
  }

  private static Frame anywhere(Random random) {
    random.nextInt();
    return Frame.of(direction(random).times(100), direction(random), direction(random));
  }

  private static Point direction(Random random) {
    return new Point(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }
}
