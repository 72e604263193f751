package dev.locus.exact.graph;

import dev.locus.exact.algebra.Effort;
import dev.locus.exact.patch.Foot;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * An arc in the parameters of one patch, followed on the patch of the other input that holds it.
 * The second parameters are continued outward from the middle, so they stay on one sheet and reach
 * a pole from the right direction.
 */
public final class Follower implements Trail {
  /** The parameters within the domain patch, as a smooth function on the unit interval. */
  @FunctionalInterface
  public interface Path {
    /** Returns both parameters; the second is 0 on a curve. */
    double[] at(double x);
  }

  private static final double LONGEST_STEP = 1.0 / 8;

  /** The last step to an end. Nearer to a pole, rounding would hide the direction of approach. */
  private static final double LAST_STEP = 1e-3;

  /** A longer move in the parameters of the other patch could change sheets. */
  private static final double LONGEST_MOVE = 0.25;

  /** A foot within this many times the rounding error has reached the point. */
  private static final double ON_PATCH = 1e3;

  private static final double SHORTEST_STEP = 1e-6;

  private final PatchGrid domain;
  private final int index;
  private final List<? extends Path> paths;
  private final TreeMap<Double, Spot> known = new TreeMap<>();

  /** Follows paths that lie end to end on one patch of the other input. */
  public Follower(
      PatchGrid domain, int index, List<? extends Path> paths, PatchGrid other, int holder) {
    this.domain = domain;
    this.index = index;
    this.paths = paths;
    Place middle = place(0.5);
    Spot start = new Spot(middle, Place.of(other, holder, middle.point()));
    known.put(0.5, start);
    for (int end = 0; end <= 1; end++) {
      double last = Math.abs(end - LAST_STEP);
      Spot before = walk(0.5, start, Math.abs(end - 2 * LAST_STEP));
      Spot near = walk(Math.abs(end - 2 * LAST_STEP), before, last);
      known.put((double) end, follow(end, before.other(), near.other(), 2));
    }
  }

  private Spot walk(double from, Spot start, double to) {
    double length = Math.abs(to - from);
    if (length <= LONGEST_STEP) {
      Place before = start.other();
      Spot spot = follow(to, before, before, 0);
      Point point = spot.domain().point();
      double noise = Foot.noise(before.grid().net(before.index()), point);
      double move =
          Math.abs(spot.other().u() - before.u()) + Math.abs(spot.other().v() - before.v());
      if (length < SHORTEST_STEP
          || (move <= LONGEST_MOVE && spot.other().point().distance(point) <= ON_PATCH * noise)) {
        known.put(to, spot);
        return spot;
      }
    }
    double middle = (from + to) / 2;
    return walk(middle, walk(from, start, middle), to);
  }

  private Place place(double x) {
    Effort.checkpoint();
    int part = Math.min(paths.size() - 1, (int) (x * paths.size()));
    double[] parameters = paths.get(part).at(x * paths.size() - part);
    return new Place(domain, index, parameters[0], parameters[1]);
  }

  /** Descends from a guess on the line through two places. */
  private Spot follow(double x, Place first, Place second, double share) {
    Place here = place(x);
    Interval unit = new Interval(0, 1);
    Foot foot =
        Foot.from(
            first.grid().net(first.index()),
            here.point(),
            unit.clamp(first.u() + share * (second.u() - first.u())),
            unit.clamp(first.v() + share * (second.v() - first.v())));
    return new Spot(here, new Place(first.grid(), first.index(), foot.u(), foot.v()));
  }

  @Override
  public int parts() {
    return paths.size();
  }

  @Override
  public Spot at(double x) {
    Map.Entry<Double, Spot> below = Objects.requireNonNull(known.floorEntry(Math.max(0, x)));
    Map.Entry<Double, Spot> above = Objects.requireNonNull(known.ceilingEntry(Math.min(1, x)));
    double gap = above.getKey() - below.getKey();
    return gap == 0
        ? below.getValue()
        : follow(x, below.getValue().other(), above.getValue().other(), (x - below.getKey()) / gap);
  }
}
