package dev.locus.models.oracle;

import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Face;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Pairs in general position, of about unit size and about the origin, so that most of them meet.
 */
final class GeneralPairs {
  private static final double TURN = 2 * Math.PI;

  private final SplittableRandom random;

  private GeneralPairs(SplittableRandom random) {
    this.random = random;
  }

  static List<Geometry> splines(SplittableRandom random) {
    GeneralPairs draw = new GeneralPairs(random);
    Frame frame = draw.frame();
    return List.of(draw.hills(frame), draw.hills(random.nextBoolean() ? frame : draw.frame()));
  }

  static List<Geometry> analytic(SplittableRandom random) {
    GeneralPairs draw = new GeneralPairs(random);
    return List.of(draw.surface(), draw.surface());
  }

  static List<Geometry> faces(SplittableRandom random) {
    GeneralPairs draw = new GeneralPairs(random);
    return List.of(draw.face(), random.nextBoolean() ? draw.face() : draw.surface());
  }

  static List<Geometry> curves(SplittableRandom random) {
    GeneralPairs draw = new GeneralPairs(random);
    return List.of(draw.curve(draw.frame()), random.nextBoolean() ? draw.face() : draw.surface());
  }

  private Point point(double reach) {
    return new Point(between(-reach, reach), between(-reach, reach), between(-reach, reach));
  }

  private double between(double low, double high) {
    return random.nextDouble(low, high);
  }

  private Frame frame() {
    Frame right = Frame.of(point(0.3), point(1), point(1));
    return random.nextBoolean()
        ? right
        : new Frame(right.origin(), right.y(), right.x(), right.z());
  }

  private Interval lengths() {
    return new Interval(between(-1.5, -0.7), between(0.7, 1.5));
  }

  private Interval angles() {
    double low = random.nextBoolean() ? 0 : between(-TURN, TURN);
    return new Interval(low, low + (random.nextInt(3) > 0 ? TURN : between(2, 6)));
  }

  private double[] knots(int degree, int size) {
    double[] knots = new double[size + degree + 1];
    Arrays.setAll(
        knots, k -> k <= degree ? 0 : k >= size ? size - degree : k - degree + between(-0.3, 0.3));
    return knots;
  }

  private double[] weights(int count) {
    return random.nextBoolean()
        ? random.doubles(count, 0.7, 1.4).toArray()
        : random.doubles(count).map(any -> 1).toArray();
  }

  private static double[] numbers(Point point) {
    return new double[] {point.x(), point.y(), point.z()};
  }

  private NurbsSurface hills(Frame frame) {
    int degreeU = random.nextInt(1, 5);
    int degreeV = random.nextInt(1, 5);
    int rows = degreeU + random.nextInt(1, 4);
    int columns = degreeV + random.nextInt(1, 4);
    Interval x = lengths();
    Interval y = lengths();
    double[][] points = new double[rows * columns][];
    for (int k = 0; k < points.length; k++) {
      int row = k / columns;
      points[k] =
          numbers(
              frame.point(
                  x.at(row / (rows - 1.0)),
                  y.at(k % columns / (columns - 1.0)),
                  between(-0.7, 0.7)));
    }
    return NurbsSurface.of(
        degreeU,
        degreeV,
        knots(degreeU, rows),
        knots(degreeV, columns),
        points,
        weights(points.length));
  }

  /** Returns a graph over the frame's z axis that keeps clear of it. */
  private NurbsCurve profile(Frame frame) {
    int degree = random.nextInt(1, 4);
    double[][] points = new double[degree + random.nextInt(1, 4)][];
    Interval z = lengths();
    Arrays.setAll(
        points, k -> numbers(frame.point(between(0.3, 1.2), 0, z.at(k / (points.length - 1.0)))));
    return NurbsCurve.of(degree, knots(degree, points.length), points, weights(points.length));
  }

  private Curve curve(Frame frame) {
    return switch (random.nextInt(4)) {
      case 0 -> new Conic.Ellipse(frame, between(0.4, 1.2), between(0.4, 1.2), angles());
      case 1 -> new Conic.Hyperbola(frame, between(0.2, 0.6), between(0.3, 0.8), lengths());
      case 2 -> new Conic.Parabola(frame, between(0.1, 0.6), lengths());
      default -> profile(new Frame(frame.origin(), frame.x(), frame.z(), frame.y()));
    };
  }

  private Surface surface() {
    Frame frame = frame();
    double radius = between(0.5, 1);
    return switch (random.nextInt(8)) {
      case 0 -> new AnalyticSurface.Plane(frame, lengths(), lengths());
      case 1 -> new AnalyticSurface.Cylinder(frame, radius, angles(), lengths());
      case 2 -> new AnalyticSurface.Cone(frame, radius, between(0.2, 1.2), angles(), lengths());
      case 3 ->
          new AnalyticSurface.Sphere(
              frame,
              radius,
              angles(),
              new Interval(-Math.PI / 2, random.nextBoolean() ? Math.PI / 2 : between(0, 1.4)));
      case 4 -> new AnalyticSurface.Torus(frame, radius, between(0.15, 0.45), angles(), angles());
      case 5 -> new AnalyticSurface.Revolution(frame, profile(frame), angles());
      case 6 -> {
        Point slant = frame.z().plus(point(0.3));
        yield new AnalyticSurface.Extrusion(
            curve(frame), slant.times(1 / slant.length()), lengths());
      }
      default -> hills(frame);
    };
  }

  private Face face() {
    Surface surface = surface();
    List<List<Curve>> loops = new ArrayList<>(List.of(loop(surface, 0.49)));
    if (random.nextBoolean()) {
      loops.add(loop(surface, 0.12));
    }
    return Face.of(surface, loops);
  }

  /** Returns a loop about the middle of a domain, whose radius is at most a share of that. */
  private List<Curve> loop(Surface surface, double share) {
    Interval u = surface.domainU();
    Interval v = surface.domainV();
    int kind = random.nextInt(4);
    if (kind == 0) {
      Frame centre =
          new Frame(
              new Point(u.at(0.5), v.at(0.5), 0),
              Frame.WORLD.x(),
              Frame.WORLD.y(),
              Frame.WORLD.z());
      return List.of(
          new Conic.Ellipse(centre, share * u.length(), share * v.length(), new Interval(0, TURN)));
    }
    double[][] corners = new double[kind == 1 ? 4 : 2 * random.nextInt(3, 6)][];
    double start = between(0, TURN);
    for (int k = 0; k < corners.length; k++) {
      double angle = start + TURN * k / corners.length;
      double reach = share * between(0.7, 1);
      double x = kind == 1 ? (k < 2 ? share : -share) : reach * Math.cos(angle);
      double y = kind == 1 ? (k % 3 == 0 ? share : -share) : reach * Math.sin(angle);
      corners[k] = new double[] {u.at(0.5 + x), v.at(0.5 + y)};
    }
    int degree = kind == 3 ? 2 : 1;
    List<Curve> loop = new ArrayList<>();
    for (int k = 0; k < corners.length; k += degree) {
      double[][] points = new double[degree + 1][];
      boolean backward = random.nextBoolean();
      for (int j = 0; j <= degree; j++) {
        points[backward ? degree - j : j] = corners[(k + j) % corners.length];
      }
      loop.add(NurbsCurve.of(degree, knots(degree, degree + 1), points));
    }
    return loop;
  }
}
