package dev.locus.tool.fit;

import dev.locus.geometry.NurbsCurve;
import dev.locus.tool.trace.Arc;
import dev.locus.tool.trace.Tracer;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Fits one edge with few long spans of high degree. */
public final class EdgeFitter {
  /** Higher degrees save few control points, and some CAD systems refuse them. */
  private static final int MAX_DEGREE = 9;

  /** The share of the tolerance by which each of the three curves may stray from the branch. */
  private static final double SHARE = 0.3;

  /** The share of the tolerance that making a joint C¹ may cost. */
  private static final double SMOOTHING = 0.15;

  /**
   * How often a span is halved only because it leaves a domain, and how often before it is moved.
   */
  private static final int MAX_RETRIES = 10;

  private static final int FREE_RETRIES = 3;

  /** Limits the work on a chain that is not continuous. */
  private static final int SEGMENTS_PER_TRACK = 24;

  /** A stretch under this share of the tolerance is within it, whatever its fit. */
  private static final double SHORTEST = 0.1;

  /** Spans are made this much shorter than the estimate, since one too long costs a halving. */
  private static final double CAUTION = 1.04;

  private final Carrier a;
  private final Carrier b;
  private final double tolerance;
  private final Route route;
  private final List<Segment> segments = new ArrayList<>();
  private final List<Span> spans = new ArrayList<>();
  private final int[] degrees = {1, 1, 1};
  private int budget;

  private EdgeFitter(Carrier a, Carrier b, List<List<Track>> runs, double tolerance) {
    this.a = a;
    this.b = b;
    this.tolerance = tolerance;
    route = new Route(a, b, runs);
    budget = SEGMENTS_PER_TRACK * (runs.stream().mapToInt(List::size).sum() + 4);
  }

  /**
   * Fits arcs that follow each other without a jump, in space or in any parameter. Each arc is
   * smooth, has some length, and gives parameters of the inputs' NURBS forms.
   */
  public static Fit fitArcs(Carrier a, Carrier b, List<? extends Arc> arcs, double tolerance) {
    List<List<Track>> runs = new ArrayList<>();
    for (Arc arc : arcs) {
      runs.add(Tracer.trace(arc, (point, speeds) -> speeds(a, b, point, speeds), tolerance));
    }
    return fit(a, b, runs, tolerance);
  }

  /** Takes the speeds of the inputs' own parameters for those of their NURBS forms. */
  private static void speeds(Carrier a, Carrier b, double[] point, double[] speeds) {
    double[] own = {a.own(0, point[3]), a.own(1, point[4]), b.own(0, point[5]), b.own(1, point[6])};
    Arrays.fill(speeds, 0);
    a.widen(own, 0, speeds, 3);
    b.widen(own, 2, speeds, 5);
  }

  /** Fits runs of tracks. A run stays on one polynomial piece of each input. */
  public static Fit fit(Carrier a, Carrier b, List<List<Track>> runs, double tolerance) {
    return new EdgeFitter(a, b, runs, tolerance).fit();
  }

  private Fit fit() {
    divide(0, route.length());
    for (int group = 0; group < 3; group++) {
      for (Segment segment : segments) {
        while (degrees[group] < MAX_DEGREE && !suffices(segment, group, degrees[group])) {
          degrees[group]++;
        }
      }
    }
    segments.forEach(segment -> check(segment, 0));
    double error = 0;
    for (Span span : spans) {
      error = Math.max(error, span.error);
    }
    Splicer splicer = new Splicer(spans, Math.min(SMOOTHING * tolerance, (tolerance - error) / 3));
    NurbsCurve curve = splicer.curve(0, 3);
    error += splicer.moved;
    NurbsCurve onA = splicer.curve(3, a.dimension());
    double moved = splicer.moved;
    NurbsCurve onB = splicer.curve(5, b.dimension());
    return new Fit(curve, onA, onB, error + Math.max(moved, splicer.moved));
  }

  /** Below degree 3 a span cannot keep its end tangents, so it must be all but exact. */
  private boolean suffices(Segment segment, int group, int degree) {
    return segment.error(group, degree) <= (degree < 3 ? Tracer.ACCURACY : SHARE) * tolerance;
  }

  private void divide(double from, double to) {
    Segment segment = new Segment(route, a, b, from, to);
    double excess = excess(segment);
    if (excess <= 1 || to - from <= SHORTEST * tolerance || budget-- <= 0) {
      segments.add(segment);
      return;
    }
    double middle = cut(from, to);
    // The error of a smooth stretch falls with its length to the power of the degree plus one.
    int parts = (int) Math.ceil(CAUTION * StrictMath.pow(excess, 1.0 / (MAX_DEGREE + 1)));
    if (parts == 3 && joints(from, to).length == 0) {
      middle = from + (to - from) / 3;
    }
    divide(from, middle);
    divide(middle, to);
  }

  /** Returns the error of the best span over a segment, as a multiple of what is allowed. */
  private double excess(Segment segment) {
    double error = 0;
    for (int group = 0; group < 3; group++) {
      error = Math.max(error, segment.error(group, MAX_DEGREE));
    }
    // A feature that is small enough to hide between the nodes has tracks of its own.
    double[] point = new double[Track.WIDTH];
    for (int leg = route.leg(segment.from) + 1;
        route.start(leg) < segment.to && error <= SHARE * tolerance;
        leg++) {
      route.evaluate(route.start(leg), point);
      error = Math.max(error, segment.distance(route.start(leg), point));
    }
    return error / (SHARE * tolerance);
  }

  /**
   * Returns the joint nearest to the middle, since smoothness is lost there, or else the middle.
   */
  private double cut(double from, double to) {
    double middle = 0.5 * (from + to);
    double[] joints = joints(from, to);
    double best = joints.length == 0 ? middle : joints[0];
    for (double joint : joints) {
      best = Math.abs(joint - middle) < Math.abs(best - middle) ? joint : best;
    }
    return best;
  }

  /** Returns the joints between two arc lengths that are not too close to either to matter. */
  private double[] joints(double from, double to) {
    double margin = Tracer.ACCURACY * tolerance;
    int first = Arrays.binarySearch(route.joints, from + margin);
    int last = Arrays.binarySearch(route.joints, to - margin);
    first = first < 0 ? -first - 1 : first;
    return Arrays.copyOfRange(route.joints, first, Math.max(first, last < 0 ? -last - 1 : last));
  }

  private void check(Segment segment, int retries) {
    double[] joints = joints(segment.from, segment.to);
    Span span = new Span(segment, degrees, a, b, tolerance, joints, false);
    boolean last = segment.to - segment.from <= SHORTEST * tolerance || budget <= 0;
    if (span.overhangs && (retries >= FREE_RETRIES || last)) {
      // Near a pole an angle can stray far, and hardly move the point.
      Span confined = new Span(segment, degrees, a, b, tolerance, joints, true);
      span = confined.error <= tolerance ? confined : span;
    }
    boolean again = !(span.error <= tolerance) || (span.overhangs && retries < MAX_RETRIES);
    if (again && !last) {
      budget--;
      double middle = cut(segment.from, segment.to);
      check(new Segment(route, a, b, segment.from, middle), retries + 1);
      check(new Segment(route, a, b, middle, segment.to), retries + 1);
    } else {
      spans.add(span);
      budget = span.error <= tolerance ? budget : 0; // The edge has failed; more work is wasted.
    }
  }
}
