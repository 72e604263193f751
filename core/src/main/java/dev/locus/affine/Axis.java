package dev.locus.affine;

import dev.locus.affine.device.Grid;
import dev.locus.tool.spline.Knots;

/**
 * The finest grid lines in one parameter of a surface. Every knot is a line, so a finest cell lies
 * in one span. A cell at level k is a run of 2^k finest cells.
 */
final class Axis {
  /** The numbers in the affine form of a basis function: centre, slope and remainder. */
  static final int FORM = 3;

  /** Bounds the rounding of one step of the recurrence, all of whose terms are at most about 1. */
  private static final double STEP_ROUNDING = 16 * Math.ulp(1.0);

  private final Knots knots;
  private final double[] lines;
  private final int[] spanOfCell;

  /** Divides the domain into about the given number of cells, and each span into at least one. */
  Axis(Knots knots, int cells) {
    this.knots = knots;
    int[] spans = knots.spans();
    int[] counts = new int[spans.length];
    int total = 0;
    for (int i = 0; i < spans.length; i++) {
      double share = (knots.get(spans[i] + 1) - knots.get(spans[i])) / (knots.high() - knots.low());
      counts[i] = (int) Math.max(1, Math.round(share * cells));
      total += counts[i];
    }
    lines = new double[total + 1];
    spanOfCell = new int[total];
    int cell = 0;
    for (int i = 0; i < spans.length; i++) {
      double low = knots.get(spans[i]);
      double width = knots.get(spans[i] + 1) - low;
      for (int k = 0; k < counts[i]; k++) {
        spanOfCell[cell] = spans[i];
        lines[cell++] = low + width * k / counts[i];
      }
    }
    lines[total] = knots.high();
  }

  Grid.Lines flat() {
    return new Grid.Lines(knots.degree(), knots.toArray(), lines, spanOfCell);
  }

  int degree() {
    return knots.degree();
  }

  /** Returns the lowest level at which one cell covers the domain. */
  int topLevel() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(spanOfCell.length - 1);
  }

  /** Returns the number of cells at a level. */
  int cells(int level) {
    return ((spanOfCell.length - 1) >> level) + 1;
  }

  /** Returns the parameter at which a cell starts; past the last cell, the end of the domain. */
  double line(int level, int cell) {
    return lines[Math.min(cell << level, spanOfCell.length)];
  }

  /** Returns the parameter at a fraction of the way across a cell. */
  double at(int level, int cell, double fraction) {
    return line(level, cell) + fraction * (line(level, cell + 1) - line(level, cell));
  }

  int firstSpan(int level, int cell) {
    return spanOfCell[cell << level];
  }

  int lastSpan(int level, int cell) {
    return spanOfCell[Math.min((cell + 1) << level, spanOfCell.length) - 1];
  }

  /**
   * Writes the affine forms c + d·ε ± r of the basis functions of a span, over the part of a cell
   * that lies in it (equation 9, in the operations 5 and 6).
   *
   * @return false if that part is empty
   */
  boolean basis(int level, int cell, int span, double[] forms) {
    double from = Math.max(line(level, cell), knots.get(span));
    double to = Math.min(line(level, cell + 1), knots.get(span + 1));
    if (knots.get(span) == knots.get(span + 1)) {
      return false;
    }
    forms[0] = 1;
    forms[1] = 0;
    forms[2] = 0;
    for (int order = 1; order <= knots.degree(); order++) {
      double carryCentre = 0;
      double carrySlope = 0;
      double carryRest = 0;
      for (int i = 0; i < order; i++) {
        double left = knots.get(span + i + 1 - order);
        double width = knots.get(span + i + 1) - left;
        double middle = ((from - left) + (to - left)) / (2 * width);
        double half = (to - from) / (2 * width);
        double centre = forms[FORM * i];
        double slope = forms[FORM * i + 1];
        double rest = forms[FORM * i + 2];
        // ε² lies in [0, 1], so half of its term moves the centre and half is new noise.
        double square = half * slope / 2;
        double noise = Math.abs(square) + STEP_ROUNDING * (1 + rest);
        forms[FORM * i] = carryCentre + (1 - middle) * centre - square;
        forms[FORM * i + 1] = carrySlope + (1 - middle) * slope - half * centre;
        forms[FORM * i + 2] = carryRest + (1 - middle + half) * rest + noise;
        carryCentre = middle * centre + square;
        carrySlope = middle * slope + half * centre;
        carryRest = (middle + half) * rest + noise;
      }
      forms[FORM * order] = carryCentre;
      forms[FORM * order + 1] = carrySlope;
      forms[FORM * order + 2] = carryRest;
    }
    return true;
  }
}
