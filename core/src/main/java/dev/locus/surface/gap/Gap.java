package dev.locus.surface.gap;

import dev.locus.surface.boundary.Sides;
import dev.locus.surface.bricks.Chart;
import dev.locus.surface.spine.CellPair;
import dev.locus.surface.spine.Couple;
import dev.locus.surface.spine.Findings;
import dev.locus.tool.cull.Cell;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.List;

/** The models that cover the near-tangent cells of one pair of tiles, as few as will do. */
public final class Gap {
  /** Bounds the time spent on one pair of tiles. */
  private static final int MAX_ATTEMPTS = 3000;

  /** After this many, two parameters have no digits left, and the error is that of rounding. */
  private static final int MAX_HALVINGS = 100;

  /** If this many halvings of the domain do not help, the fault may lie with a flat target. */
  private static final int PATIENCE = 4;

  /** A target whose normals stay within this tangent needs no halving of its own. */
  private static final double FLAT = 0.1;

  private final Findings findings;
  private final Couple couple;
  private final Job job;
  private final List<Model> models = new ArrayList<>();
  private int attempts;

  /** Builds the models. */
  public Gap(Findings findings, List<CellPair> pairs, Job job) {
    this.findings = findings;
    this.job = job;
    couple = findings.couple();
    cover(pairs, 0);
  }

  /** Returns whether the patches are in contact wherever the cells face each other. */
  public boolean isFlush() {
    return attempts <= MAX_ATTEMPTS && models.stream().allMatch(ZoneSearch::isFlush);
  }

  /** Adds the branches, valleys and spots that the cells hold, and returns their charts. */
  public List<Chart> addZones(Sides sides) {
    List<Chart> charts = new ArrayList<>();
    models.forEach(model -> ZoneSearch.run(sides, model, charts, job));
    return charts;
  }

  private void cover(List<CellPair> pairs, int halvings) {
    if (pairs.isEmpty()) {
      return;
    }
    attempts += halvings > MAX_HALVINGS ? MAX_ATTEMPTS : 1;
    if (attempts > MAX_ATTEMPTS) {
      pairs.forEach(pair -> findings.giveUp(pair.ranges(), "the gap could not be modelled here"));
      return;
    }
    job.checkpoint();
    // The smaller side is the domain, so that feet stay near the cells of the other.
    double[] extents = extents(pairs);
    int side = extents[0] + extents[1] < extents[2] + extents[3] ? 0 : 1;
    Model model = Model.over(couple, pairs, side);
    if (model != null) {
      models.add(model);
      return;
    }
    // A target that is far longer than the domain, and bent along that length, is split instead.
    int own = 2 * side + (extents[2 * side] >= extents[2 * side + 1] ? 0 : 1);
    int other = 2 - 2 * side + (extents[2 - 2 * side] >= extents[3 - 2 * side] ? 0 : 1);
    boolean suspect = halvings > PATIENCE || !isFlat(pairs, 1 - side);
    int k = extents[other] > 4 * extents[own] && suspect ? other : own;
    double[] hull = Model.hull(pairs, k / 2);
    double middle = dyadic(hull[2 * (k % 2)], hull[2 * (k % 2) + 1]);
    List<CellPair> low = new ArrayList<>();
    List<CellPair> high = new ArrayList<>();
    pairs.forEach(pair -> sort(pair, k, middle, low, high));
    cover(low, halvings + 1);
    cover(high, halvings + 1);
  }

  private boolean isFlat(List<CellPair> pairs, int side) {
    double[] hull = Model.hull(pairs, side);
    return Cell.tight(couple.tile(side).patch(), hull[0], hull[1], hull[2], hull[3]).tilt() < FLAT;
  }

  /** Returns the length in space of the hull of the cells, along each of the four parameters. */
  private double[] extents(List<CellPair> pairs) {
    double[] extents = new double[4];
    for (int k = 0; k < 4; k++) {
      double[] hull = Model.hull(pairs, k / 2);
      couple.sheet(k / 2).evaluate(0.5 * (hull[0] + hull[1]), 0.5 * (hull[2] + hull[3]));
      extents[k] = couple.sheet(k / 2).speed(k % 2) * (hull[2 * (k % 2) + 1] - hull[2 * (k % 2)]);
    }
    return extents;
  }

  /** Returns the roundest binary fraction in the middle half of a range; cells end at such. */
  private static double dyadic(double low, double high) {
    double middle = 0.5 * (low + high);
    double step = 1;
    while (Math.abs(Math.rint(middle / step) * step - middle) > 0.25 * (high - low)) {
      step /= 2;
    }
    return Math.rint(middle / step) * step;
  }

  private void sort(CellPair pair, int k, double middle, List<CellPair> low, List<CellPair> high) {
    Cell cell = pair.cell(k / 2);
    if (cell.high(k % 2) <= middle) {
      low.add(pair);
    } else if (cell.low(k % 2) >= middle) {
      high.add(pair);
    } else {
      for (int which = 0; which < 2; which++) {
        CellPair half = pair.half(k, which);
        if (!half.isApart(couple.tolerance())) {
          sort(half, k, middle, low, high);
        }
      }
    }
  }
}
