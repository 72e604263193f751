package dev.locus.curves;

import dev.locus.geometry.Conic;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.tool.bezier.Chebyshev;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** Curves and surfaces for tests, and changes to them that keep their shape. */
public final class Shapes {
  public static final Interval TURN = new Interval(0, 2 * Math.PI);

  private Shapes() {}

  /** Returns the Bézier curve over [0, 1] of a polynomial of at most the given degree. */
  public static NurbsCurve bezier(int degree, DoubleFunction<Point> polynomial) {
    Chebyshev nodes = Chebyshev.of(degree);
    double[] samples = new double[3 * (degree + 1)];
    for (int i = 0; i <= degree; i++) {
      System.arraycopy(numbers(polynomial.apply(nodes.node(i))), 0, samples, 3 * i, 3);
    }
    double[] flat = nodes.bernstein(nodes.series(samples, 3), 3);
    double[][] points = new double[degree + 1][];
    Arrays.setAll(points, i -> Arrays.copyOfRange(flat, 3 * i, 3 * i + 3));
    return spline(degree, points);
  }

  /** Returns the graph of a polynomial between two values of x. */
  public static NurbsCurve graph(int degree, double from, double to, DoubleUnaryOperator y) {
    Interval x = new Interval(from, to);
    return bezier(degree, t -> new Point(x.at(t), y.applyAsDouble(x.at(t)), 0));
  }

  /** Returns the polygon through points x, y, x, y and so on. */
  public static NurbsCurve polyline(double... xy) {
    double[][] points = new double[xy.length / 2][];
    Arrays.setAll(points, i -> new double[] {xy[2 * i], xy[2 * i + 1]});
    return spline(1, points);
  }

  public static NurbsCurve segment(Point from, Point to) {
    return spline(1, new double[][] {numbers(from), numbers(to)});
  }

  public static Curve circle(Point centre, Point axis, Point start, double radius) {
    return new Conic.Ellipse(Frame.of(centre, axis, start), radius, radius, TURN);
  }

  /** Returns a curve with even, clamped knots over [0, 1]. */
  public static NurbsCurve spline(int degree, double[][] points) {
    return NurbsCurve.of(degree, knots(degree, points.length), points);
  }

  public static double[] knots(int degree, int size) {
    double[] knots = new double[size + degree + 1];
    Arrays.setAll(knots, i -> Math.max(0, Math.min(1, (i - degree) / (double) (size - degree))));
    return knots;
  }

  /** Returns a planar curve that wanders over the unit square. */
  public static NurbsCurve scribble(Random random, int degree, int size, boolean rational) {
    double[][] points = new double[size][];
    double[] weights = new double[size];
    Arrays.setAll(points, i -> new double[] {random.nextDouble(), random.nextDouble()});
    Arrays.setAll(weights, i -> rational ? random.nextDouble(0.5, 2) : 1);
    return NurbsCurve.of(degree, knots(degree, size), points, weights);
  }

  /** Returns a bicubic over about the unit square, with heights up to an amplitude. */
  public static NurbsSurface hills(Random random, int size, double amplitude) {
    double[][] points = new double[size * size][];
    for (int i = 0; i < points.length; i++) {
      int row = i / size;
      points[i] =
          new double[] {
            (row + random.nextDouble(-0.2, 0.2)) / (size - 1),
            (i % size + random.nextDouble(-0.2, 0.2)) / (size - 1),
            random.nextDouble(-amplitude, amplitude)
          };
    }
    return NurbsSurface.of(3, 3, knots(3, size), knots(3, size), points);
  }

