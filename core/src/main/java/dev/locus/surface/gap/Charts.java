package dev.locus.surface.gap;

import dev.locus.surface.boundary.SideContact;
import dev.locus.surface.pair.CellPair;
import dev.locus.surface.pair.Couple;
import dev.locus.surface.pair.Findings;
import dev.locus.surface.wireframe.Wireframe;
import dev.locus.tool.cull.Cell;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The models that cover the unsettled cells of one pair of tiles, as few as will do. Each answers
 * for a box of the four parameters, and no two boxes overlap.
 */
public final class Charts {
  /** Bounds the time spent on one pair of tiles. */
  private static final int MAX_ATTEMPTS = 3000;

  /** After this many, two parameters have no digits left, and the error is that of rounding. */
  private static final int MAX_HALVINGS = 150;

  /** If this many halvings of the domain do not help, the fault may lie with a flat target. */
  private static final int PATIENCE = 4;

  /** A target whose normals stay within this tangent needs no halving of its own. */
  private static final double FLAT = 0.1;

  private final Findings findings;
  private final Wireframe frame;
  private final Couple couple;
  private final Job job;
  private final List<double[]> boxes = new ArrayList<>();
  private int attempts;

  /** Starts with no model. */
  public Charts(Findings findings, Wireframe frame, Job job) {
    this.findings = findings;
    this.frame = frame;
    this.job = job;
    couple = findings.couple();
  }

  /** Adds the zone of those pairs that lie within one pair of cells to the wireframe. */
  public void add(CellPair root, List<CellPair> pairs) {
    double[] limits = root.ranges();
    cover(pairs.stream().filter(pair -> holds(limits, pair.ranges())).toList(), limits, 0);
  }

  /** Returns whether one model can cover a pair, as it can where two poles lie on each other. */
  public boolean canCover(CellPair pair) {
    List<CellPair> pairs = List.of(pair);
    double[] extents = extents(pairs);
    double[] limits = {0, 1, 0, 1, 0, 1, 0, 1};
    int side = extents[0] + extents[1] < extents[2] + extents[3] ? 0 : 1;
    return Model.over(couple, pairs, side, limits) != null;
  }

  /** Returns the boxes that the models answer for: the low and the high end of each parameter. */
  public List<double[]> boxes() {
    return boxes;
  }

  /** Returns whether one model answers for all of a box. */
  public boolean hold(double[] box) {
    return boxes.stream().anyMatch(known -> holds(known, box));
  }

  private static boolean holds(double[] outer, double[] inner) {
    for (int at = 0; at < 8; at += 2) {
      if (inner[at] < outer[at] || inner[at + 1] > outer[at + 1]) {
        return false;
      }
    }
    return true;
  }

  private void cover(List<CellPair> pairs, double[] limits, int halvings) {
    if (pairs.isEmpty()) {
      return;
    }
    attempts += halvings > MAX_HALVINGS ? MAX_ATTEMPTS : 1;
    if (attempts > MAX_ATTEMPTS) {
      pairs.forEach(pair -> findings.giveUp(pair.ranges(), "the gap could not be modelled here"));
      return;
    }
    job.checkpoint();
    // A singular side must be the domain. Otherwise the smaller is, so that feet stay near.
    double[] extents = extents(pairs);
    int side = extents[0] + extents[1] < extents[2] + extents[3] ? 0 : 1;
    side = isSingular(pairs, 1 - side) && !isSingular(pairs, side) ? 1 - side : side;
    Model model = Model.over(couple, pairs, side, limits);
    if (model != null) {
      boxes.add(model.ranges);
      ZoneSearch.run(model, findings, frame, job);
      return;
    }
    if (Arrays.stream(extents).allMatch(extent -> extent <= couple.tolerance())) {
      pairs.forEach(pair -> SideContact.addNearest(frame, pair.centre()));
      return;
    }
    // A target that is far longer than the domain, and bent along that length, is split instead.
    int own = 2 * side + (extents[2 * side] >= extents[2 * side + 1] ? 0 : 1);
    int other = 2 - 2 * side + (extents[2 - 2 * side] >= extents[3 - 2 * side] ? 0 : 1);
    boolean suspect = halvings > PATIENCE || !isFlat(pairs, 1 - side);
    split(pairs, limits, extents[other] > 4 * extents[own] && suspect ? other : own, halvings);
  }

  private void split(List<CellPair> pairs, double[] limits, int k, int halvings) {
    double[] hull = Model.hull(pairs, k / 2);
    double middle = dyadic(hull[2 * (k % 2)], hull[2 * (k % 2) + 1]);
    List<List<CellPair>> halves = List.of(new ArrayList<>(), new ArrayList<>());
    pairs.forEach(pair -> sort(pair, k, middle, halves));
    for (int which = 0; which < 2; which++) {
      double[] half = limits.clone();
      half[2 * k + 1 - which] = halves.get(1 - which).isEmpty() ? half[2 * k + 1 - which] : middle;
      cover(halves.get(which), half, halvings + 1);
    }
  }

  private static boolean isSingular(List<CellPair> pairs, int side) {
    return pairs.stream().anyMatch(pair -> pair.cell(side).tilt() == Double.POSITIVE_INFINITY);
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

  private void sort(CellPair pair, int k, double middle, List<List<CellPair>> halves) {
    Cell cell = pair.cell(k / 2);
    if (cell.high(k % 2) <= middle || cell.low(k % 2) >= middle) {
      halves.get(cell.high(k % 2) <= middle ? 0 : 1).add(pair);
      return;
    }
    for (int which = 0; which < 2; which++) {
      CellPair half = pair.half(k, which);
      if (!half.isApart(couple.tolerance())) {
        sort(half, k, middle, halves);
      }
    }
  }
}
