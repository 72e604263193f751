package dev.locus.tool.trace;

import dev.locus.geometry.Point;
import dev.locus.tool.bezier.Bernstein;

/** An immutable Bézier curve in the seven numbers of a branch, over [0, 1]. */
public final class Track implements Arc {
  /** The numbers in one point. */
  public static final int WIDTH = 7;

  /** The place of the first parameter in a point. */
  public static final int PARAMETERS = 3;

  /** A foot that moves less than this has settled. */
  private static final double SETTLED = 1e-11;

  private final int degree;
  private final double[] control;

  /** Takes over two or more control points that follow each other in one array. */
  public Track(double[] control) {
    this.control = control;
    degree = control.length / WIDTH - 1;
  }

  /** Returns the point in space of seven numbers. */
  public static Point position(double[] point) {
    return new Point(point[0], point[1], point[2]);
  }

  /** Returns the degree. */
  public int degree() {
    return degree;
  }

  /** Returns one number of one control point. */
  public double control(int index, int channel) {
    return control[WIDTH * index + channel];
  }

  /** Returns a copy of the control points. */
  public double[] controls() {
    return control.clone();
  }

  /** Returns the Bernstein coefficients of one of the seven numbers. */
  public double[] channel(int channel) {
    double[] c = new double[degree + 1];
    for (int i = 0; i <= degree; i++) {
      c[i] = control[WIDTH * i + channel];
    }
    return c;
  }

  @Override
  public void evaluate(double t, double[] point) {
    double[] binomials = Bernstein.binomials(degree);
    System.arraycopy(control, 0, point, 0, WIDTH);
    double power = 1;
    for (int i = 1; i <= degree; i++) {
      power *= t;
      double factor = binomials[i] * power;
      for (int c = 0; c < WIDTH; c++) {
        point[c] = point[c] * (1 - t) + factor * control[WIDTH * i + c];
      }
    }
  }

  /** Returns the seven numbers at t. */
  public double[] at(double t) {
    double[] point = new double[WIDTH];
    evaluate(t, point);
    return point;
  }

  /** Returns the point in space at t. */
  public Point position(double t) {
    double[] binomials = Bernstein.binomials(degree);
    double x = control[0];
    double y = control[1];
    double z = control[2];
    double power = 1;
    for (int i = 1; i <= degree; i++) {
      power *= t;
      double factor = binomials[i] * power;
      x = x * (1 - t) + factor * control[WIDTH * i];
      y = y * (1 - t) + factor * control[WIDTH * i + 1];
      z = z * (1 - t) + factor * control[WIDTH * i + 2];
    }
    return new Point(x, y, z);
  }

  /** Returns the start of the track in space for end 0, its end for end 1. */
  public Point end(int end) {
    int at = WIDTH * degree * end;
    return new Point(control[at], control[at + 1], control[at + 2]);
  }

  /** Returns the derivative in space at t. */
  public Point velocity(double t) {
    double[] binomials = Bernstein.binomials(degree - 1);
    double x = 0;
    double y = 0;
    double z = 0;
    double power = degree;
    for (int i = 0, at = 0; i < degree; i++, at += WIDTH) {
      double factor = binomials[i] * power;
      x = x * (1 - t) + factor * (control[at + WIDTH] - control[at]);
      y = y * (1 - t) + factor * (control[at + WIDTH + 1] - control[at + 1]);
      z = z * (1 - t) + factor * (control[at + WIDTH + 2] - control[at + 2]);
      power *= t;
    }
    return new Point(x, y, z);
  }

  /** Returns the length of the control polygon in space, which is at least that of the track. */
  public double length() {
    double length = 0;
    for (int at = 0; at < WIDTH * degree; at += WIDTH) {
      double x = control[at + WIDTH] - control[at];
      double y = control[at + WIDTH + 1] - control[at + 1];
      double z = control[at + WIDTH + 2] - control[at + 2];
      length += Math.sqrt(x * x + y * y + z * z);
    }
    return length;
  }

  /** Returns the part between two parameters; it runs backwards if they fall. */
  public Track part(double from, double to) {
    if (from > to) {
      return part(to, from).reversed();
    }
    if (from == 0 && to == 1) {
      return this;
    }
    double[] part = control.clone();
    Bernstein.restrict(part, 0, degree, WIDTH, from, to);
    return new Track(part);
  }

  /** Returns the track run backwards. */
  public Track reversed() {
    double[] turned = new double[control.length];
    for (int i = 0; i <= degree; i++) {
      System.arraycopy(control, WIDTH * i, turned, WIDTH * (degree - i), WIDTH);
    }
    return new Track(turned);
  }

  /** Returns the parameter of the point nearest to a target, for a track that bends little. */
  public double foot(Point target) {
    Point chord = end(1).minus(end(0));
    double t = target.minus(end(0)).dot(chord) / chord.dot(chord);
    t = t > 1 ? 1 : t > 0 ? t : 0;
    for (int step = 0; step < 12; step++) {
      Point velocity = velocity(t);
      double next = t + target.minus(position(t)).dot(velocity) / velocity.dot(velocity);
      next = next > 1 ? 1 : next >= 0 ? next : next < 0 ? 0 : t;
      if (Math.abs(next - t) < SETTLED) {
        return next;
      }
      t = next;
    }
    return t;
  }
}
