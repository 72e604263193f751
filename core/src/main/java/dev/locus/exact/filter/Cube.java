package dev.locus.exact.filter;

import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.Enclosure;
import dev.locus.exact.patch.Side;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * A box of four parameters: 0 and 1 on a part of the first input, 2 and 3 on a part of the second.
 * The equation on it is that the first point less the second is zero.
 */
record Cube(Enclosure a, Enclosure b) {
  /**
   * Cuts avoid the middle, and every simple fraction, since real intersections favour those. The
   * later ones serve if a root is too near the earlier to tell its side.
   */
  private static final List<Double> CUTS = List.of(0.4871393, 0.5413027, 0.4390711);

  static final double FIRST_CUT = CUTS.get(0);

  /** A narrower range has too few distinct parameters left. */
  private static final double NARROWEST = 0x1p-36;

  /** Newton's method squares a step of this size to rounding error. */
  private static final double SETTLED = 1e-9;

  Enclosure net(int parameter) {
    return parameter < 2 ? a : b;
  }

  Interval range(int parameter) {
    return net(parameter).range(parameter % 2);
  }

  /** Returns a box around all solutions. */
  Box box() {
    return a.box().common(b.box());
  }

  /** Returns the parameter along which the parts are longest in space. */
  int longest() {
    int best = 0;
    double most = -1;
    for (int k = 0; k < 4; k++) {
      double length = net(k).varies(k % 2) ? net(k).length(k % 2) : -1;
      best = length > most ? k : best;
      most = Math.max(most, length);
    }
    return best;
  }

  /** Returns what a task gives for the first place of a cut at which it is not left undecided. */
  static <T> T withAnyCut(DoubleFunction<T> task) {
    for (int k = 0; ; k++) {
      try {
        return task.apply(CUTS.get(k));
      } catch (Undecided failure) {
        if (k + 1 == CUTS.size()) {
          throw failure;
        }
      }
    }
  }

  boolean isNarrow(int parameter) {
    return range(parameter).length() < NARROWEST;
  }

  /** Returns the two parts below and above a cut. */
  List<Cube> split(int parameter, double share) {
    if (isNarrow(parameter)) {
      throw new Undecided("the inputs are tangent or singular, to within rounding error");
    }
    List<? extends Enclosure> parts = net(parameter).split(parameter % 2, share);
    return List.of(with(parameter, parts.get(0)), with(parameter, parts.get(1)));
  }

  /** Returns the face on which one parameter is at one of its ends. */
  Cube face(int parameter, boolean high) {
    return with(parameter, net(parameter).side(Side.of(parameter % 2, high)));
  }

  private Cube with(int parameter, Enclosure part) {
    return parameter < 2 ? new Cube(part, b) : new Cube(a, part);
  }

  /** Returns whether a plane with a given normal parts the two. */
  boolean isApartAlong(Point normal) {
    double[] first = a.extent(normal);
    double[] second = b.extent(normal);
    return first[1] < second[0] || second[1] < first[0];
  }

  /** Returns the equation's derivatives by the four parameters, and then its value. */
  Point[] jet(double[] x) {
    Point[] p = a.jet(x[0], x[1]);
    Point[] q = b.jet(x[2], x[3]);
    return new Point[] {p[1], p[2], q[1].times(-1), q[2].times(-1), p[0].minus(q[0])};
  }

  /** Returns the rows of the inverse of the three derivatives after a fixed parameter's. */
  static Point[] inverse(Point[] jet, int fixed) {
    Point[] rows = new Point[3];
    for (int i = 0; i < 3; i++) {
      Point row = jet[free(fixed, (i + 1) % 3)].cross(jet[free(fixed, (i + 2) % 3)]);
      rows[i] = row.times(1 / row.dot(jet[free(fixed, i)]));
    }
    return rows;
  }

  /** Returns one of the three parameters that are not fixed. */
  static int free(int fixed, int index) {
    return (fixed + 1 + index) % 4;
  }

  /** Improves a point by Newton's method, within the cube and with one parameter fixed. */
  void solve(double[] x, int fixed) {
    double move = 1;
    for (int step = 0; step < 12 && move > SETTLED; step++) {
      Point[] jet = jet(x);
      Point[] rows = inverse(jet, fixed);
      move = 0;
      for (int i = 0; i < 3; i++) {
        int k = free(fixed, i);
        double next = Math.max(0, Math.min(1, x[k] - rows[i].dot(jet[4])));
        move = Math.max(move, Math.abs(next - x[k]));
        x[k] = next;
      }
    }
  }
}
