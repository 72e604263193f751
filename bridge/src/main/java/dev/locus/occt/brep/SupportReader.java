package dev.locus.occt.brep;

import static dev.locus.brep.numeric.SplineAxis.POLE;

import dev.locus.brep.support.Axes;
import dev.locus.brep.support.CurveSupport;
import dev.locus.brep.support.Extent;
import dev.locus.brep.support.SplineKnots;
import dev.locus.brep.support.SurfaceSupport;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Point;

/** Reads the records of curves and surfaces. */
final class SupportReader {
  private static final int MOST_DEGREE = 25;

  /** OCCT itself nests no more than three records; each offset costs a fit. */
  private static final int DEEPEST = 8;

  private final Tokens in;

  SupportReader(Tokens in) {
    this.in = in;
  }

  CurveSupport curve(int dimension, int depth) {
    checkDepth(depth);
    return switch (in.integer("a type of curve", 1, 9)) {
      case 1 -> new CurveSupport.Line(in.point(dimension), in.direction(dimension));
      case 2 -> conic(CurveSupport.Shape.CIRCLE, dimension, false);
      case 3 -> conic(CurveSupport.Shape.ELLIPSE, dimension, true);
      case 4 -> conic(CurveSupport.Shape.PARABOLA, dimension, false);
      case 5 -> conic(CurveSupport.Shape.HYPERBOLA, dimension, true);
      case 6 -> {
        boolean rational = in.flag();
        int degree = degree();
        double[][] poles = poles(degree + 1, 1, dimension, rational);
        yield new CurveSupport.Spline(SplineKnots.bezier(degree), poles, rational, true);
      }
      case 7 -> spline(dimension);
      case 8 -> {
        double first = in.real();
        double last = in.real();
        yield new CurveSupport.Trimmed(curve(dimension, depth + 1), first, last);
      }
      default -> {
        double distance = in.real();
        Point axis = dimension == 3 ? in.direction(3) : Frame.WORLD.z();
        yield new CurveSupport.Offset(curve(dimension, depth + 1), distance, axis);
      }
    };
  }

  SurfaceSupport surface(int depth) {
    checkDepth(depth);
    return switch (in.integer("a type of surface", 1, 11)) {
      case 1 -> new SurfaceSupport.Elementary(SurfaceSupport.Shape.PLANE, axes(3), 0, 0);
      case 2 -> new SurfaceSupport.Elementary(SurfaceSupport.Shape.CYLINDER, axes(3), in.real(), 0);
      case 3 ->
          new SurfaceSupport.Elementary(SurfaceSupport.Shape.CONE, axes(3), in.real(), in.real());
      case 4 -> new SurfaceSupport.Elementary(SurfaceSupport.Shape.SPHERE, axes(3), in.real(), 0);
      case 5 ->
          new SurfaceSupport.Elementary(SurfaceSupport.Shape.TORUS, axes(3), in.real(), in.real());
      case 6 -> {
        Point direction = in.direction(3);
        yield new SurfaceSupport.Extruded(curve(3, depth + 1), direction);
      }
      case 7 -> {
        Point origin = in.point(3);
        Point direction = in.direction(3);
        yield new SurfaceSupport.Revolved(curve(3, depth + 1), origin, direction);
      }
      case 8 -> patch();
      case 9 -> spline();
      case 10 -> {
        Extent u = new Extent(in.real(), in.real(), false);
        Extent v = new Extent(in.real(), in.real(), false);
        yield new SurfaceSupport.Trimmed(surface(depth + 1), u, v);
      }
      default -> {
        double distance = in.real();
        yield new SurfaceSupport.Offset(surface(depth + 1), distance);
      }
    };
  }

  private void checkDepth(int depth) {
    if (depth > DEEPEST) {
      throw in.fault("curves or surfaces are nested more than " + DEEPEST + " deep");
    }
  }

  private CurveSupport conic(CurveSupport.Shape shape, int dimension, boolean twoRadii) {
    Axes axes = axes(dimension);
    double first = in.real();
    return new CurveSupport.Conical(shape, axes, first, twoRadii ? in.real() : first);
  }

  private Axes axes(int dimension) {
    Point origin = in.point(dimension);
    Point z = dimension == 3 ? in.direction(3) : Frame.WORLD.z();
    return new Axes(origin, z, in.direction(dimension), in.direction(dimension));
  }

  private int degree() {
    return in.integer("a degree", 1, MOST_DEGREE);
  }

  private CurveSupport spline(int dimension) {
    boolean rational = in.flag();
    boolean periodic = in.flag();
    int degree = degree();
    int size = in.count("poles", dimension);
    int knots = in.count("knots", 2);
    double[][] poles = poles(size, 1, dimension, rational);
    return new CurveSupport.Spline(knots(degree, periodic, knots, size), poles, rational, false);
  }

  private SurfaceSupport patch() {
    boolean rationalU = in.flag();
    boolean rationalV = in.flag();
    int m = degree();
    int n = degree();
    double[][] rows = poles(m + 1, n + 1, 3, rationalU || rationalV);
    return new SurfaceSupport.Spline(
        SplineKnots.bezier(m), SplineKnots.bezier(n), rows, rationalU, rationalV, true);
  }

  private SurfaceSupport spline() {
    boolean rationalU = in.flag();
    boolean rationalV = in.flag();
    boolean periodicU = in.flag();
    boolean periodicV = in.flag();
    int degreeU = degree();
    int degreeV = degree();
    int sizeU = in.count("poles", 3);
    int sizeV = in.count("poles", 3);
    int countU = in.count("knots", 2);
    int countV = in.count("knots", 2);
    double[][] rows = poles(sizeU, sizeV, 3, rationalU || rationalV);
    SplineKnots u = knots(degreeU, periodicU, countU, sizeU);
    SplineKnots v = knots(degreeV, periodicV, countV, sizeV);
    return new SurfaceSupport.Spline(u, v, rows, rationalU, rationalV, false);
  }

  private double[][] poles(int rows, int each, int dimension, boolean rational) {
    in.room("poles", (long) rows * each, dimension);
    double[][] poles = new double[rows][POLE * each];
    for (double[] row : poles) {
      for (int at = 0; at < row.length; at += POLE) {
        for (int c = 0; c < dimension; c++) {
          row[at + c] = in.real();
        }
        row[at + 3] = rational ? in.real() : 1;
        if (!(row[at + 3] > 0)) {
          throw in.fault("a weight is not positive");
        }
      }
    }
    return poles;
  }

  private SplineKnots knots(int degree, boolean periodic, int count, int poles) {
    double[] values = new double[count];
    int[] repeats = new int[count];
    for (int i = 0; i < count; i++) {
      values[i] = in.real();
      repeats[i] = in.integer("a multiplicity", 1, MOST_DEGREE + 1);
    }
    try {
      return new SplineKnots(degree, periodic, values, repeats, poles);
    } catch (IllegalArgumentException e) {
      throw in.fault(String.valueOf(e.getMessage()));
    }
  }
}
