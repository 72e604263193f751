package dev.locus.exact.shape;

import dev.locus.exact.algebra.Fraction;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Point;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a frame as the simplest rational one within its rounding. The main axis is read first and
 * alone, so that shapes about one axis keep it whatever their other axes are. A frame that is
 * orthonormal as written is left as it is.
 */
final class Frames {
  /** Sixteen units in the last place: what a rotation, or fifteen digits, leave in a direction. */
  static final double ROUNDING = 0x1p-48;

  /** A ratio of whole numbers of up to this many bits is within the rounding by design. */
  private static final int SIMPLE_BITS = 12;

  /** So is a length that has this many bits fewer than the rounding would leave it. */
  private static final int SPARED_BITS = 28;

  private Frames() {}

  /** Returns an orthonormal frame of the same hand. */
  static Placement of(Frame frame) {
    List<Triple> axes = about(frame.z());
    Triple first = axes.get(0);
    Triple second = axes.get(1);
    List<Fraction> turn =
        Gaussian.half(
                StrictMath.atan2(frame.x().dot(second.toPoint()), frame.x().dot(first.toPoint())),
                ROUNDING)
            .onCircle();
    Triple x = first.times(turn.get(0)).plus(second.times(turn.get(1)));
    Triple y = second.times(turn.get(0)).plus(first.times(turn.get(1)).negated());
    y = frame.y().dot(y.toPoint()) > 0 ? y : y.negated();
    boolean exact =
        List.of(x, y, axes.get(2))
            .equals(Stream.of(frame.x(), frame.y(), frame.z()).map(Triple::of).toList());
    return new Placement(
        exact ? Triple.of(frame.origin()) : origin(frame.origin(), axes), x, y, axes.get(2));
  }

  /** Returns the frame of a plane, whose normal may also be a simple ratio such as 1 : 1 : 1. */
  static Placement ofPlane(Frame frame) {
    Triple normal = irrationalUnit(frame.z());
    if (normal == null) {
      return of(frame);
    }
    int main = main(frame.z());
    Triple origin = shortened(frame.origin());
    if (origin == null) {
      Triple written = Triple.of(frame.origin());
      Fraction height = shortAlong(frame.origin(), normal);
      origin = height == null ? written : moved(written, main, normal, height);
    }
    return new Placement(
        origin,
        moved(Triple.of(frame.x()), main, normal, Fraction.ZERO),
        moved(Triple.of(frame.y()), main, normal, Fraction.ZERO),
        normal);
  }

  /** Returns a unit vector, or one along a simple ratio that is as long but for rounding. */
  static Triple direction(Point unit) {
    Triple ratio = irrationalUnit(unit);
    if (ratio == null) {
      return about(unit).get(2);
    }
    int main = main(unit);
    return ratio.times(Fraction.of(Triple.coordinate(unit, main)).over(ratio.get(main)));
  }

  /** Returns the number with few binary digits that is within a distance of a value, or null. */
  static @Nullable Fraction shortened(double value, double distance) {
    double unit = Math.scalb(1.0, Math.getExponent(distance) + SPARED_BITS);
    double nearest = Math.rint(value / unit) * unit;
    return Math.abs(nearest - value) <= distance ? Fraction.of(nearest) : null;
  }

  /** Returns the largest coordinate's axis. Among equals it takes the first, whatever the noise. */
  private static int main(Point vector) {
    int main = 0;
    for (int k = 1; k < 3; k++) {
      double excess =
          Math.abs(Triple.coordinate(vector, k)) - Math.abs(Triple.coordinate(vector, main));
      main = excess > Math.sqrt(ROUNDING) ? k : main;
    }
    return main;
  }

  /** Returns an orthonormal basis that ends with an axis, from its stereographic projection. */
  private static List<Triple> about(Point axis) {
    int main = main(axis);
    double along = Triple.coordinate(axis, main);
    double below = along + Math.copySign(axis.length(), along);
    Fraction p = Fraction.simplest(Triple.coordinate(axis, main + 1) / below, ROUNDING / 2);
    Fraction q = Fraction.simplest(Triple.coordinate(axis, main + 2) / below, ROUNDING / 2);
    Triple mirror = Triple.from(main, Fraction.ONE, p, q);
    Fraction scale = Fraction.of(-2).over(mirror.dot(mirror));
    List<Triple> reflected =
        Stream.of(main + 1, main + 2, main)
            .map(
                k ->
                    Triple.from(k, Fraction.ONE, Fraction.ZERO, Fraction.ZERO)
                        .plus(mirror.times(mirror.get(k % 3).times(scale))))
            .toList();
    Triple last = along > 0 ? reflected.get(2).negated() : reflected.get(2);
    return List.of(reflected.get(0), reflected.get(1), last);
  }

  /** Returns the simple whole vector along a direction, if there is one whose length is a root. */
  private static @Nullable Triple irrationalUnit(Point unit) {
    double along = Math.abs(Triple.coordinate(unit, main(unit)));
    Triple ratio =
        Triple.of(k -> Fraction.simplest(Triple.coordinate(unit, k) / along, ROUNDING)).cleared();
    BigInteger square = ratio.dot(ratio).top();
    return isSimple(ratio) && !square.sqrt().pow(2).equals(square) ? ratio : null;
  }

  private static boolean isSimple(Triple whole) {
    return whole.coordinates().stream().allMatch(c -> c.top().bitLength() <= SIMPLE_BITS);
  }

  /**
   * Reads an origin that went through the same rounded turn as its axes. It is often a short point
   * moved along one of them, and then its coordinates along the others are short.
   */
  private static Triple origin(Point point, List<Triple> axes) {
    Triple plain = shortened(point);
    if (plain != null) {
      return plain;
    }
    Triple origin = Triple.of(point);
    Triple rebuilt = Triple.ZERO;
    boolean changed = false;
    for (Triple axis : axes) {
      Triple along = isSimple(axis.cleared()) ? axis.cleared() : axis;
      Fraction written = origin.dot(along);
      Fraction height = shortAlong(point, along);
      changed |= height != null && !height.equals(written);
      height = height == null ? Fraction.of(written.toDouble()) : height;
      rebuilt = rebuilt.plus(along.times(height.over(along.dot(along))));
    }
    return changed ? rebuilt : origin;
  }

  private static @Nullable Triple shortened(Point point) {
    Fraction x = shortened(point.x(), noise(point));
    Fraction y = shortened(point.y(), noise(point));
    Fraction z = shortened(point.z(), noise(point));
    return x == null || y == null || z == null ? null : new Triple(List.of(x, y, z));
  }

  private static @Nullable Fraction shortAlong(Point point, Triple vector) {
    return shortened(
        Triple.of(point).dot(vector).toDouble(), noise(point) * vector.toPoint().length());
  }

  private static double noise(Point point) {
    return ROUNDING * Math.max(1, point.length());
  }

  /** Changes one coordinate of a vector, to give it a scalar product with a normal. */
  private static Triple moved(Triple vector, int axis, Triple normal, Fraction product) {
    Fraction step = product.minus(vector.dot(normal)).over(normal.get(axis));
    return vector.plus(Triple.from(axis, step, Fraction.ZERO, Fraction.ZERO));
  }
}
