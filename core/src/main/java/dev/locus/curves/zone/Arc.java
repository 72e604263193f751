package dev.locus.curves.zone;

import dev.locus.curves.zone.Course.Leg;
import dev.locus.geometry.Interval;
import java.util.ArrayList;
import java.util.List;

/**
 * A range of the curve that lies in the target, along which the parameters of both are continuous.
 * It evaluates with scratch space of its own search, so only one thread may use the arcs of one.
 */
public final class Arc {
  private final List<Stretch> stretches = new ArrayList<>();
  private final List<Double> breaks = new ArrayList<>();

  private Arc(double start) {
    breaks.add(start);
  }

  /** Returns the core of a zone, cut wherever a parameter jumps: at a seam or through a pole. */
  static List<Arc> of(Course course, int first, int last, Target target, Limits limits) {
    List<Arc> arcs = new ArrayList<>();
    Arc arc = null;
    for (int i = first; i < last; i++) {
      Leg leg = course.leg(i);
      Stretch stretch = leg.stretch();
      double from = stretch.whole(leg.from());
      double to = stretch.whole(leg.to());
      if (from == to || course.lengthTo(i + 1) - course.lengthTo(i) <= limits.noise()) {
        if (arc != null && arc.to() == from) {
          arc.breaks.set(arc.breaks.size() - 1, to);
        }
        continue;
      }
      if (arc == null
          || arc.to() != from
          || jumps(arc.at(arc.size() - 1, 1), stretch, target, limits)) {
        arc = new Arc(from);
        arcs.add(arc);
      } else if (arc.stretches.get(arc.stretches.size() - 1) == stretch) {
        arc.breaks.set(arc.breaks.size() - 1, to);
        continue;
      }
      arc.stretches.add(stretch);
      arc.breaks.add(to);
    }
    return arcs;
  }

  private static boolean jumps(Station end, Stretch next, Target target, Limits limits) {
    Station start = next.atWhole(end.t());
    return end.onTarget().distance(start.onTarget()) > limits.near() / 4
        || Math.abs(end.u() - start.u()) > Stretches.JUMP * target.range(next.patch, true).length()
        || Math.abs(end.v() - start.v())
            > Stretches.JUMP * target.range(next.patch, false).length();
  }

  /** Returns the curve's parameter at the start. */
  public double from() {
    return breaks.get(0);
  }

  /** Returns the curve's parameter at the end. */
  public double to() {
    return breaks.get(breaks.size() - 1);
  }

  /** Returns the number of smooth pieces. */
  public int size() {
    return stretches.size();
  }

  /** Returns the station at a fraction of one smooth piece. */
  public Station at(int piece, double fraction) {
    return stretches
        .get(piece)
        .atWhole(new Interval(breaks.get(piece), breaks.get(piece + 1)).at(fraction));
  }
}
