package dev.locus.brep;

import dev.locus.brep.Polyline.Chord;
import dev.locus.brep.numeric.CurveFormula;
import dev.locus.brep.numeric.Vectors;
import dev.locus.brep.support.CurveSupport;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.tool.index.Boxes;
import java.util.List;

/** A range of a curve in space or in the plane, ready to be evaluated and searched. */
public final class CurveMap {
  private static final int MOST_STEPS = 24;
  private static final double FULL_TURN = 2 * Math.PI;

  private final CurveSupport support;
  private final Interval range;
  private final int dimension;
  private final Lazy<Curve> curve;
  private final Lazy<CurveFormula> formula = new Lazy<>(() -> CurveFormula.of(curve()));
  private final Lazy<List<Chord>> chords = new Lazy<>(() -> Polyline.of(this, degree()));
  private final Lazy<double[]> box = new Lazy<>(this::enclose);

  /** Cuts a range out of a support, in 2 or 3 dimensions. */
  public CurveMap(CurveSupport support, Interval range, int dimension) {
    this.support = support;
    this.range = range;
    this.dimension = dimension;
    curve = new Lazy<>(() -> support.over(range, dimension));
  }

  /** Returns the whole of a curve. */
  public static CurveMap of(Curve curve, int dimension) {
    return new CurveMap(CurveSupport.of(curve), curve.domain(), dimension);
  }

  /** Returns the straight line that is at two points at the ends of a range. */
  public static CurveMap segment(Point from, Point to, Interval range, int dimension) {
    Point direction = to.minus(from).times(1 / range.length());
    if (Math.abs(direction.length() - 1) * range.length()
        <= 0x1p8 * Math.ulp(from.length() + to.length())) {
      Point unit = Vectors.unit(direction);
      Point origin = from.minus(unit.times(range.low()));
      return new CurveMap(new CurveSupport.Line(origin, unit), range, dimension);
    }
    double[] knots = {range.low(), range.low(), range.high(), range.high()};
    double[][] ends = {Vectors.toArray(from, dimension), Vectors.toArray(to, dimension)};
    return of(NurbsCurve.of(1, knots, ends), dimension);
  }

  /** Returns the straight line in the plane that is exactly at two points at 0 and 1. */
  static CurveMap between(Point from, Point to) {
    double[][] ends = {Vectors.toArray(from, 2), Vectors.toArray(to, 2)};
    return of(NurbsCurve.of(1, new double[] {0, 0, 1, 1}, ends), 2);
  }

  /** Returns another range of the same support. */
  public CurveMap over(double from, double to) {
    return from == start() && to == end()
        ? this
        : new CurveMap(support, new Interval(from, to), dimension);
  }

  /** Returns what the curve is cut from. */
  public CurveSupport support() {
    return support;
  }

  /** Returns the range of the parameter. */
  public Interval range() {
    return range;
  }

  /** Returns the first parameter. */
  public double start() {
    return range.low();
  }

  /** Returns the last parameter. */
  public double end() {
    return range.high();
  }

  /** Returns the curve as the intersectors take it. */
  public Curve curve() {
    return curve.get();
  }

  /** Returns the degree of a polynomial that varies as much as the curve does between breaks. */
  public int degree() {
    return formula.get().degree();
  }

  /** Returns whether the curve is one straight segment, run through at a steady speed. */
  public boolean isLine() {
    return curve() instanceof NurbsCurve spline && spline.size() == 2 && !spline.isRational();
  }

  /** Returns the point at a parameter. */
  public Point point(double t) {
    double[] jet = new double[6];
    formula.get().at(t, jet);
    return Vectors.at(jet, 0);
  }

  /** Returns the derivative at a parameter. */
  public Point slope(double t) {
    double[] jet = new double[6];
    formula.get().at(t, jet);
    return Vectors.at(jet, 3);
  }

  /** Writes the point and the derivative: six numbers. */
  public void at(double t, double[] jet) {
    formula.get().at(t, jet);
  }

  /** Returns the ends of the pieces on which the curve is smooth, from its start to its end. */
  public double[] breaks() {
    double[] breaks = formula.get().breaks();
    breaks[0] = start();
    breaks[breaks.length - 1] = end();
    return breaks;
  }

  /** Returns chords that follow the curve from its start to its end. */
  public List<Chord> chords() {
    return chords.get();
  }

