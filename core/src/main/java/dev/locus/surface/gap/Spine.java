package dev.locus.surface.gap;

import dev.locus.surface.pair.Couple;
import dev.locus.surface.pair.Levels;
import dev.locus.surface.wireframe.Course;
import dev.locus.surface.wireframe.Wire;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Bivariate;
import dev.locus.tool.trace.Arc;
import dev.locus.tool.trace.Tracer;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;

/**
 * The spine of a plot: on each fibre, one root of the gap or of a derivative, or one on each side.
 */
final class Spine {
  /** A root farther from the model's than this share of the zone's width is another root. */
  private static final double STRAY = 0.3;

  /** Rounding over a small angle scatters roots; past this share of the tolerance, too far. */
  private static final double NOISY = 0.03;

  /** A track's polynomial stays accurate this share beyond its end. */
  private static final double EXTENSION = 0.02;

  /** A side runs along the spine if it is this many times as long as it is far from it. */
  private static final double ALONG = 50;

  /** The polynomial whose root it is. */
  final Bivariate guide;

  private final Model model;
  private final Plot plot;
  private final Bivariate gap;
  private final double[] lengths;

  /** For a ridge, the polynomial whose root lies between the two branches. */
  private final Bivariate crest;

  /**
   * Whether an arc is traced on the patches themselves. If that fails anywhere, it starts again.
   */
  private boolean onPatches;

  Spine(Model model, Plot plot, Bivariate gap) {
    this.model = model;
    this.plot = plot;
    this.gap = gap;
    double[] middle = plot.toModel(0.5, 0.5);
    lengths = model.lengths(middle[0], middle[1]);
    Bivariate derivative = gap;
    for (int k = 1; k < plot.order(); k++) {
      derivative = derivative.slope();
    }
    crest = derivative;
    guide = plot.shape() == Plot.Shape.VALLEY ? derivative : gap;
  }

  /** Returns 1 for a point beyond the crest of a ridge, and otherwise 0. */
  int lane(double[] at) {
    if (plot.shape() != Plot.Shape.RIDGE) {
      return 0;
    }
    double[] fibre = crest.fibre(at[0]);
    return (Bernstein.value(fibre, at[1]) > 0) == (fibre[fibre.length - 1] > fibre[0]) ? 1 : 0;
  }

  /** Returns where the spine of a lane meets a fibre. */
  double y(int lane, double x) {
    double[] fibre = guide.fibre(x);
    double start = 0;
    double end = 1;
    if (plot.shape() == Plot.Shape.RIDGE) {
      double middle = Bernstein.root(crest.fibre(x));
      start = lane == 0 ? 0 : middle;
      end = lane == 0 ? middle : 1;
    } else if (!plot.lane().isEmpty()) {
      start = Math.max(0, Math.min(1, Bernstein.value(plot.lane().get(0), x)));
      end = Math.max(0, Math.min(1, Bernstein.value(plot.lane().get(1), x)));
    }
    Bernstein.restrict(fibre, 0, fibre.length - 1, 1, start, end);
    return start + (end - start) * Bernstein.root(fibre);
  }

  /** Returns the order of contact if a segment runs along the spine; 0 if it slants to it. */
  int orderAlong(Segment segment) {
    double length =
        (segment.end().at[0] - segment.start().at[0])
            * plot.window().width()
            * lengths[1 - plot.fibreAxis()];
    double height = plot.window().height() * lengths[plot.fibreAxis()];
    if (Math.abs(length) < Math.abs(segment.end().at[1] - segment.start().at[1]) * height / ALONG) {
      return Wire.ACROSS;
    }
    for (double t = 0; t <= 1 && length != 0; t += 0.5) {
      double[] at = segment.at(t);
      double way = stepTo(at);
      double[] fibre = gap.fibre(at[0]);
      double rise = Bernstein.value(fibre, at[1]) - Bernstein.value(fibre, at[1] + way);
      if (!(ALONG * Math.abs(way) * height < Math.abs(length)
          && Math.abs(rise) <= 0.5 * model.couple.tolerance())) {
        return 0;
      }
    }
    return length == 0 ? Wire.ACROSS : order(segment.at(0.5));
  }

  /** Returns the order of contact at a point. Beyond the plot, its zone may hold more branches. */
  int order(double[] at) {
    double[] fibre = model.height(plot.fibreAxis()).fibre(plot.window().x(at[0]));
    double y = plot.window().y(at[1]);
    double[] turns = Bernstein.crossings(Bernstein.derivative(fibre), 0);
    int above = 0;
    while (above < turns.length && turns[above] < y) {
      above++;
    }
    int order = 1;
    for (int way = -1; way <= 1; way += 2) {
      for (int i = above + Math.min(0, way);
          i >= 0 && i < turns.length && Math.abs(Bernstein.value(fibre, turns[i])) <= plot.level();
          i += way) {
        order++;
      }
    }
    return Math.max(order, plot.shape() == Plot.Shape.VALLEY ? plot.order() : 1);
  }

