package dev.locus.surface.gap;

import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The closed-form implicit equation of a plane, quadric or torus (Yang 5.3), together with those of
 * its offsets: a polynomial F(p, h) that is (δ(p) − h) times a cofactor, where δ is the signed
 * distance. Points are in the surface's own frame.
 */
sealed interface Equation {

  /** Returns the equation that holds about some points in space, or null if there is none. */
  static @Nullable Equation of(Surface surface, List<Point> hull) {
    if (surface instanceof AnalyticSurface.Plane plane) {
      return new Flat(plane.frame());
    }
    if (surface instanceof AnalyticSurface.Sphere sphere) {
      return new Round(sphere.frame(), sphere.radius(), 1);
    }
    if (surface instanceof AnalyticSurface.Cylinder cylinder) {
      return new Round(cylinder.frame(), cylinder.radius(), 0);
    }
    if (surface instanceof AnalyticSurface.Torus torus) {
      return new Ring(torus.frame(), torus.majorRadius(), torus.minorRadius());
    }
    if (surface instanceof AnalyticSurface.Cone cone) {
      double cos = Math.cos(cone.halfAngle());
      double sin = Math.sin(cone.halfAngle());
      double[] levels =
          hull.stream()
              .mapToDouble(point -> cone.radius() * cos + cone.frame().coordinates(point).z() * sin)
              .sorted()
              .toArray();
      double nappe = Math.signum(levels[0]);
      double least = Math.max(levels[0], -levels[levels.length - 1]);
      return new Nappe(cone.frame(), cos, nappe * cone.radius() * cos, nappe * sin, least);
    }
    return null;
  }

  Frame frame();

  /** Returns the total degree of F. */
  int degree();

  double distance(Point p);

  double value(Point p, double h);

  /** Returns a bound on |F| for complex coordinates and h of at most a size. */
  double magnitude(double size);

  /**
   * Returns a lower bound on the cofactor for |h| up to a height; not positive if there is none.
   */
  double cofactor(double height);

  private static double square(double x) {
    return x * x;
  }

  /** A plane. */
  record Flat(Frame frame) implements Equation {
    @Override
    public int degree() {
      return 1;
    }

    @Override
    public double distance(Point p) {
      return p.z();
    }

    @Override
    public double value(Point p, double h) {
      return p.z() - h;
    }

    @Override
    public double magnitude(double size) {
      return 2 * size;
    }

    @Override
    public double cofactor(double height) {
      return 1;
    }
  }

  /** A sphere if z counts once, a cylinder if it does not count. */
  record Round(Frame frame, double radius, int zCounts) implements Equation {
    private double squares(Point p) {
      return square(p.x()) + square(p.y()) + zCounts * square(p.z());
    }

    @Override
    public int degree() {
      return 2;
    }

    @Override
    public double distance(Point p) {
      return Math.sqrt(squares(p)) - radius;
    }

    @Override
    public double value(Point p, double h) {
      return squares(p) - square(radius + h);
    }

    @Override
    public double magnitude(double size) {
      return 3 * square(size) + square(radius + size);
    }

    @Override
    public double cofactor(double height) {
      return radius - height;
    }
  }

  /** One nappe of a cone, cos·ρ = base + slope·z, where the right side is at least some value. */
  record Nappe(Frame frame, double cos, double base, double slope, double least)
      implements Equation {
    @Override
    public int degree() {
      return 2;
    }

    @Override
    public double distance(Point p) {
      return cos * Math.sqrt(square(p.x()) + square(p.y())) - base - slope * p.z();
    }

    @Override
    public double value(Point p, double h) {
      return square(cos * p.x()) + square(cos * p.y()) - square(base + slope * p.z() + h);
    }

    @Override
    public double magnitude(double size) {
      return 2 * square(size) + square(Math.abs(base) + 2 * size);
    }

    @Override
    public double cofactor(double height) {
      return least - height;
    }
  }

  /** A torus. */
  record Ring(Frame frame, double major, double minor) implements Equation {
    @Override
    public int degree() {
      return 4;
    }

    @Override
    public double distance(Point p) {
      return Math.sqrt(square(Math.sqrt(square(p.x()) + square(p.y())) - major) + square(p.z()))
          - minor;
    }

    @Override
    public double value(Point p, double h) {
      return square(p.dot(p) + square(major) - square(minor + h))
          - 4 * square(major) * (square(p.x()) + square(p.y()));
    }

    @Override
    public double magnitude(double size) {
      return square(3 * square(size) + square(major) + square(minor + size))
          + 8 * square(major * size);
    }

    @Override
    public double cofactor(double height) {
      return Math.max(0, minor - height) * (square(major) - square(minor + height));
    }
  }
}