  public static Point direction(Random random) {
    Point any = new Point(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    return any.times(1 / any.length());
  }

  /** Returns a random rigid motion that carries the origin up to 1,000 units away. */
  public static UnaryOperator<Point> motion(Random random) {
    Point origin = direction(random).times(Math.pow(10, random.nextInt(4)));
    Frame frame = Frame.of(origin, direction(random), direction(random));
    return p -> frame.point(p.x(), p.y(), p.z());
  }

  public static NurbsCurve moved(NurbsCurve curve, UnaryOperator<Point> motion) {
    double[][] points = curve.controlPoints();
    for (int i = 0; i < points.length; i++) {
      double[] p = Arrays.copyOf(points[i], 3);
      points[i] = numbers(motion.apply(new Point(p[0], p[1], p[2])));
    }
    return NurbsCurve.of(curve.degree(), curve.knots(), points, curve.weights());
  }

  /** Inserts random knots, and half the time reverses the curve. */
  public static NurbsCurve disguised(NurbsCurve curve, Random random) {
    double[] knots = curve.knots();
    double[][] rows = new double[curve.size()][];
    Arrays.setAll(rows, i -> homogeneous(curve.controlPoints()[i], curve.weights()[i]));
    double[][] net = rows;
    for (int count = random.nextInt(3) * random.nextInt(12); count > 0; count--) {
      double t = curve.domain().at(random.nextDouble());
      net = inserted(curve.degree(), knots, net, t);
      knots = withKnot(knots, t);
    }
    boolean reverse = random.nextBoolean();
    double[][] points = new double[net.length][];
    double[] weights = new double[net.length];
    for (int i = 0; i < net.length; i++) {
      double[] row = net[reverse ? net.length - 1 - i : i];
      points[i] = new double[] {row[0] / row[3], row[1] / row[3], row[2] / row[3]};
      weights[i] = row[3];
    }
    knots = reverse ? Arrays.stream(knots).map(k -> -3 * k).sorted().toArray() : knots;
    return NurbsCurve.of(curve.degree(), knots, points, weights);
  }

  /** Moves a surface, inserts random knots in u, and exchanges u and v. */
  public static NurbsSurface disguised(NurbsSurface s, UnaryOperator<Point> motion, Random random) {
    double[][] net = new double[s.sizeU()][4 * s.sizeV()];
    for (int i = 0; i < s.sizeU(); i++) {
      for (int j = 0; j < s.sizeV(); j++) {
        double[] point = homogeneous(numbers(motion.apply(s.controlPoint(i, j))), s.weight(i, j));
        System.arraycopy(point, 0, net[i], 4 * j, 4);
      }
    }
    double[] knots = s.knotsU();
    for (int count = random.nextInt(5); count > 0; count--) {
      double t = s.domainU().at(random.nextDouble());
      net = inserted(s.degreeU(), knots, net, t);
      knots = withKnot(knots, t);
    }
    double[][] points = new double[net.length * s.sizeV()][];
    double[] weights = new double[points.length];
    for (int at = 0; at < points.length; at++) {
      double[] row = net[at % net.length];
      int j = 4 * (at / net.length);
      weights[at] = row[j + 3];
      points[at] = numbers(new Point(row[j], row[j + 1], row[j + 2]).times(1 / weights[at]));
    }
    return NurbsSurface.of(s.degreeV(), s.degreeU(), s.knotsV(), knots, points, weights);
  }

  private static double[][] inserted(int degree, double[] knots, double[][] net, double t) {
    double[][] longer = new double[net.length + 1][net[0].length];
    for (int i = 0; i < longer.length; i++) {
      double share =
          t <= knots[i] ? 0 : Math.min(1, (t - knots[i]) / (knots[i + degree] - knots[i]));
      for (int c = 0; c < net[0].length; c++) {
        double before = net[Math.max(i - 1, 0)][c];
        longer[i][c] = before + share * (net[Math.min(i, net.length - 1)][c] - before);
      }
    }
    return longer;
  }

  private static double[] withKnot(double[] knots, double t) {
    double[] longer = Arrays.copyOf(knots, knots.length + 1);
    longer[knots.length] = t;
    Arrays.sort(longer);
    return longer;
  }

  private static double[] homogeneous(double[] point, double weight) {
    double[] p = Arrays.copyOf(point, 3);
    return new double[] {p[0] * weight, p[1] * weight, p[2] * weight, weight};
  }

  public static double[] numbers(Point point) {
    return new double[] {point.x(), point.y(), point.z()};
  }
}
