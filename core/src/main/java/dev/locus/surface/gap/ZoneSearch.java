package dev.locus.surface.gap;

import dev.locus.surface.boundary.Sides;
import dev.locus.surface.bricks.Chart;
import dev.locus.tool.bezier.Bivariate;
import dev.locus.tool.job.Job;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;

/** Subdivides the unit square of a model until a bound says what each window holds. */
final class ZoneSearch {
  /** A branch is traced this share of a window beyond it, so that neighbours overlap. */
  private static final double MARGIN = 0.15;

  /** A gap that changes by less than this many errors of the model has no slope to trust. */
  private static final double TRUSTED = 2;

  /** Bounds the time spent on one model. */
  private static final int MAX_WINDOWS = 40_000;

  /** A spot reaches this many diameters of its window, and so into the next. */
  private static final double REACH = 1.5;

  /** A smaller window has too few distinct parameters left. */
  private static final double SMALLEST = 1e-13;

  /** A corner within this share of a tile from its side is on it. */
  private static final double ROUNDING = 1e-9;

  private final Sides sides;
  private final Model model;
  private final List<Chart> charts;
  private final Job job;
  private int visits;

  private ZoneSearch(Sides sides, Model model, List<Chart> charts, Job job) {
    this.charts = charts;
    charts.add(model);
    this.sides = sides;
    this.model = model;
    this.job = job;
  }

  /** Adds all that a model's cells hold to the findings, and the model and its bands to a list. */
  static void run(Sides sides, Model model, List<Chart> charts, Job job) {
    new ZoneSearch(sides, model, charts, job).search(model.core(), model.windows);
  }

  /** Returns whether the patches are in contact wherever the model's cells face the other tile. */
  static boolean isFlush(Model model) {
    return isFlush(model, model.core(), 0);
  }

  private static boolean isFlush(Model model, Window window, int depth) {
    Bivariate gap = window.of(model.height(1));
    if (gap.magnitude() <= model.near || model.isOffTarget(window)) {
      return true;
    }
    return depth < 7
        && gap.clearance() <= model.near
        && halves(model, window).stream().allMatch(half -> isFlush(model, half, depth + 1));
  }

  private void search(Window window, List<Window> around) {
    List<Window> cells = new ArrayList<>();
    for (Window cell : around) {
      if (cell.meets(window)) {
        cells.add(cell);
      }
    }
    if (cells.isEmpty()) {
      return;
    }
    if (++visits % 64 == 0) {
      job.checkpoint();
    }
    Bivariate gap = window.of(model.height(1));
    if (gap.clearance() > model.far) {
      model.settle(1, window, model.far, gap.min() > 0 ? 1 : -1);
      return;
    }
    if (model.isOffTarget(window) || addRegular(window, gap)) {
      return;
    }
    for (Strip strip : strips(window)) {
      if (strip.settle(sides) || searchBand(strip)) {
        strip.rest().forEach(rest -> search(rest, cells));
        return;
      }
    }
    if (gap.magnitude() <= model.near) {
      model.settle(1, window, model.near, 0);
      sides.findings().addContact(guess(window, 0.5, 0.5), REACH * model.diameter(window), true);
    } else if (visits > MAX_WINDOWS || !(window.width() + window.height() > SMALLEST)) {
      double[] low = guess(window, 0, 0);
      double[] high = guess(window, 1, 1);
      double[] box = new double[8];
      for (int k = 0; k < 4; k++) {
        box[2 * k] = Math.min(low[Track.PARAMETERS + k], high[Track.PARAMETERS + k]);
        box[2 * k + 1] = Math.max(low[Track.PARAMETERS + k], high[Track.PARAMETERS + k]);
      }
      sides.findings().giveUp(box, "the gap stays too close to the tolerance to be decided");
    } else {
      halves(model, window).forEach(half -> search(half, cells));
    }
  }

  private boolean searchBand(Strip strip) {
    Model band = strip.narrowed();
    if (band != null) {
      Window whole = new Window(0, 1, 0, 1);
      new ZoneSearch(sides, band, charts, job).search(whole, List.of(whole));
    }
    return band != null;
  }

  private double[] guess(Window window, double x, double y) {
    return model.guess(window.x(x), window.y(y), new double[Track.WIDTH]);
  }

  /** Settles a window over which the gap is monotone along one axis. */
  private boolean addRegular(Window window, Bivariate gap) {
    Window wide = window.enlarged(MARGIN, MARGIN);
    Bivariate upright = wide.of(model.height(1));
    Bivariate turned = upright.transposed();
    double slopeX = turned.slope().clearance();
    double slopeY = upright.slope().clearance();
    double slope = Math.max(slopeX, slopeY);
    if (!(slope > TRUSTED * model.error)) {
      return false;
    }
    int axis = slopeY >= slopeX ? 1 : 0;
    model.settle(axis, window.turned(axis), model.far, 0);
    if (upright.clearance() <= 0) {
      new Roots(sides, model, axis, wide.turned(axis), axis == 1 ? upright : turned).addOnly();
    }
    if (slope * MARGIN < 2 * model.far) {
      addFringe(window, gap, model.diameter(wide) * (1 + 2 * model.far / slope));
    }
    return true;
  }

  /** Where the zone is wider than the margin, a boundary may cut it off from its branch. */
  private void addFringe(Window window, Bivariate gap, double reach) {
    double[] best = null;
    double least = Double.POSITIVE_INFINITY;
    boolean atBoundary = false;
    for (int corner = 0; corner < 4; corner++) {
      double[] point = guess(window, corner >> 1, corner & 1);
      double size = Math.abs(gap.value(corner >> 1, corner & 1));
      for (int k = 0; k < 4; k++) {
        double value = point[Track.PARAMETERS + k];
        atBoundary |=
            Math.abs(value - 0.5) > 0.5 - ROUNDING
                && !model.couple.isSmoothAt(k, value < 0.5 ? 0 : 1);
      }
      best = size < least ? point : best;
      least = Math.min(least, size);
    }
    if (atBoundary && best != null) {
      sides.findings().addContact(best, reach, false);
    }
  }

  /** Returns the strips of a window, the lower order first, and then the one that covers more. */
  private List<Strip> strips(Window window) {
    Strip first = Strip.of(model, window, 1);
    Strip second = Strip.of(model, window, 0);
    if (first == null || second == null) {
      return first != null ? List.of(first) : second != null ? List.of(second) : List.of();
    }
    boolean swap =
        second.order() != first.order()
            ? second.order() < first.order()
            : second.coverage > first.coverage;
    return swap ? List.of(second, first) : List.of(first, second);
  }

  /** Halves a window across its longer side in space, or across both if they are alike. */
  private static List<Window> halves(Model model, Window w) {
    double aspect = w.width() * model.lengths[0] / (w.height() * model.lengths[1]);
    double x = w.x(0.5);
    double y = w.y(0.5);
    if (aspect > 2) {
      return List.of(new Window(w.x0(), x, w.y0(), w.y1()), new Window(x, w.x1(), w.y0(), w.y1()));
    }
    if (aspect < 0.5) {
      return List.of(new Window(w.x0(), w.x1(), w.y0(), y), new Window(w.x0(), w.x1(), y, w.y1()));
    }
    return List.of(
        new Window(w.x0(), x, w.y0(), y),
        new Window(x, w.x1(), w.y0(), y),
        new Window(w.x0(), x, y, w.y1()),
        new Window(x, w.x1(), y, w.y1()));
  }
}
