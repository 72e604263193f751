package dev.locus.brep.measure;

import dev.locus.brep.BrepFace;
import dev.locus.brep.Coedge;
import dev.locus.brep.CurveMap;
import dev.locus.brep.Polyline.Chord;
import dev.locus.brep.SurfaceMap;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.tool.index.Boxes;
import java.util.Arrays;
import java.util.List;

/**
 * The integrals over one face that its area and its share of a volume come from. By Green's theorem
 * each is an integral along the loops of an inner one along a parameter line. The inner goes span
 * by span; the outer is cut at the knots of the trace and of the surface, and then halved until two
 * rules agree.
 */
final class FaceIntegral {
  /** The area, the three coordinates of ∫ n dA, and ∫ (x − centre) · n dA. */
  private static final int SUMS = 5;

  private static final double RELATIVE_ERROR = 1e-9;
  private static final int MOST_HALVINGS = 7;
  private static final int BISECTIONS = 30;
  private static final Gauss COARSE = Gauss.of(5);
  private static final Gauss FINE = Gauss.of(7);

  private final SurfaceMap surface;
  private final Point centre;
  private final double size;
  private final double[] sums = new double[SUMS];
  private final double[] jet = new double[9];

  /** The axis of the inner integral, and its spans and rule. */
  private final int inner;

  private final double[] spans;
  private final double[] outerSpans;
  private final Gauss rule;

  FaceIntegral(BrepFace face) {
    surface = face.surface();
    double[] box = face.box();
    centre = Vectors.between(Vectors.at(box, 0), Vectors.at(box, 3), 0.5);
    size = Boxes.diameter(box);
    inner = cost(0) < cost(1) ? 0 : 1;
    spans = surface.breaks(inner);
    outerSpans = surface.breaks(1 - inner);
    rule = Gauss.of(nodes(inner));
    if (face.loops().isEmpty()) {
      Interval u = surface.range(0);
      Interval v = surface.range(1);
      Point corner = Vectors.of(u.high(), v.high());
      along(
          inner == 0 ? Vectors.of(u.high(), v.low()) : corner,
          inner == 0 ? corner : Vectors.of(u.low(), v.high()));
    }
    for (List<Coedge> loop : face.loops()) {
      for (int i = 0; i < loop.size(); i++) {
        along(loop.get(i).trace(), loop.get(i).reversed() ? -1 : 1);
        along(loop.get(i).exit(), loop.get((i + 1) % loop.size()).entry());
      }
    }
  }

  double area() {
    return Math.abs(sums[0]);
  }

  /** Returns the volume of the cone from a point to the face, on the side away from its normal. */
  double volumeFrom(Point apex) {
    return (sums[4] + centre.minus(apex).dot(Vectors.at(sums, 1))) / 3;
  }

  private int cost(int axis) {
    return nodes(axis) * (surface.breaks(axis).length - 1);
  }

  /** Enough to be exact for the volume of a polynomial span; others get more. */
  private int nodes(int axis) {
    if (surface.isPlane()) {
      return 1;
    }
    if (surface.surface() instanceof NurbsSurface spline) {
      return Math.max(4, (3 * surface.degree(axis) + 1) / 2 + (spline.isRational() ? 7 : 1));
    }
    boolean swept =
        surface.surface() instanceof AnalyticSurface.Revolution
            || surface.surface() instanceof AnalyticSurface.Extrusion;
    return surface.degree(axis) == 1 ? 2 : swept ? Math.max(12, 2 * surface.degree(axis)) : 8;
  }

  private void along(Point from, Point to) {
    if (Vectors.coordinate(from, 1 - inner) != Vectors.coordinate(to, 1 - inner)) {
      along(CurveMap.segment(from, to, new Interval(0, 1), 2), 1);
    }
  }

  private void along(CurveMap trace, int sense) {
    double[] box = trace.box();
    double width = box[4 - inner] - box[1 - inner];
    if (width <= 1e-14 * surface.range(1 - inner).length()) {
      return;
    }
    double factor = inner == 0 ? sense : -sense;
    if (surface.isPlane() && trace.isLine()) {
      add(rule(trace, trace.start(), trace.end(), rule), factor);
      return;
    }
    double[] breaks = trace.breaks();
    double from = trace.start();
    int next = 1;
    for (Chord chord : trace.chords()) {
      for (double cut : cuts(trace, chord)) {
        piece(trace, from, cut, factor, 0);
        from = cut;
      }
      if (chord.t1() >= breaks[next]) {
        piece(trace, from, chord.t1(), factor, 0);
        from = chord.t1();
        next = Math.min(next + 1, breaks.length - 1);
      }
    }
  }