  /** Returns Newton's step from a point to the spine, along its fibre. */
  double stepTo(double[] at) {
    double[] fibre = guide.fibre(at[0]);
    return -Bernstein.value(fibre, at[1]) / Bernstein.value(Bernstein.derivative(fibre), at[1]);
  }

  /**
   * Returns whether a stretch of the outline is as good as a run of the spine beside it. The plot
   * beyond it may have a run of its own, and two side by side would both be followed.
   */
  boolean isStoodInFor(Run run, Stretch stretch) {
    double start = stretch.segment().start().at[0];
    double end = stretch.segment().end().at[0];
    if (stretch.order() <= 0
        || Math.min(start, end) > run.from().at[0] + 1 / ALONG * (run.to().at[0] - run.from().at[0])
        || Math.max(start, end)
            < run.to().at[0] - 1 / ALONG * (run.to().at[0] - run.from().at[0])) {
      return false;
    }
    for (double t = 0; t <= 1; t += 0.5) {
      double[] at = stretch.segment().at(t);
      double[] fibre = gap.fibre(at[0]);
      double rise = Bernstein.value(fibre, at[1]) - Bernstein.value(fibre, y(run.lane(), at[0]));
      if (Math.abs(rise) > Levels.OVERLAP * model.couple.tolerance() || lane(at) != run.lane()) {
        return false;
      }
    }
    return true;
  }

  /** Returns the course of a lane between two joints. */
  Course course(int lane, Segment.Joint from, Segment.Joint to) {
    Arc arc =
        (t, point) -> {
          double x = t == 1 ? to.at[0] : from.at[0] + t * (to.at[0] - from.at[0]);
          double[] at = plot.toModel(x, y(lane, x));
          model.lift(at[0], at[1], point);
        };
    return Course.of(
        model.couple,
        arc,
        () -> {
          List<Track> tracks = new ArrayList<>(trace(arc));
          int last = tracks.size() - 1;
          tracks.set(0, tracks.get(0).part(reach(tracks.get(0), 0, from), 1));
          tracks.set(last, tracks.get(last).part(0, reach(tracks.get(last), 1, to)));
          return tracks;
        });
  }

  private List<Track> trace(Arc arc) {
    Couple couple = model.couple;
    Arc polished =
        (t, point) -> {
          arc.evaluate(t, point);
          polish(point);
        };
    onPatches = plot.shape() != Plot.Shape.VALLEY;
    List<Track> tracks = onPatches ? Tracer.trace(polished, couple, couple.tolerance()) : List.of();
    return onPatches ? tracks : Tracer.trace(arc, couple, couple.tolerance());
  }

  /**
   * Returns where a track reaches the fence or the side of a joint; the model places it only
   * nearly.
   */
  private double reach(Track track, int end, Segment.Joint joint) {
    Fence fence = joint.fence;
    int k = fence == null ? 2 * model.side + plot.fibreAxis() : fence.k();
    if (k < 0 || (fence == null && joint.at[1] != 0 && joint.at[1] != 1)) {
      return end;
    }
    double[] at = plot.toModel(joint.at[0], joint.at[1]);
    double limit =
        fence == null
            ? model.guess(at[0], at[1], new double[Track.WIDTH])[Track.PARAMETERS + k]
            : fence.limit();
    double[] values = track.channel(Track.PARAMETERS + k);
    double[] slope = Bernstein.derivative(values);
    double t = end;
    for (int step = 0; step < 2; step++) {
      t -= (Bernstein.value(values, t) - limit) / Bernstein.value(slope, t);
    }
    return Math.abs(t - end) < EXTENSION && Math.abs(Bernstein.value(slope, t)) > 0 ? t : end;
  }

  /** Moves a root of the model onto the patches, for as long as that is the more accurate. */
  private void polish(double[] point) {
    Couple couple = model.couple;
    double sine = couple.sine();
    double[] root = point.clone();
    onPatches =
        onPatches
            && couple.noise() <= NOISY * couple.tolerance() * sine
            && couple.solve(root, 2 * model.side + 1 - plot.fibreAxis())
            && Track.position(root).distance(Track.position(point)) * sine
                <= STRAY * couple.tolerance();
    System.arraycopy(onPatches ? root : point, 0, point, 0, Track.WIDTH);
  }
}
