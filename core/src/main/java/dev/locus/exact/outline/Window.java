package dev.locus.exact.outline;

import dev.locus.exact.algebra.Fraction;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Surface;
import java.util.ArrayList;
import java.util.List;

/** The rectangle of parameters that a face is read over: its domain, less what lines cut off. */
final class Window {
  /** Files write parameters to twelve digits or more; a curve that near a line is that line. */
  private static final double ROUNDING = 1e-11;

  /** Covers the error of a curve's box, which is all that counts for a small face far from 0. */
  private static final double NET_ERROR = 0x1p-42;

  /** How far outside the window its sides are put, in multiples of that rounding. */
  private static final double CLEARANCE = 0x1p16;

  private final List<Interval> ranges = new ArrayList<>();
  private final double[] slack = new double[2];

  Window(Surface surface, List<RationalPatch> spans) {
    Box all = spans.stream().map(RationalPatch::box).reduce(Box::hull).orElseThrow();
    for (int axis = 0; axis < 2; axis++) {
      Interval loops = all.range(axis);
      Interval domain = axis == 0 ? surface.domainU() : surface.domainV();
      double size = Math.max(-loops.low(), loops.high());
      slack[axis] = ROUNDING * Math.min(size, loops.length() + 2 * Math.PI) + NET_ERROR * size;
      double low = side(spans, axis, loops.low(), domain, domain.low());
      double high = side(spans, axis, loops.high(), domain, domain.high());
      if (!(high - low > 4 * slack[axis])) {
        throw new Undecided("a face has no width within the domain of its surface");
      }
      ranges.add(new Interval(low, high));
    }
  }

  /** Returns the parameter of the longest line along one side of all loops, or else a limit. */
  private double side(
      List<RationalPatch> spans, int axis, double extreme, Interval domain, double limit) {
    double side = limit;
    double longest = slack[1 - axis];
    for (RationalPatch span : spans) {
      double length = span.box().range(1 - axis).length();
      if (isAlong(span, axis, extreme) && length > longest) {
        side = domain.clamp(span.end(false).get(axis).toDouble());
        longest = length;
      }
    }
    return Math.abs(side - limit) <= slack[axis] ? limit : side;
  }

  private boolean isAlong(RationalPatch span, int axis, double line) {
    Interval range = span.box().range(axis);
    return Math.max(line - range.low(), range.high() - line) <= slack[axis];
  }

  Interval range(int axis) {
    return ranges.get(axis);
  }

  boolean isSide(RationalPatch span) {
    for (int axis = 0; axis < 2; axis++) {
      if (isAlong(span, axis, range(axis).low()) || isAlong(span, axis, range(axis).high())) {
        return true;
      }
    }
    return false;
  }

  /** Moves a chain's sides out of the window, so that the patches alone end the face there. */
  List<RationalPatch> widened(List<RationalPatch> chain) {
    return Chains.closed(
        chain.stream()
            .map(
                span ->
                    isSide(span)
                        ? RationalPatch.line(pushed(span.end(false)), pushed(span.end(true)))
                        : span)
            .toList());
  }

  private List<Fraction> pushed(List<Fraction> point) {
    List<Fraction> moved = new ArrayList<>(point);
    for (int axis = 0; axis < 2; axis++) {
      double value = point.get(axis).toDouble();
      if (value - range(axis).low() <= slack[axis]) {
        moved.set(axis, Fraction.of(range(axis).low() - CLEARANCE * slack[axis]));
      } else if (range(axis).high() - value <= slack[axis]) {
        moved.set(axis, Fraction.of(range(axis).high() + CLEARANCE * slack[axis]));
      }
    }
    return moved;
  }
}
