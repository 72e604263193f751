package dev.locus.surface.boundary;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.CellPair;
import dev.locus.surface.spine.Couple;
import dev.locus.tool.bezier.Sheet;
import dev.locus.tool.cull.Cell;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the stretches of one side that lie on the other tile and do not fade out: each ends at a
 * corner, or where it leaves the other tile. A stretch that fades is left to the model of the gap.
 */
final class SideSearch {
  /** The longest step along the side, as a share of it. */
  private static final double STEP = 1.0 / 12;

  /** A slide goes on while each step shrinks the gap to this share. */
  private static final double PROGRESS = 0.9;

  /** A slide goes a little too far, so that it ends on the other tile and not beside it. */
  private static final double OVERSHOOT = 1.0001;

  /** A gap with less than this share of height lies in the plane of the other tile. */
  private static final double LEVEL = 0.2;

  /** The end of a stretch is found to this share of the tolerance. */
  private static final double RESOLUTION = 0.1;

  /** After these a parameter has no digits left. */
  private static final int MAX_HALVINGS = 60;

  /** This many resolutions past the end, the gap is far above any height that counts as contact. */
  private static final double ONWARD = 300;

  private final Couple couple;
  private final Side side;
  private final Sheet own;
  private final Sheet other;
  private final double[] tile = Couple.limits(0);
  private final List<double[]> examined = new ArrayList<>();
  private final List<SideArc> arcs = new ArrayList<>();

  private SideSearch(Couple couple, Side side) {
    this.couple = couple;
    this.side = side;
    own = couple.sheet(side.owner());
    other = couple.sheet(1 - side.owner());
  }

  /** Returns the arcs on all eight sides that reach into some pairs of cells. */
  static List<SideArc> find(Couple couple, List<CellPair> pairs) {
    List<SideArc> arcs = new ArrayList<>();
    for (int i = 0; i < Side.COUNT && !pairs.isEmpty(); i++) {
      SideSearch search = new SideSearch(couple, Side.of(i));
      pairs.forEach(search::searchFrom);
      arcs.addAll(search.arcs);
    }
    return arcs;
  }

  private void searchFrom(CellPair pair) {
    Cell cell = pair.cell(side.owner());
    int across = side.k() % 2;
    double low = cell.low(1 - across);
    double high = cell.high(1 - across);
    if ((side.end() == 0 ? cell.low(across) : cell.high(across)) != side.end()
        || examined.stream().anyMatch(range -> range[0] <= low && high <= range[1])) {
      return;
    }
    double[] seed = pair.centre();
    seed[side.fixed()] = side.end();
    couple.moveTo(seed);
    if (side.tangent(own).length() <= couple.tolerance() || !descend(seed, low, high)) {
      return;
    }
    double at = seed[side.running()];
    if (examined.stream().anyMatch(range -> range[0] <= at && at <= range[1])) {
      return;
    }
    List<double[]> before = new ArrayList<>();
    List<double[]> stations = new ArrayList<>(List.of(seed));
    boolean firm = march(seed, -1, before);
    firm = firm && march(seed, 1, stations);
    before.forEach(station -> stations.add(0, station));
    double[] first = stations.get(0);
    double[] last = stations.get(stations.size() - 1);
    examined.add(new double[] {first[side.running()], last[side.running()]});
    if (firm && Track.position(first).distance(Track.position(last)) > 2 * couple.contact()) {
      arcs.add(new SideArc(couple, side, stations));
    }
  }

  /** Slides a point along the side, within a range, until it is in contact with the other tile. */
  private boolean descend(double[] point, double low, double high) {
    double before = Double.POSITIVE_INFINITY;
    double along = point[side.running()];
    for (int step = 0; step < 8; step++) {
      double gap = gapAt(along, point, point);
      if (gap <= couple.contact()) {
        return true;
      }
      if (!(gap < PROGRESS * before) || !isOnEdge()) {
        return false;
      }
      before = gap;
      along -= OVERSHOOT * gap * gap / own.point().minus(other.point()).dot(side.tangent(own));
      along = along > high ? high : along > low ? along : low;
    }
    return false;
  }

  private double gapAt(double along, double[] seed, double[] point) {
    int first = Track.PARAMETERS + 2 * (1 - side.owner());
    side.moveTo(own, along);
    other.evaluate(seed[first], seed[first + 1]);
    other.project(own.x, own.y, own.z, tile);
    return couple.read(point);
  }

  /**
   * Returns whether the gap at the cursors is due to the edge of the other tile, more than height.
   */
  private boolean isClamped() {
    Point gap = own.point().minus(other.point());
    return isOnEdge() && Math.abs(gap.dot(other.normal())) < LEVEL * gap.length();
  }

  private boolean isOnEdge() {
    return other.u == 0 || other.u == 1 || other.v == 0 || other.v == 1;
  }

  /** Adds stations in one direction, and returns whether the stretch ends firmly there. */
  private boolean march(double[] seed, int direction, List<double[]> stations) {
    double[] good = seed;
    double end = direction < 0 ? 0 : 1;
    while (good[side.running()] != end) {
      double along = Math.max(0, Math.min(1, good[side.running()] + direction * STEP));
      double[] next = new double[Track.WIDTH];
      if (gapAt(along, good, next) > couple.contact()) {
        return isOnEdge() && finish(good, along, stations);
      }
      stations.add(next);
      good = next;
    }
    return true;
  }

  /** Finds where the side leaves the other tile, between a station and a place that is off it. */
  private boolean finish(double[] station, double off, List<double[]> stations) {
    double[] good = station.clone();
    double[] trial = new double[Track.WIDTH];
    double bad = off;
    double resolution = RESOLUTION * couple.tolerance() / side.tangent(own).length();
    for (int step = 0;
        step < MAX_HALVINGS && Math.abs(bad - good[side.running()]) > resolution;
        step++) {
      double middle = 0.5 * (good[side.running()] + bad);
      if (gapAt(middle, good, trial) <= couple.contact()) {
        System.arraycopy(trial, 0, good, 0, Track.WIDTH);
      } else {
        bad = middle;
      }
    }
    // The side has left the other tile if the gap has little height, here or a few steps on.
    double onward = bad + Math.signum(off - station[side.running()]) * ONWARD * resolution;
    gapAt(onward, good, trial);
    boolean left = isClamped();
    gapAt(bad, good, trial);
    if (!left && !isClamped()) {
      return false;
    }
    // Steps back from the end of the zone to the crossing itself, unless the exit is too shallow.
    Point sideways = own.point().minus(other.point());
    sideways = sideways.minus(other.normal().times(sideways.dot(other.normal())));
    double back = sideways.dot(sideways) / sideways.dot(side.tangent(own));
    double crossing = Math.max(0, Math.min(1, bad - back));
    if (Math.abs(back) < STEP && gapAt(crossing, good, trial) <= couple.contact()) {
      good = trial;
    }
    double last = good[side.running()];
    stations.removeIf(passed -> (passed[side.running()] - last) * (off - last) >= 0);
    return stations.add(good);
  }
}
