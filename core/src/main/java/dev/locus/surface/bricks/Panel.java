package dev.locus.surface.bricks;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Couple;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Sheet;
import dev.locus.tool.cull.Axis;
import dev.locus.tool.cull.Tile;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The plots of one chart, and the way from points and edges in space to their bricks. */
final class Panel {
  /** An edge is within a tolerance of both surfaces; a model sees that gap a little larger. */
  private static final double ON_EDGE = 3;

  /** A curve or a point within this share of a chart, and a tolerance, of a plot is in it. */
  private static final double SLACK = 1e-6;

  final Chart chart;
  final List<Sweep> sweeps = new ArrayList<>();

  /** A box in space about the chart's own patch. */
  final double[] box;

  private final Couple couple;
  private final Plot frame;

  /** The share of the frame, along each axis, that a tolerance is at most. */
  private final double[] tolerances = new double[2];

  Panel(Chart chart) {
    this.chart = chart;
    couple = chart.couple();
    frame = chart.frame();
    Fence fence = new Fence(chart);
    chart.plots().forEach(plot -> sweeps.add(new Sweep(chart, plot, fence)));
    double[] range = {frame.x0(), frame.x1(), frame.y0(), frame.y1()};
    List<Point> net = couple.tile(chart.side()).patch().part(range).controlPoints();
    box =
        net.stream()
            .map(point -> Boxes.around(point, 2 * couple.contact()))
            .reduce(Boxes::union)
            .orElseThrow();
    couple.moveTo(chart.guess(0.5, 0.5, new double[Track.WIDTH]));
    for (int axis = 0; axis < 2; axis++) {
      double length =
          couple.sheet(chart.side()).speed(axis) * (range[2 * axis + 1] - range[2 * axis]);
      tolerances[axis] = couple.tolerance() / length;
    }
  }

  /**
   * Notes where a track of an edge runs; its parameters on the chart's surface start at a place.
   */
  void pass(Track track, int first, int component) {
    Course whole = new Course(onTile(track, first, 0), onTile(track, first, 1));
    double slack = Math.max(tolerances[0], tolerances[1]);
    for (Course course : whole.on(chart)) {
      for (Sweep sweep : sweeps) {
        for (Course part : course.within(sweep.plot, Math.min(slack, SLACK))) {
          pass(sweep, part, component);
        }
      }
    }
  }

  private void pass(Sweep sweep, Course part, int component) {
    // Past the fence the chart is only an extension, which the edge need not follow.
    Set<Integer> keys = new TreeSet<>();
    for (double t = 0; t <= 1; t += 0.5) {
      double[] fibre = sweep.gap.fibre(part.at(0, t));
      double y = part.at(1, t);
      if (Math.abs(Bernstein.value(fibre, y)) <= ON_EDGE * couple.tolerance()) {
        keys.add(sweep.key(fibre, y, true));
        keys.add(sweep.key(fibre, y, false));
      }
    }
    double[] xs = Arrays.stream(part.turns()).map(t -> part.at(0, t)).sorted().toArray();
    // An edge may stop as far short of the fence as a feature that counts as a point is long.
    Plot plot = sweep.plot;
    double more = Couple.APART * tolerances[plot.axis(0)] / (plot.x1() - plot.x0());
    for (int key : keys) {
      sweep.passages.add(new Sweep.Passage(xs[0] - more, xs[xs.length - 1] + more, key, component));
    }
  }

  private double[] onTile(Track track, int first, int axis) {
    Tile tile = couple.tile(chart.side());
    Axis spans = tile.atlas().axis(axis);
    double[] channel = track.channel(first + axis);
    Arrays.setAll(
        channel, i -> (channel[i] - spans.start(tile.span(axis))) / spans.width(tile.span(axis)));
    return channel;
  }

  /** Returns the points of the two surfaces some tolerances past a line of the chart. */
  Point[] lift(int axis, double line, double along, double past) {
    double across = line + past * tolerances[axis];
    chart.lift(axis == 0 ? across : along, axis == 0 ? along : across, new double[Track.WIDTH]);
    return cursors();
  }

  /**
   * Returns the points of the two surfaces some tolerances past a tile, beside a point of a rail.
   */
  Point[] lift(double[] at, Fence.Rail rail, double past) {
    double[] point = new double[Track.WIDTH];
    chart.lift(at[0], at[1], point);
    double step = past * couple.tolerance() / couple.sheet(rail.k() / 2).speed(rail.k() % 2);
    point[Track.PARAMETERS + rail.k()] = rail.end() == 0 ? -step : 1 + step;
    couple.moveTo(point);
    couple.sheet(1 - rail.k() / 2).project(couple.sheet(rail.k() / 2).point(), Couple.limits(1));
    return cursors();
  }

  private Point[] cursors() {
    return new Point[] {
      couple.sheet(0).point().plus(couple.frame()), couple.sheet(1).point().plus(couple.frame())
    };
  }

  /** Adds the bricks that lie between a point of each surface. */
  void locate(Point onFirst, Point onSecond, List<Brick> found) {
    Sheet own = couple.sheet(chart.side());
    Point here = (chart.side() == 0 ? onFirst : onSecond).minus(couple.frame());
    Point there = (chart.side() == 0 ? onSecond : onFirst).minus(couple.frame());
    double[] limits = {
      Math.max(0, frame.x0()),
      Math.min(1, frame.x1()),
      Math.max(0, frame.y0()),
      Math.min(1, frame.y1())
    };
    own.evaluate(frame.at(0, 0.5), frame.at(1, 0.5));
    if (own.project(here, limits) > couple.contact()) {
      return;
    }
    double[] at = chart.toSquare(frame.share(0, own.u), frame.share(1, own.v));
    Arrays.setAll(at, axis -> Math.max(0, Math.min(1, at[axis])));
    couple.moveTo(chart.guess(at[0], at[1], new double[Track.WIDTH]));
    if (couple.sheet(1 - chart.side()).project(there, Couple.limits(0)) > couple.contact()) {
      return;
    }
    double slack = Math.min(SLACK, Math.min(tolerances[0], tolerances[1]));
    double[] about = {at[0] - slack, at[0] + slack, at[1] - slack, at[1] + slack};
    for (Sweep sweep : sweeps) {
      Plot plot = sweep.plot;
      Brick brick =
          plot.meets(about)
              ? sweep.at(plot.share(0, at[plot.axis(0)]), plot.share(1, at[plot.axis(1)]))
              : null;
      if (brick != null) {
        found.add(brick);
      }
    }
  }
}
