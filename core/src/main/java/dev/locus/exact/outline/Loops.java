package dev.locus.exact.outline;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Effort;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.Net;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.geometry.Point;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * Closed chains of rational curves in a plane, each of which starts exactly where the one before it
 * ends. A point is inside if they wind about it an odd number of times. To count that, the curves
 * are cut until each piece lies right of the point, above it, left of it or below it.
 *
 * @param dropped an axis that is not in the plane; the loops are seen along it
 */
public record Loops(List<List<RationalPatch>> chains, int dropped) {
  /** What a piece gives in place of a quarter turn from 0 to 3: cut it, or give up. */
  private static final int AROUND = -1;

  private static final int HOPELESS = -2;

  /** Below this share of a curve, a net's box is mostly rounding error. */
  private static final double SHORTEST = 0x1p-46;

  private record Stretch(RationalPatch curve, Ball range) {}

  /** Returns all curves. */
  public Stream<RationalPatch> curves() {
    return chains.stream().flatMap(List::stream);
  }

  /** Places a box, in floating point. */
  public Containment place(Box box) {
    return wind(RationalPatch::net, net -> quarter(net, box), net -> net.split(0, 0.5));
  }

  /** Places a point that is enclosed to a number of binary places. */
  public Containment place(Ball[] point, int places) {
    Box box = Box.of(point);
    return wind(
        curve -> new Stretch(curve, Ball.ZERO.hull(Ball.ONE)),
        stretch -> {
          int rough = quarter(stretch.curve.box(), box);
          return rough == AROUND ? quarter(stretch, point, places) : rough;
        },
        stretch ->
            Stream.of(stretch.range.start(), stretch.range.end())
                .map(end -> new Stretch(stretch.curve, end.hull(stretch.range.middle())))
                .toList());
  }

  private <T> Containment wind(
      Function<RationalPatch, T> whole, ToIntFunction<T> quarterOf, Function<T, List<T>> halves) {
    int quarters = 0;
    for (List<RationalPatch> chain : chains) {
      Deque<T> open = new ArrayDeque<>(chain.stream().map(whole).toList());
      int first = AROUND;
      int last = AROUND;
      while (!open.isEmpty()) {
        T piece = open.pop();
        int quarter = quarterOf.applyAsInt(piece);
        if (quarter == HOPELESS) {
          return Containment.UNSURE;
        }
        if (quarter == AROUND) {
          List<T> parts = halves.apply(piece);
          open.push(parts.get(1));
          open.push(parts.get(0));
        } else {
          quarters += first == AROUND ? 0 : step(last, quarter);
          first = first == AROUND ? quarter : first;
          last = quarter;
        }
      }
      quarters += step(last, first);
    }
    return quarters / 4 % 2 == 0 ? Containment.OUTSIDE : Containment.INSIDE;
  }

  /** Two pieces in a row share a point, so they are never on opposite sides. */
  private static int step(int from, int to) {
    return Math.floorMod(to - from + 1, 4) - 1;
  }

  private int quarter(Net piece, Box box) {
    int quarter = quarter(piece.box(), box);
    boolean within = true;
    for (int k = 0; k < 2; k++) {
      within &=
          along(piece.box().low(), k) >= along(box.low(), k)
              && along(piece.box().high(), k) <= along(box.high(), k);
    }
    return quarter == AROUND && (within || piece.range(0).length() < SHORTEST) ? HOPELESS : quarter;
  }

  private int quarter(Box piece, Box box) {
    for (int k = 0; k < 2; k++) {
      if (along(piece.low(), k) > along(box.high(), k)) {
        return k;
      }
      if (along(piece.high(), k) < along(box.low(), k)) {
        return k + 2;
      }
    }
    return AROUND;
  }

  private int quarter(Stretch stretch, Ball[] point, int places) {
    Poly weight = stretch.curve.coordinates().get(3);
    Effort.spend(16 * (weight.terms() + 4) * Effort.product(weight.bits() + places, places));
    Ball[] image = stretch.curve.enclose(places, stretch.range);
    for (int k = 0; image != null && k < 2; k++) {
      int sign = image[axis(k)].minus(point[axis(k)]).sign();
      if (sign != 0) {
        return sign > 0 ? k : k + 2;
      }
    }
    return stretch.range.accuracy() > places ? HOPELESS : AROUND;
  }

  private int axis(int direction) {
    return (dropped + 1 + direction) % 3;
  }

  private double along(Point point, int direction) {
    return Box.coordinate(point, axis(direction));
  }
}
