package dev.locus.exact.implicit;

import dev.locus.exact.algebra.Attempt;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.Foot;
import dev.locus.exact.patch.Net;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.exact.patch.Side;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.result.Location;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Inverts a point that is given in floating point, and so only near the surface (Yang 4.2). */
public final class Preimages {
  /** Feet this close, as a share of the patch, are one; at a double root they agree no better. */
  private static final double SAME_PARAMETERS = 1e-6;

  /** Past a bicubic's order, solving two rows of Dixon's matrix takes longer than a moment. */
  private static final int LARGEST_ORDER = 18;

  private Preimages() {}

  /** Returns the distinct parameters whose image is within the job's tolerance of a point. */
  public static List<Location> of(PatchGrid grid, Point point, Job job) {
    Box around = Box.around(point, job.tolerance());
    List<Location> found = new ArrayList<>();
    for (int index = 0; index < grid.boxes().size(); index++) {
      if (grid.boxes().get(index).meets(around)) {
        List<Interval> ranges = grid.region(index).ranges();
        for (Foot foot : feet(grid.patch(index), point, job)) {
          Location location = grid.locate(index, foot.u(), foot.v());
          if (found.stream().noneMatch(known -> areSame(known, location, ranges))) {
            found.add(location);
          }
        }
      }
    }
    return found;
  }

  private static boolean areSame(Location a, Location b, List<Interval> ranges) {
    return IntStream.range(0, 2)
        .allMatch(
            k ->
                Math.abs(a.parameters().get(k) - b.parameters().get(k))
                    <= SAME_PARAMETERS * ranges.get(k).length());
  }

  /**
   * Dixon's matrix proposes parameters. Cells that it leaves unexplained, as on a plane, do too.
   */
  private static List<Foot> feet(RationalPatch patch, Point point, Job job) {
    for (Side side : Side.values()) {
      RationalPatch curve = patch.side(side);
      double distance = curve.net().point(0, 0).distance(point);
      if (curve.isPoint() && distance <= job.tolerance()) {
        double fixed = side.isHigh() ? 1 : 0;
        return List.of(
            side.direction() == 0 ? new Foot(fixed, 0, distance) : new Foot(0, fixed, distance));
      }
    }
    List<Net> cells = patch.net().partsNear(Box.around(point, job.tolerance()));
    List<Foot> feet = new ArrayList<>();
    if (!cells.isEmpty() && 2 * patch.degree(0) * patch.degree(1) <= LARGEST_ORDER) {
      List<double[]> guesses = Attempt.of(job, () -> new Dixon(patch).guesses(point)).value();
      Objects.requireNonNullElse(guesses, List.<double[]>of())
          .forEach(at -> feet.add(Foot.from(patch.net(), point, at[0], at[1])));
    }
    for (Net cell : cells) {
      if (feet.stream()
          .noneMatch(
              foot ->
                  cell.range(0).clamp(foot.u()) == foot.u()
                      && cell.range(1).clamp(foot.v()) == foot.v())) {
        feet.add(Foot.from(patch.net(), point, cell));
      }
    }
    return feet.stream().filter(foot -> foot.distance() <= job.tolerance()).toList();
  }
}
