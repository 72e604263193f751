package dev.locus.exact.graph;

import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.tool.fit.Carrier;
import dev.locus.tool.fit.Fit;
import dev.locus.tool.spline.Knots;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Keeps fitted parameter curves in their domains. Near a pole one parameter hardly moves the point,
 * so a fit that is judged in space is free to swing far outside.
 */
final class Confinement {
  /** A parameter curve may leave its domain by this share of it, as it must along a boundary. */
  private static final double OVERHANG = 4e-8;

  /** About twice the highest degree of a fit. */
  private static final int SAMPLES_PER_SPAN = 20;

  private Confinement() {}

  /** Returns a fit whose swinging spans are clamped, with its error measured again if any were. */
  static Fit of(Fit fit, Carrier a, Carrier b) {
    NurbsCurve onA = confine(fit.a(), a);
    NurbsCurve onB = confine(fit.b(), b);
    if (onA.equals(fit.a()) && onB.equals(fit.b())) {
      return fit;
    }
    double error = Math.max(error(fit.curve(), onA, a), error(fit.curve(), onB, b));
    return new Fit(fit.curve(), onA, onB, Math.max(error, fit.error()));
  }

  private static NurbsCurve confine(NurbsCurve curve, Carrier carrier) {
    Knots knots = new Knots(curve.degree(), curve.knots(), "");
    double[][] points = curve.controlPoints();
    boolean moved = false;
    for (int span : knots.spans()) {
      List<Point> samples = samples(knots, span).mapToObj(curve::point).toList();
      for (int axis = 0; axis < carrier.dimension(); axis++) {
        Interval range = carrier.domain(axis);
        if (samples.stream()
            .map(axis == 0 ? Point::x : Point::y)
            .anyMatch(x -> Math.abs(range.clamp(x) - x) > OVERHANG * range.length())) {
          moved = true;
          for (int k = span - curve.degree(); k <= span; k++) {
            points[k][axis] = range.clamp(points[k][axis]);
          }
        }
      }
    }
    return moved ? NurbsCurve.of(curve.degree(), curve.knots(), points) : curve;
  }

  private static double error(NurbsCurve inSpace, NurbsCurve parameters, Carrier carrier) {
    Knots knots = new Knots(parameters.degree(), parameters.knots(), "");
    double error = 0;
    for (int span : knots.spans()) {
      for (double t : samples(knots, span).toArray()) {
        Point at = parameters.point(t);
        error = Math.max(error, carrier.point(at.x(), at.y()).distance(inSpace.point(t)));
      }
    }
    return error;
  }

  private static DoubleStream samples(Knots knots, int span) {
    Interval range = new Interval(knots.get(span), knots.get(span + 1));
    return IntStream.rangeClosed(0, SAMPLES_PER_SPAN)
        .mapToDouble(k -> range.at((double) k / SAMPLES_PER_SPAN));
  }
}
