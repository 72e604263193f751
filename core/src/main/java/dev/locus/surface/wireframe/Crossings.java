package dev.locus.surface.wireframe;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.Zone;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.job.Job;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds where two tracks meet in space although their parameters differ, as they do where a surface
 * passes through itself (Projectable 4.1). Each track lies within a known distance of its chord, so
 * chords that are farther apart than that rule a meeting out.
 */
final class Crossings {
  /** Tracks that bend less than this share of their length, on one sheet, are one branch. */
  private static final double GENTLE = 0.02;

  /** Tracks that stay together are no crossing, and would cost without bound. */
  private static final int MAX_VISITS = 2000;

  /** Tracks that bend less than this share of the tolerance are their chords. */
  private static final double STRAIGHT = 0.01;

  /** Ranges that touch have middles half their widths apart; this leaves room for rounding. */
  private static final double ADJACENT = 0.51;

  private final Zone zone;
  private final Track first;
  private final Track second;
  private final List<double[]> found = new ArrayList<>();
  private int visits;

  private Crossings(Zone zone, Track first, Track second) {
    this.zone = zone;
    this.first = first;
    this.second = second;
  }

  /** Cuts the wires of a graph where they cross in space, and joins them there. */
  static void join(Zone zone, Graph graph, Job job) {
    List<Wire> wires = graph.wiresOfOneTrack(job);
    BoxTree tree = Welder.tree(wires, wire -> zone.tolerance());
    Cuts cuts = new Cuts(zone.contact());
    List<Pin> crossings = new ArrayList<>();
    for (int i = 0; i < wires.size(); i++) {
      if (i % 64 == 0) {
        job.checkpoint();
      }
      Wire one = wires.get(i);
      for (int j : tree.meeting(Welder.box(one.track(), 0))) {
        Wire other = wires.get(j);
        if (j > i
            && Math.min(one.order, other.order) > Wire.TIE
            && !one.pin(0).wires.contains(other)
            && !one.pin(1).wires.contains(other)) {
          for (double[] at : of(zone, one.track(), other.track())) {
            crossings.add(new Pin());
            cuts.add(one, at[0], crossings.get(crossings.size() - 1));
            cuts.add(other, at[1], crossings.get(crossings.size() - 1));
          }
        }
      }
    }
    if (!crossings.isEmpty()) {
      graph.rewire(() -> cuts.apply(wires));
    }
  }

  /** Returns the two parameters of each meeting. */
  private static List<double[]> of(Zone zone, Track first, Track second) {
    Crossings crossings = new Crossings(zone, first, second);
    crossings.search(0, 1, 0, 1);
    return crossings.found;
  }

  private void search(double s0, double s1, double t0, double t1) {
    Track p = first.part(s0, s1);
    Track q = second.part(t0, t1);
    double bendP = bend(p);
    double bendQ = bend(q);
    double[] shares = nearest(p, q);
    double distance = onChord(p, shares[0]).distance(onChord(q, shares[1]));
    if (distance > zone.tolerance() + bendP + bendQ || ++visits > MAX_VISITS) {
      return;
    }
    double s = s0 + shares[0] * (s1 - s0);
    double t = t0 + shares[1] * (t1 - t0);
    if (bendP <= GENTLE * p.length() && bendQ <= GENTLE * q.length() && isOneSheet(p, q)) {
      return;
    }
    if (bendP + bendQ <= STRAIGHT * zone.tolerance()) {
      s = s0 + p.foot(onChord(p, shares[0])) * (s1 - s0);
      t = t0 + q.foot(onChord(q, shares[1])) * (t1 - t0);
      Point one = first.velocity(s);
      Point other = second.velocity(t);
      if (one.cross(other).length() > GENTLE * GENTLE * one.length() * other.length()
          && !zone.sharesChart(first.at(s), second.at(t))) {
        found.add(new double[] {s, t});
      }
    } else if (bendP >= bendQ) {
      search(s0, 0.5 * (s0 + s1), t0, t1);
      search(0.5 * (s0 + s1), s1, t0, t1);
    } else {
      search(s0, s1, t0, 0.5 * (t0 + t1));
      search(s0, s1, 0.5 * (t0 + t1), t1);
    }
  }

  /** Returns whether, on both surfaces, the tracks' parameters are as near as they are long. */
  private static boolean isOneSheet(Track p, Track q) {
    for (int c = Track.PARAMETERS; c < Track.WIDTH; c++) {
      double changeP = p.control(p.degree(), c) - p.control(0, c);
      double changeQ = q.control(q.degree(), c) - q.control(0, c);
      double apart = p.control(0, c) + 0.5 * changeP - q.control(0, c) - 0.5 * changeQ;
      if (Math.abs(apart) > ADJACENT * (Math.abs(changeP) + Math.abs(changeQ))) {
        return false;
      }
    }
    return true;
  }

  private static Point onChord(Track track, double share) {
    return track.end(0).plus(track.end(1).minus(track.end(0)).times(share));
  }

  /** Returns the largest distance of a control point from the chord. */
  private static double bend(Track track) {
    Point start = track.end(0);
    Point chord = track.end(1).minus(start);
    double most = 0;
    for (int i = 1; i < track.degree(); i++) {
      Point point =
          new Point(track.control(i, 0), track.control(i, 1), track.control(i, 2)).minus(start);
      Point off = point.minus(chord.times(clamp(point.dot(chord) / chord.dot(chord))));
      most = Math.max(most, off.dot(off));
    }
    return Math.max(0, Math.sqrt(most) - 8 * Math.ulp(start.length()));
  }

  /** Returns the shares of the two chords at which they are nearest. */
  private static double[] nearest(Track p, Track q) {
    Point d = p.end(1).minus(p.end(0));
    Point e = q.end(1).minus(q.end(0));
    Point r = q.end(0).minus(p.end(0));
    Point normal = d.cross(e);
    double s = clamp(r.cross(e).dot(normal) / normal.dot(normal));
    double t = clamp(d.times(s).minus(r).dot(e) / e.dot(e));
    return new double[] {clamp(e.times(t).plus(r).dot(d) / d.dot(d)), t};
  }

  private static double clamp(double share) {
    return share > 1 ? 1 : share > 0 ? share : 0;
  }
}
