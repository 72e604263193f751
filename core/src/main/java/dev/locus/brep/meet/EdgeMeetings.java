package dev.locus.brep.meet;

import dev.locus.brep.CurveMap;
import dev.locus.brep.Polyline.Chord;
import dev.locus.brep.measure.Piercings;
import dev.locus.brep.measure.Tangency;
import dev.locus.brep.meet.Candidates.Pair;
import dev.locus.brep.numeric.Vectors;
import dev.locus.curves.CurveIntersector;
import dev.locus.geometry.Point;
import dev.locus.result.Intersection;
import dev.locus.result.Vertex;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a node wherever an edge of one operand meets an edge of the other. */
final class EdgeMeetings {
  /** The intersectors may read a gap of up to 1.6 tolerances as contact, and so must we. */
  static final double LENIENCE = 2;

  private static final int STRETCH_SAMPLES = 4;

  record Touch(double first, double second, boolean endsArc) {}

  record Touches(List<Touch> all, boolean resolved) {
    static final Touches NONE = new Touches(List.of(), true);
  }

  private EdgeMeetings() {}

  static void find(Network network, Candidates candidates, Job job) {
    for (Pair<Rail, Rail> pair : candidates.edges) {
      pair.first().covered |= runsAlong(pair.first(), pair.second());
      pair.second().covered |= runsAlong(pair.second(), pair.first());
    }
    List<Pair<Rail, Rail>> open =
        candidates.edges.stream().filter(p -> !p.first().covered && !p.second().covered).toList();
    List<Touches> found = job.map(open, pair -> ask(network, pair.first(), pair.second(), job));
    for (int i = 0; i < open.size(); i++) {
      Rail a = open.get(i).first();
      Rail b = open.get(i).second();
      for (Touch touch : found.get(i).all) {
        join(network, a, touch.first, b, touch.second, touch.endsArc);
      }
      if (!found.get(i).resolved) {
        Point where =
            a.curve().point(a.curve().nearest(b.curve().point(b.curve().range().at(0.5))));
        network.flaw(
            "two edges could not be intersected",
            where,
            Stream.concat(a.sheets.stream(), b.sheets.stream()).toList());
      }
    }
  }

  private static boolean runsAlong(Rail rail, Rail host) {
    if (!host.stopsAt(rail.stops.get(0).node())
        || !host.stopsAt(rail.stops.get(rail.stops.size() - 1).node())) {
      return false;
    }
    double[] samples = rail.curve().samples(STRETCH_SAMPLES);
    for (int i = 1; i < samples.length - 1; i++) {
      if (!host.curve().isWithin(rail.curve().point(samples[i]), rail.radius + host.radius)) {
        return false;
      }
    }
    return true;
  }

  /** Makes sure that two edges share a node in the zone in which they meet at some parameters. */
  static void join(Network network, Rail a, double s, Rail b, double t, boolean endsArc) {
    Point p = a.curve().point(s);
    Point q = b.curve().point(t);
    double reach = a.radius + b.radius;
    for (Rail.Stop stop : a.stops) {
      Node node = stop.node();
      if (b.stopsAt(node)) {
        double allowed = LENIENCE * Math.max(reach, node.radius);
        if (node.point().distance(p) <= allowed
            || (!endsArc && staysNear(a, s, stop.t(), b, allowed))) {
          return;
        }
      }
    }
    Node onA = nodeAt(a, p, reach);
    Node onB = nodeAt(b, q, reach);
    Node node =
        onA != null && onB != null
            ? Node.merge(onA, onB)
            : onA != null
                ? onA
                : onB != null
                    ? onB
                    : network.add(
                        new Node(
                            Vectors.between(p, q, a.radius / reach), Math.max(a.radius, b.radius)));
    if (!a.stopsAt(node)) {
      a.add(onB == null ? s : a.curve().nearest(node.point()), node, network.radii.least());
    }
    if (!b.stopsAt(node)) {
      b.add(onA == null ? t : b.curve().nearest(node.point()), node, network.radii.least());
    }
  }

  /** Returns the nearest node of an edge whose ball comes within a distance of a point, if any. */
  static @Nullable Node nodeAt(Rail rail, Point p, double distance) {
    Node nearest = null;
    for (Rail.Stop stop : rail.stops) {
      Node node = stop.node();
      double gap = node.point().distance(p);
      if (gap <= Math.max(node.radius, distance)
          && (nearest == null || gap < nearest.point().distance(p))) {
        nearest = node;
      }
    }
    return nearest;
  }

  /** Returns whether a range of an edge stays within a distance of another edge. */
  static boolean staysNear(Rail rail, double from, double to, Rail other, double allowed) {
    for (int k = 0; k < STRETCH_SAMPLES; k++) {
      if (!other
          .curve()
          .isWithin(
              rail.curve().point(from + (to - from) * (k + 0.45) / STRETCH_SAMPLES), allowed)) {
        return false;
      }
    }
    return true;
  }

  private static Touches ask(Network network, Rail a, Rail b, Job job) {
    job.checkpoint();
    double reach = a.radius + b.radius;
    return network.memo.of(
        Touches.class,
        a.edge(),
        b.edge(),
        reach,
        () -> touches(a.curve(), b.curve(), job.part(reach)));
  }

  static Touches touches(CurveMap a, CurveMap b, Job job) {
    if (!mayMeet(a, b, job.tolerance())) {
      return Touches.NONE;
    }
    if (a.isLine() && b.isLine()) {
      double[] shares = nearest(a.chords().get(0), b.chords().get(0));
      return new Touches(
          List.of(new Touch(a.range().at(shares[0]), b.range().at(shares[1]), false)), true);
    }
    Intersection found = CurveIntersector.intersect(a.curve(), b.curve(), job);
    List<Touch> touches = new ArrayList<>();
    for (int i = 0; i < found.vertices().size(); i++) {
      Vertex v = found.vertices().get(i);
      boolean endsArc = Piercings.endsArc(found, i);
      double first = v.a().parameters().get(0);
      double s = endsArc ? first : Tangency.of(a, first, b);
      touches.add(
          new Touch(s, s == first ? v.b().parameters().get(0) : b.nearest(a.point(s)), endsArc));
    }
    return new Touches(touches, found.unresolved().isEmpty());
  }

  private static boolean mayMeet(CurveMap a, CurveMap b, double reach) {
    List<Chord> others =
        b.chords().stream().filter(c -> Boxes.near(c.box(), a.box(), reach)).toList();
    for (Chord chord : a.chords()) {
      if (Boxes.near(chord.box(), b.box(), reach)) {
        for (Chord other : others) {
          double[] shares = nearest(chord, other);
          Point p = Vectors.between(chord.from(), chord.to(), shares[0]);
          if (p.distance(Vectors.between(other.from(), other.to(), shares[1]))
              <= reach + chord.sag() + other.sag()) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Returns the shares of the way along two chords at which they are nearest. */
  private static double[] nearest(Chord a, Chord b) {
    Point along = a.to().minus(a.from());
    Point other = b.to().minus(b.from());
    Point normal = along.cross(other);
    double free = b.from().minus(a.from()).cross(other).dot(normal) / normal.dot(normal);
    double s = Double.isNaN(free) ? 0 : Math.max(0, Math.min(1, free));
    double t = Vectors.shareOf(Vectors.between(a.from(), a.to(), s), b.from(), b.to());
    return new double[] {
      Vectors.shareOf(Vectors.between(b.from(), b.to(), t), a.from(), a.to()), t
    };
  }
}
