package dev.locus.surface.gap;

import dev.locus.surface.pair.Levels;
import dev.locus.surface.pair.Piece;
import dev.locus.surface.wireframe.Brick;
import dev.locus.surface.wireframe.Course;
import dev.locus.surface.wireframe.Pin;
import dev.locus.surface.wireframe.Wire;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Bivariate;
import dev.locus.tool.trace.Arc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes the brick of one plot. Its wires are the spine, and the stretches of the outline that lie
 * in the zone. On each fibre the gap falls towards the spine, so where those two do not meet, a
 * step along one fibre joins them.
 */
final class Wiring {
  private final Grid grid;
  private final Model model;
  private final Plot plot;
  private final Bivariate gap;
  private final Spine spine;
  private final List<Stretch> stretches = new ArrayList<>();
  private final List<Run> runs = new ArrayList<>();
  private final List<Run> steps = new ArrayList<>();
  private final Map<Segment.Joint, Pin> pins = new HashMap<>();
  private boolean filled = true;

  private Wiring(Grid grid, Plot plot) {
    this.grid = grid;
    this.plot = plot;
    model = grid.model;
    gap = plot.window().of(model.height(plot.fibreAxis()));
    spine = new Spine(model, plot, gap);
  }

  /** Adds the brick of a plot, whose fences are turned as it is. */
  static void add(Grid grid, Plot plot, List<Fence> fences) {
    Wiring wiring = new Wiring(grid, plot);
    List<Segment> outline = Outline.sides();
    for (int side = 0; side < plot.lane().size(); side++) {
      outline = Outline.clip(outline, Fence.ofLane(plot.lane().get(side), side));
    }
    if (!fences.isEmpty()) {
      Overhang.add(grid, plot, fences, wiring.gap);
      for (Fence fence : fences) {
        outline = Outline.clip(outline, fence);
      }
      outline = Outline.refine(outline, wiring.gap, Levels.OVERLAP * grid.model.couple.tolerance());
    }
    wiring.follow(outline);
    if (plot.shape() != Plot.Shape.LEVEL) {
      wiring.steps.addAll(Steps.of(wiring.spine, fences, wiring.stretches, wiring.runs));
    }
    wiring.emit();
  }

  /** Cuts the outline where it leaves the zone and where it meets the spine. */
  private void follow(List<Segment> outline) {
    List<Segment> below = new ArrayList<>();
    boolean hasSpine = plot.shape() != Plot.Shape.LEVEL;
    double shallow = Levels.SHALLOW * model.couple.tolerance();
    for (Segment segment : outline) {
      Fence fence = segment.fence();
      if (fence != null && fence.k() < 0) {
        // A side of a lane lies outside the zone, and the spine does not cross it.
        double[] middle = segment.at(0.5);
        below.addAll(spine.guide.value(middle[0], middle[1]) < 0 ? List.of(segment) : List.of());
        filled = false;
        continue;
      }
      double[][] along = segment.along(gap, spine.guide);
      double[] cuts =
          Outline.cuts(
              Bernstein.crossings(along[0], plot.level()),
              Bernstein.crossings(along[0], -plot.level()),
              hasSpine ? Bernstein.crossings(along[1], 0) : new double[0]);
      List<Segment> parts = segment.cut(cuts);
      for (int i = 0; i < parts.size(); i++) {
        double middle = 0.5 * (cuts[i] + cuts[i + 1]);
        if (hasSpine && Bernstein.value(along[1], middle) < 0) {
          below.add(parts.get(i));
        }
        double most = magnitude(along[0], cuts[i], cuts[i + 1]);
        if (Math.abs(Bernstein.value(along[0], middle)) <= plot.level()) {
          int order = hasSpine ? spine.orderAlong(parts.get(i)) : 0;
          stretches.add(new Stretch(parts.get(i), Piece.Kind.FRAME, order, most));
        } else if (Math.max(most, plot.summit()) <= shallow) {
          stretches.add(new Stretch(parts.get(i), Piece.Kind.SHALLOW, 0, most));
        } else {
          filled = false;
        }
      }
    }
    Segment.Joint[] open = new Segment.Joint[2];
    for (Segment.Joint joint : Outline.looseEnds(below, 0)) {
      int lane = spine.lane(joint.at);
      if (open[lane] != null) {
        runs.add(new Run(lane, open[lane], joint));
      }
      open[lane] = open[lane] == null ? joint : null;
    }
  }