  /** Returns where a chord's arc crosses the knots that the inner integral runs along. */
  private double[] cuts(CurveMap trace, Chord chord) {
    double a = Vectors.coordinate(chord.from(), 1 - inner);
    double b = Vectors.coordinate(chord.to(), 1 - inner);
    return Arrays.stream(outerSpans, 1, outerSpans.length - 1)
        .filter(knot -> a < knot != b < knot)
        .map(
            knot -> {
              double t0 = chord.t0();
              double t1 = chord.t1();
              if (trace.isLine()) {
                return t0 + (t1 - t0) * (knot - a) / (b - a);
              }
              for (int step = 0; step < BISECTIONS; step++) {
                double t = (t0 + t1) / 2;
                boolean before = Vectors.coordinate(trace.point(t), 1 - inner) < knot == a < knot;
                t0 = before ? t : t0;
                t1 = before ? t1 : t;
              }
              return t0;
            })
        .sorted()
        .toArray();
  }

  private void piece(CurveMap trace, double from, double to, double factor, int depth) {
    if (!(to > from)) {
      return;
    }
    double[] fine = rule(trace, from, to, FINE);
    double[] coarse = rule(trace, from, to, COARSE);
    double error =
        Math.abs(fine[4] - coarse[4]) / size + Vectors.at(fine, 1).distance(Vectors.at(coarse, 1));
    if (error + 0.01 * Math.abs(fine[0] - coarse[0]) <= RELATIVE_ERROR * size * size
        || depth == MOST_HALVINGS) {
      add(fine, factor);
    } else {
      piece(trace, from, (from + to) / 2, factor, depth + 1);
      piece(trace, (from + to) / 2, to, factor, depth + 1);
    }
  }

  private void add(double[] part, double factor) {
    for (int c = 0; c < SUMS; c++) {
      sums[c] += factor * part[c];
    }
  }

  private double[] rule(CurveMap trace, double from, double to, Gauss outer) {
    double[] part = new double[SUMS];
    double[] at = new double[6];
    for (int i = 0; i < outer.nodes.length; i++) {
      trace.at(from + (to - from) * outer.nodes[i], at);
      line(at[inner], at[1 - inner], (to - from) * outer.weights[i] * at[4 - inner], part);
    }
    return part;
  }

  /** Adds the inner integral, from the side of the rectangle up to some value. */
  private void line(double end, double level, double weight, double[] part) {
    double period = surface.period(inner);
    double last = spans[spans.length - 1];
    double turns =
        period > 0 && last - spans[0] > period * (1 - 1e-9)
            ? Math.floor((end - spans[0]) / period)
            : 0;
    if (turns != 0) {
      within(last, level, weight * turns, part);
    }
    within(end - turns * period, level, weight, part);
  }

  private void within(double end, double level, double weight, double[] part) {
    for (int k = 0; k == 0 || (k < spans.length - 1 && spans[k] < end); k++) {
      double width = (k == spans.length - 2 ? end : Math.min(end, spans[k + 1])) - spans[k];
      for (int i = 0; i < rule.nodes.length; i++) {
        double t = spans[k] + width * rule.nodes[i];
        surface.at(inner == 0 ? t : level, inner == 0 ? level : t, jet);
        double w = weight * width * rule.weights[i];
        double x = jet[4] * jet[8] - jet[5] * jet[7];
        double y = jet[5] * jet[6] - jet[3] * jet[8];
        double z = jet[3] * jet[7] - jet[4] * jet[6];
        part[0] += w * Math.sqrt(x * x + y * y + z * z);
        part[1] += w * x;
        part[2] += w * y;
        part[3] += w * z;
        part[4] +=
            w * (x * (jet[0] - centre.x()) + y * (jet[1] - centre.y()) + z * (jet[2] - centre.z()));
      }
    }
  }
}
