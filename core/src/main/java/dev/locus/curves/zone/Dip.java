package dev.locus.curves.zone;

import java.util.function.DoubleUnaryOperator;

/** The lowest part of a function over [0, length], as far as rounding lets it be seen. */
final class Dip {
  private static final int SAMPLES = 8;
  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

  /** Enough golden sections to shrink a range by ten orders of magnitude. */
  private static final int SECTIONS = 48;

  /** Finds each rim to a thousandth of the dip's width. */
  private static final int HALVINGS = 10;

  private final DoubleUnaryOperator height;
  private final double length;
  private final double level;
  private double best;
  private double least = Double.POSITIVE_INFINITY;

  /** The width of the last bracket around {@link #best}. */
  private final double width;

  /** Finds the lowest value. Values within {@code level} of it count as equal. */
  Dip(DoubleUnaryOperator height, double length, double level) {
    this.height = height;
    this.length = length;
    this.level = level;
    double step = length / SAMPLES;
    for (int k = 0; k <= SAMPLES; k++) {
      probe(k * step);
    }
    double low = Math.max(0, best - step);
    double high = Math.min(length, best + step);
    for (int k = 0, flat = 0; k < SECTIONS && flat < 2; k++) {
      double before = best;
      double previous = least;
      double next = best + GOLDEN * (high - best > best - low ? high - best : low - best);
      flat = Math.abs(probe(next) - previous) <= level ? flat + 1 : 0;
      double dropped = best == before ? next : before;
      low = dropped < best ? dropped : low;
      high = dropped > best ? dropped : high;
    }
    width = high - low;
  }

  private double probe(double at) {
    double value = height.applyAsDouble(at);
    if (value < least) {
      least = value;
      best = at;
    }
    return value;
  }

  boolean isLevelAt(double at) {
    return height.applyAsDouble(at) <= least + level;
  }

  /** A flat contact is level to rounding over a long way, and its middle is the best guess. */
  double middle() {
    double middle = (rim(0) + rim(length)) / 2;
    return isLevelAt(middle) ? middle : best;
  }

  private double rim(double end) {
    double inside = best;
    double outside = best;
    for (double step = Math.max(width, Math.ulp(length));
        outside == inside && inside != end;
        step *= 2) {
      outside = step < Math.abs(end - best) ? best + Math.copySign(step, end - best) : end;
      inside = isLevelAt(outside) ? outside : inside;
    }
    for (int k = 0; k < HALVINGS && inside != outside; k++) {
      double middle = (inside + outside) / 2;
      if (isLevelAt(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }
}