  /** Returns the length of the chords, which is a little under that of the curve. */
  public double roughLength() {
    double length = 0;
    for (Chord chord : chords()) {
      length += chord.from().distance(chord.to());
    }
    return length;
  }

  /** Returns a box around the curve, which the caller must not change. */
  public double[] box() {
    return box.get();
  }

  private double[] enclose() {
    if (curve() instanceof Conic.Ellipse ellipse) {
      return enclose(ellipse);
    }
    double[] all = chords().get(0).box();
    for (Chord chord : chords()) {
      all = Boxes.union(all, chord.box());
    }
    return all;
  }

  /** Each coordinate of an ellipse is extreme at the ends, or at angles half a turn apart. */
  private double[] enclose(Conic.Ellipse ellipse) {
    double[] all = Boxes.union(Boxes.around(point(start()), 0), Boxes.around(point(end()), 0));
    double[] centre = Vectors.toArray(ellipse.frame().origin(), 3);
    double[] x = Vectors.toArray(ellipse.frame().x().times(ellipse.radiusX()), 3);
    double[] y = Vectors.toArray(ellipse.frame().y().times(ellipse.radiusY()), 3);
    for (int c = 0; c < 3; c++) {
      double top = range.length() > FULL_TURN - 1e-9 ? 0 : Math.atan2(y[c], x[c]);
      double reach = Math.hypot(x[c], y[c]);
      all[c] = passes(top + Math.PI) ? centre[c] - reach : all[c];
      all[3 + c] = passes(top) ? centre[c] + reach : all[3 + c];
    }
    return Boxes.widened(all, 4 * Math.ulp(Boxes.magnitude(all) + ellipse.radiusX()));
  }

  private boolean passes(double angle) {
    return angle + FULL_TURN * Math.ceil((start() - 1e-9 - angle) / FULL_TURN) <= end();
  }

  /** Returns parameters that are spread over the curve: both ends, and some for each chord. */
  public double[] samples(int least) {
    List<Chord> all = chords();
    int each = Math.max(2, (least + all.size() - 1) / all.size());
    double[] samples = new double[each * all.size() + 1];
    for (int i = 0; i < samples.length - 1; i++) {
      Chord chord = all.get(i / each);
      samples[i] = chord.t0() + (chord.t1() - chord.t0()) * (i % each) / each;
    }
    samples[samples.length - 1] = end();
    return samples;
  }

  /** Returns the parameter at which the curve is nearest to a point. */
  public double nearest(Point p) {
    List<Chord> all = chords();
    double[] distances = new double[all.size()];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < distances.length; i++) {
      distances[i] = Vectors.distanceToSegment(p, all.get(i).from(), all.get(i).to());
      least = Math.min(least, distances[i] + all.get(i).sag());
    }
    double best = start();
    double bestDistance = Double.POSITIVE_INFINITY;
    for (int i = 0; i < distances.length; i++) {
      Chord chord = all.get(i);
      if (distances[i] - chord.sag() <= Math.min(least, bestDistance)) {
        double t = nearestOn(chord, p);
        double distance = point(t).distance(p);
        if (distance < bestDistance) {
          best = t;
          bestDistance = distance;
        }
      }
    }
    return best;
  }

  /** Returns the parameter at which the curve over one of its chords is nearest to a point. */
  public double nearestOn(Chord chord, Point p) {
    double width = chord.t1() - chord.t0();
    double t = chord.t0() + width * Vectors.shareOf(p, chord.from(), chord.to());
    double[] jet = new double[6];
    for (int step = 0; step < MOST_STEPS; step++) {
      at(t, jet);
      Point slope = Vectors.at(jet, 3);
      double change = p.minus(Vectors.at(jet, 0)).dot(slope) / slope.dot(slope);
      double next =
          Double.isNaN(change) ? t : Math.max(chord.t0(), Math.min(chord.t1(), t + change));
      boolean still = Math.abs(next - t) <= 1e-13 * width + Math.ulp(t);
      t = next;
      if (still) {
        break;
      }
    }
    return t;
  }

  /** Returns the distance from a point to the curve. */
  public double distance(Point p) {
    return point(nearest(p)).distance(p);
  }

  /** Returns whether the curve comes within a distance of a point. */
  public boolean isWithin(Point p, double distance) {
    return Boxes.near(box(), Boxes.around(p, 0), distance) && distance(p) <= distance;
  }
}
