package dev.locus.surface.transversal;

import dev.locus.surface.pair.Couple;
import dev.locus.surface.transversal.Branches.Step;
import dev.locus.tool.trace.Arc;
import dev.locus.tool.trace.Tracer;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;

/** A run of steps along which one parameter changes steadily, as a function of that parameter. */
final class BranchArc implements Arc {
  /** A parameter whose rate varies more than this along a run nears a turning point. */
  private static final double STEADY = 1.5;

  /** A driver must cross its cells at no less than this share of the fastest one's pace. */
  private static final double MOVES = 0.1;

  private final Couple couple;
  private final List<Step> steps;
  private final int driver;

  /** Whether a point has left the box in which it is proved to lie on the branch. */
  private boolean strayed;

  private BranchArc(Couple couple, List<Step> steps, int driver) {
    this.couple = couple;
    this.steps = steps;
    this.driver = driver;
  }

  /** Returns the tracks of a branch, or none if Newton's method has failed on it. */
  static List<Track> trace(Couple couple, List<Step> branch) {
    List<Track> tracks = new ArrayList<>();
    for (int first = 0; first < branch.size(); ) {
      int driver = branch.get(first).strand.driver;
      int last = first + 1;
      for (int k = 0; k < 4; k++) {
        int reach = steadyUntil(branch, first, k);
        driver = reach > last ? k : driver;
        last = Math.max(last, reach);
      }
      List<Step> run = branch.subList(first, last);
      if (!new BranchArc(couple, run, driver).addTo(tracks)) {
        for (Step step : run) {
          if (!new BranchArc(couple, List.of(step), step.strand.driver).addTo(tracks)) {
            return List.of();
          }
        }
      }
      first = last;
    }
    return tracks;
  }

  private boolean addTo(List<Track> tracks) {
    List<Track> traced = Tracer.trace(this, couple, couple.tolerance());
    return !strayed && tracks.addAll(traced);
  }

  private static int steadyUntil(List<Step> branch, int first, int k) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    int c = Track.PARAMETERS + k;
    for (int i = first; i < branch.size(); i++) {
      Step step = branch.get(i);
      double[] box = step.strand.box;
      int own = step.strand.driver;
      double change = step.to[c] - step.from[c];
      double ownChange = step.to[Track.PARAMETERS + own] - step.from[Track.PARAMETERS + own];
      double rate = change / Track.position(step.to).distance(Track.position(step.from));
      low = Math.min(low, rate);
      high = Math.max(high, rate);
      // A parameter that hardly moves, by the measure of the cells, is no fit driver either.
      boolean moves =
          Math.abs(change) / (box[2 * k + 1] - box[2 * k])
              >= MOVES * Math.abs(ownChange) / (box[2 * own + 1] - box[2 * own]);
      if (!(moves && (low > 0 ? high <= STEADY * low : low >= STEADY * high))) {
        return i;
      }
    }
    return branch.size();
  }

  @Override
  public void evaluate(double t, double[] point) {
    int c = Track.PARAMETERS + driver;
    double[] first = steps.get(0).from;
    double[] last = steps.get(steps.size() - 1).to;
    if (t == 0 || t == 1 || strayed) {
      System.arraycopy(t == 1 ? last : first, 0, point, 0, Track.WIDTH);
      return;
    }
    double value = first[c] + t * (last[c] - first[c]);
    int low = 0;
    for (int high = steps.size() - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if ((steps.get(middle).to[c] - value) * (last[c] - first[c]) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    Step step = steps.get(low);
    double share = (value - step.from[c]) / (step.to[c] - step.from[c]);
    for (int i = Track.PARAMETERS; i < Track.WIDTH; i++) {
      point[i] = step.from[i] + share * (step.to[i] - step.from[i]);
    }
    point[c] = value;
    strayed = !(couple.solve(point, driver) && step.strand.encloses(point));
  }
}