  private static double magnitude(double[] polynomial, double from, double to) {
    double[] part = polynomial.clone();
    Bernstein.restrict(part, 0, part.length - 1, 1, from, to);
    return Math.max(Bernstein.max(part), -Bernstein.min(part));
  }

  private void emit() {
    if (stretches.isEmpty()) {
      return;
    }
    Brick brick = grid.frame.addBrick(filled);
    runs.removeIf(
        run ->
            !(run.from().at[0] < run.to().at[0])
                || stretches.stream().anyMatch(s -> steps.isEmpty() && spine.isStoodInFor(run, s)));
    stretches.forEach(stretch -> emit(stretch, brick));
    boolean valley = plot.shape() == Plot.Shape.VALLEY;
    for (Run run : runs) {
      double x = 0.5 * (run.from().at[0] + run.to().at[0]);
      double[] middle = {x, spine.y(run.lane(), x)};
      double floor = valley ? plot.summit() : 0;
      Course course = spine.course(run.lane(), run.from(), run.to());
      Piece.Kind kind = valley ? Piece.Kind.VALLEY : Piece.Kind.REGULAR;
      brick.add(
          grid.frame.add(pin(run.from()), pin(run.to()), course, kind, spine.order(middle), floor));
    }
    for (Run step : steps) {
      Arc arc =
          (t, point) -> {
            double[] at =
                plot.toModel(
                    step.from().at[0],
                    step.from().at[1] + t * (step.to().at[1] - step.from().at[1]));
            model.lift(at[0], at[1], point);
          };
      Course course = Course.of(model.couple, arc);
      double most = Math.abs(gap.value(step.from().at[0], step.from().at[1]));
      brick.add(
          grid.frame.add(
              pin(step.from()), pin(step.to()), course, Piece.Kind.FRAME, Wire.ACROSS, most));
    }
  }

  private void emit(Stretch stretch, Brick brick) {
    Segment segment = stretch.segment();
    Fence fence = segment.fence();
    double middle = 0.5 * (segment.start().at[0] + segment.end().at[0]);
    boolean spare =
        stretch.order() >= 0
            && runs.stream().anyMatch(run -> run.from().at[0] < middle && middle < run.to().at[0]);
    if (fence == null) {
      int axis = segment.axis() == 1 ? plot.fibreAxis() : 1 - plot.fibreAxis();
      double[] from = plot.toModel(segment.start().at[0], segment.start().at[1]);
      double to = plot.toModel(segment.end().at[0], segment.end().at[1])[1 - axis];
      grid.add(
          axis,
          from[axis],
          new Grid.Port(
              from[1 - axis], to, stretch.kind(), stretch.order(), stretch.gap(), spare, brick));
      return;
    }
    Arc arc =
        (t, point) -> {
          double[] shares = segment.at(t);
          double[] at = plot.toModel(shares[0], shares[1]);
          model.lift(at[0], at[1], point);
          model.couple.pin(point, fence.k(), fence.limit());
        };
    grid.frame
        .addExposed(
            pin(segment.start()),
            pin(segment.end()),
            arc,
            stretch.kind(),
            stretch.order(),
            stretch.gap())
        .forEach(
            wire -> {
              brick.addOutline(wire);
              if (spare) {
                wire.setSpare();
              }
            });
  }

  private Pin pin(Segment.Joint joint) {
    double[] at = plot.toModel(joint.at[0], joint.at[1]);
    return joint.shared ? grid.pin(at[0], at[1]) : pins.computeIfAbsent(joint, key -> new Pin());
  }
}
