package dev.locus.faces;

import dev.locus.curves.zone.Arc;
import dev.locus.curves.zone.Meetings;
import dev.locus.curves.zone.Spans;
import dev.locus.curves.zone.Station;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.result.Vertex;
import dev.locus.result.VertexKind;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.job.Job;
import dev.locus.weld.Node;
import dev.locus.weld.Strand;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/**
 * Keeps the parts of one strand that lie in both faces. The strand is cut wherever it meets a
 * border, so between two cuts it runs along a border, or stays clear of all of them and any one
 * point tells its side.
 */
final class Trimmer {
  /** Where a border passes through the other part at less than this sine, ends reach no farther. */
  private static final double SHALLOWEST = 1.0 / 32;

  /** How uncertain a cut is: see {@link Node}. */
  private record Cut(double radius, double reach) {
    Cut or(Cut other) {
      return new Cut(Math.max(radius, other.radius), Math.max(reach, other.reach));
    }
  }

  /** A range in which the strand runs along a border of one part, within a band. */
  private record Along(boolean ofA, Border border, Interval range, double band) {}

  /** What is left of the strand. */
  final List<Strand> kept = new ArrayList<>();

  /** The points at which the strand only touches the faces. */
  final List<Node> touches = new ArrayList<>();

  /** Whether the strand's meetings with some border could not be decided. */
  boolean undecided;

  private final Strand strand;
  private final NurbsCurve curve;
  private final Part a;
  private final Part b;
  private final boolean yields;
  private final Job job;
  private final TreeMap<Double, Cut> found = new TreeMap<>();
  private final List<Along> alongs = new ArrayList<>();

  /**
   * Clips a strand.
   *
   * @param neighbours whether to drop what runs along borders of both parts: an edge they share
   * @param yields whether it is a curve of contact that the arcs of the borders may stand for
   */
  Trimmer(Strand strand, Part a, Part b, boolean neighbours, boolean yields, Job job) {
    this.yields = yields;
    this.strand = strand;
    this.curve = strand.edge().curve();
    this.a = a;
    this.b = b;
    this.job = job;
    found.put(curve.domain().low(), new Cut(strand.start().radius(), strand.start().reach()));
    found.put(curve.domain().high(), new Cut(strand.end().radius(), strand.end().reach()));
    Spans spans = Spans.of(curve);
    for (boolean ofA : new boolean[] {true, false}) {
      Part part = ofA ? a : b;
      if (part.isTrimmed() || neighbours) {
        double[] box = Boxes.widened(spans.box(), 2 * strand.tolerance());
        part.borders(box).forEach(border -> meet(spans, border, ofA));
      }
    }
    collect(neighbours);
  }

  private void meet(Spans spans, Border border, boolean ofA) {
    double band = border.band(strand.tolerance());
    Meetings meetings = Meetings.of(spans, border.spans(), job.part(band));
    undecided |= !meetings.undecided().isEmpty();
    for (Meetings.Touch touch : meetings.touches()) {
      double sine = sine(touch.station(), border, ofA);
      found.merge(touch.station().t(), new Cut(band, band / sine), Cut::or);
    }
    for (Arc arc : meetings.arcs()) {
      alongs.add(new Along(ofA, border, new Interval(arc.from(), arc.to()), band));
      found.merge(arc.from(), new Cut(band, band), Cut::or);
      found.merge(arc.to(), new Cut(band, band), Cut::or);
    }
  }

  /** Returns the sine at which a border passes through the other part. */
  private double sine(Station station, Border border, boolean ofA) {
    double sine = station.sine();
    if (a instanceof FacePart first && b instanceof FacePart second) {
      Point at = (ofA ? strand.edge().b() : strand.edge().a()).point(station.t());
      sine =
          Math.abs(
              (ofA ? second : first).normal(at).dot(Directions.along(border.curve(), station.u())));
    }
    return sine > SHALLOWEST ? sine : SHALLOWEST;
  }

