package dev.locus.exact.filter;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Effort;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.Net;
import dev.locus.geometry.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** A simple root of a curve and a patch, strictly inside both. Each is found once. */
final class Crossing {
  /** What a cell is charged: some ten microseconds, in the units of {@link Effort}. */
  static final double CELL_COST = 2e4;

  /** A cube that is left is about this share of the whole in space. */
  private static final double SMALLEST = 0x1p-36;

  /** A root at a joint leaves some tens of cubes, and more as its angle gets shallow. */
  private static final int MOST_LEFT = 1000;

  private enum Outcome {
    SETTLED,
    OPEN,
    /** A root is too near the border of the face to tell its side. */
    ON_BORDER
  }

  /** The four parameters on the whole patches. */
  final double[] at = new double[4];

  /** How far each can be from the truth. */
  final double[] radius = new double[4];

  /** Holds the point in space. */
  final Box box;

  private Crossing(Cube face, int fixed, double[] x, double reach) {
    for (int k = 0; k < 4; k++) {
      at[k] = face.range(k).at(x[k]);
      radius[k] = (k == fixed ? 0 : reach * face.range(k).length()) + Net.RANGE_ERROR;
    }
    double speed = 0;
    for (Point axis : List.of(new Point(1, 0, 0), new Point(0, 1, 0), new Point(0, 0, 1))) {
      for (int direction = 0; direction < 2; direction++) {
        speed += Arrays.stream(face.a().slope(direction, axis)).map(Math::abs).sum();
      }
    }
    box = Box.around(face.a().point(x[0], x[1]), 2 * face.a().accuracy() + reach * speed);
  }

  /** Encloses one of the parameters. */
  Ball enclose(int parameter) {
    return Ball.of(at[parameter]).plus(Ball.between(-radius[parameter], radius[parameter]));
  }

  /** Returns all roots on a cube that is flat in one parameter, or throws {@link Undecided}. */
  static List<Crossing> on(Cube whole, int fixed) {
    return Cube.withAnyCut(share -> on(whole, fixed, share));
  }

  /** Does the same with one place for all cuts. */
  static List<Crossing> on(Cube whole, int fixed, double share) {
    List<Crossing> found = new ArrayList<>();
    Deque<Cube> open = new ArrayDeque<>(List.of(whole));
    while (!open.isEmpty()) {
      Cube face = open.pop();
      Outcome outcome =
          face.a().box().meets(face.b().box()) ? settle(face, fixed, found) : Outcome.SETTLED;
      if (outcome == Outcome.ON_BORDER) {
        throw new Undecided("the intersection passes a knot or a boundary at a special point");
      }
      if (outcome == Outcome.OPEN) {
        face.split(face.longest(), share).forEach(open::push);
      }
      Effort.spend(CELL_COST);
    }
    return found;
  }

  /**
   * Returns the roots of a curve and a patch that can be certified, and lists the tiny cubes that
   * are left. There must be few of those.
   */
  static List<Crossing> besides(Cube whole, List<Cube> left) {
    List<Crossing> found = new ArrayList<>();
    Deque<Cube> open = new ArrayDeque<>(List.of(whole));
    double smallest = SMALLEST * (whole.a().box().diameter() + whole.b().box().diameter());
    while (!open.isEmpty() && left.size() < MOST_LEFT) {
      Cube face = open.pop();
      if (face.a().box().meets(face.b().box()) && settle(face, 1, found) != Outcome.SETTLED) {
        int longest = face.longest();
        if (face.isNarrow(longest) || face.net(longest).length(longest % 2) < smallest) {
          left.add(face);
        } else {
          face.split(longest, Cube.FIRST_CUT).forEach(open::push);
        }
      }
      Effort.spend(CELL_COST);
    }
    if (!open.isEmpty()) {
      throw new Undecided("a curve runs along a surface, to within rounding error");
    }
    return found;
  }

  /** Krawczyk's test about the best point of the face: one root near it, or none anywhere. */
  private static Outcome settle(Cube face, int fixed, List<Crossing> found) {
    double[] x = {0.5, 0.5, 0.5, 0.5};
    Contraction map = new Contraction(face, face.jet(x), fixed);
    if (map.isEmpty()) {
      return Outcome.SETTLED;
    }
    if (!map.holds()) {
      return Outcome.OPEN;
    }
    face.solve(x, fixed);
    Point gap = face.jet(x)[4];
    double residual = 0;
    double noise = 0;
    double margin = 1;
    for (int i = 0; i < 3; i++) {
      double here = x[Cube.free(fixed, i)];
      double step = map.rows[i].dot(gap);
      double error = face.a().slack(map.rows[i]) + face.b().slack(map.rows[i]);
      if (Math.abs(here - step - 0.5) > 0.5 + error + map.stretch[i]) {
        return Outcome.SETTLED;
      }
      residual = Math.max(residual, Math.abs(step));
      noise = Math.max(noise, error);
      margin = Math.min(margin, Math.min(here, 1 - here));
    }
    double reach = (residual + noise) / (1 - Arrays.stream(map.stretch).max().orElseThrow());
    if (reach < margin) {
      found.add(new Crossing(face, fixed, x, reach));
      return Outcome.SETTLED;
    }
    return residual <= noise ? Outcome.ON_BORDER : Outcome.OPEN;
  }
}
