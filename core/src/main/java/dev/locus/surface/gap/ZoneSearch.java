package dev.locus.surface.gap;

import dev.locus.surface.pair.Findings;
import dev.locus.surface.pair.Levels;
import dev.locus.surface.wireframe.Wireframe;
import dev.locus.tool.bezier.Bivariate;
import dev.locus.tool.job.Job;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;

/** Subdivides the core of a model until a bound makes a {@link Plot} of each window. */
final class ZoneSearch {
  /** The gap must be monotone this share of a window beyond it, so that its root is smooth. */
  private static final double MARGIN = 0.1;

  /** A gap that changes by less than this many errors of the model has no slope to trust. */
  private static final double TRUSTED = 2;

  /** Bounds the time spent on one model. */
  private static final int MAX_WINDOWS = 40_000;

  /** A smaller window has too few distinct parameters left. */
  private static final double SMALLEST = 1e-13;

  private final Model model;
  private final Findings findings;
  private final Grid grid;
  private final Job job;
  private int visits;

  private ZoneSearch(Model model, Findings findings, Wireframe frame, Job job) {
    this.model = model;
    this.findings = findings;
    this.job = job;
    grid = new Grid(model, frame);
  }

  /** Adds the zone of a model to a wireframe. */
  static void run(Model model, Findings findings, Wireframe frame, Job job) {
    ZoneSearch search = new ZoneSearch(model, findings, frame, job);
    search.search(Model.CORE, model.fences);
    search.grid.finish();
  }

  private void search(Window window, List<Fence> around) {
    if (++visits % 64 == 0) {
      job.checkpoint();
    }
    Bivariate gap = window.of(model.height(1));
    double tolerance = model.couple.tolerance();
    boolean shallow = gap.magnitude() <= Levels.SHALLOW * tolerance;
    boolean outside =
        gap.clearance() > (shallow ? model.far : model.near) && gap.magnitude() > model.near;
    if (outside && !shallow) {
      return;
    }
    List<Fence> fences = new ArrayList<>();
    for (Fence fence : around) {
      Bivariate inside = window.of(fence.inside());
      if (inside.max() < -model.couple.contact()) {
        return;
      }
      if (inside.min() < 0) {
        fences.add(fence);
      }
    }
    if (outside) {
      if (add(new Plot(1, window, Plot.Shape.LEVEL, 0, model.far, gap.magnitude()), fences)) {
        return;
      }
    } else if (settle(window, gap, fences)) {
      return;
    }
    if (visits <= MAX_WINDOWS && window.width() + window.height() > SMALLEST) {
      halves(window).forEach(half -> search(half, fences));
    } else {
      giveUp(window);
    }
  }

  private boolean settle(Window window, Bivariate gap, List<Fence> fences) {
    Bivariate wide = window.enlarged(MARGIN, MARGIN).of(model.height(1));
    double slopeX = wide.transposed().slope().clearance();
    double slopeY = wide.slope().clearance();
    if (Math.max(slopeX, slopeY) > TRUSTED * model.error) {
      int axis = slopeY >= slopeX ? 1 : 0;
      return add(new Plot(axis, window.turned(axis), Plot.Shape.SLOPE, 1, model.near, 0), fences);
    }
    for (Strip strip : strips(window, gap.magnitude() > model.near)) {
      Plot plot = strip.settle();
      List<Plot> plots =
          plot != null ? List.of(plot) : strip.lanes(model.lengths(window.x(0.5), window.y(0.5)));
      // The lanes share a window, so the fences have a course in all of them or in none.
      if (!plots.isEmpty() && plots.stream().allMatch(each -> add(each, fences))) {
        strip.rest().forEach(rest -> search(rest, fences));
        return true;
      }
    }
    return gap.magnitude() <= model.near
        && add(new Plot(1, window, Plot.Shape.LEVEL, 0, model.near, model.near), fences);
  }

  /** Adds a plot, unless a fence has no regular course in it. */
  private boolean add(Plot plot, List<Fence> around) {
    List<Fence> fences = new ArrayList<>();
    for (Fence whole : around) {
      Fence fence = whole.over(plot.window(), plot.fibreAxis());
      if (fence == null) {
        return false;
      }
      if (fence.inside().min() < 0) {
        fences.add(fence);
      }
    }
    Wiring.add(grid, plot, fences);
    return true;
  }

  private void giveUp(Window window) {
    double[] low = model.guess(window.x0(), window.y0(), new double[Track.WIDTH]);
    double[] high = model.guess(window.x1(), window.y1(), new double[Track.WIDTH]);
    double[] box = new double[8];
    for (int k = 0; k < 4; k++) {
      box[2 * k] = Math.min(low[Track.PARAMETERS + k], high[Track.PARAMETERS + k]);
      box[2 * k + 1] = Math.max(low[Track.PARAMETERS + k], high[Track.PARAMETERS + k]);
    }
    findings.giveUp(box, "the gap stays too close to the tolerance to be decided");
  }

  /** Returns the strips of a window, the lower order first, and then the one that covers more. */
  private List<Strip> strips(Window window, boolean halvable) {
    Strip first = Strip.of(model, window, 1, halvable);
    Strip second = Strip.of(model, window, 0, halvable);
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
  private List<Window> halves(Window w) {
    double x = w.x(0.5);
    double y = w.y(0.5);
    double[] lengths = model.lengths(x, y);
    double aspect = w.width() * lengths[0] / (w.height() * lengths[1]);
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