  private void collect(boolean neighbours) {
    // Cuts that their own uncertainty cannot tell apart make one stop, from the first to the last.
    List<Interval> stops = new ArrayList<>();
    List<Cut> cuts = new ArrayList<>();
    found.forEach(
        (t, cut) -> {
          int last = stops.size() - 1;
          if (last >= 0 && isShort(stops.get(last).low(), t, cut.or(cuts.get(last)).radius)) {
            stops.set(last, new Interval(stops.get(last).low(), t));
            cuts.set(last, cut.or(cuts.get(last)));
          } else {
            stops.add(new Interval(t, t));
            cuts.add(cut);
          }
        });
    double[] bands = new double[stops.size() + 1];
    for (int i = 1; i < stops.size(); i++) {
      bands[i] = band((stops.get(i - 1).high() + stops.get(i).low()) / 2, neighbours);
    }
    double from = 0;
    Node start = strand.start();
    for (int i = 0; i < stops.size(); i++) {
      double before = bands[i];
      double after = bands[i + 1];
      if (before == after && before > 0) {
        continue;
      }
      double t = before > 0 ? outermost(stops.get(i), true) : outermost(stops.get(i), false);
      Node node = node(t, cuts.get(i));
      if (before > 0) {
        kept.add(strand.between(from, start, t, node).withTolerance(before));
      } else if (after == 0) {
        Part.clip(node, a, b, job).ifPresent(touches::add);
      }
      from = t;
      start = node;
    }
  }

  private boolean isShort(double from, double to, double length) {
    Point middle = curve.point((from + to) / 2);
    return middle.distance(curve.point(from)) + middle.distance(curve.point(to)) <= length;
  }

  /** Returns how far into a stop, from below or from above, the strand stays within both faces. */
  private double outermost(Interval stop, boolean upward) {
    double at = upward ? stop.low() : stop.high();
    while (at != (upward ? stop.high() : stop.low())) {
      double next = upward ? found.higherKey(at) : found.lowerKey(at);
      if (band((at + next) / 2, false) == 0) {
        break;
      }
      at = next;
    }
    return at;
  }

  /** Returns the tolerance of the strand at a parameter between cuts, or 0 if it is not kept. */
  private double band(double t, boolean neighbours) {
    double onA = 0;
    double onB = 0;
    for (Along along : alongs) {
      if (along.range.clamp(t) == t
          && (along.ofA ? a : b).isBesideArea(along.border, curve.point(t))) {
        onA = along.ofA ? Math.max(onA, along.band) : onA;
        onB = along.ofA ? onB : Math.max(onB, along.band);
      }
    }
    Vertex vertex = Strand.vertex(strand.edge(), t, VertexKind.JOINT);
    boolean inside =
        ((onA > 0 && !isLeftToBorder(t, true)) || a.contains(vertex.a()))
            && ((onB > 0 && !isLeftToBorder(t, false)) || b.contains(vertex.b()));
    boolean shared = neighbours && onA > 0 && onB > 0;
    return inside && !shared ? Math.max(strand.tolerance(), Math.max(onA, onB)) : 0;
  }

  /** A curve of contact that runs clear outside a face is found again as that of its border. */
  private boolean isLeftToBorder(double t, boolean ofA) {
    Job close = job.part(strand.tolerance() / 2);
    return yields
        && alongs.stream()
            .filter(along -> along.ofA == ofA)
            .noneMatch(along -> Meetings.foot(curve.point(t), along.border.spans(), close) != null);
  }

  private Node node(double t, Cut cut) {
    Interval domain = curve.domain();
    Vertex vertex =
        t == domain.low()
            ? strand.start().vertex()
            : t == domain.high()
                ? strand.end().vertex()
                : Strand.vertex(strand.edge(), t, VertexKind.BOUNDARY);
    return new Node(vertex, cut.radius, cut.reach);
  }
}
