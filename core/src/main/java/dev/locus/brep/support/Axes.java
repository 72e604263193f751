package dev.locus.brep.support;

import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Point;

/** A frame as a file gives it: its vectors may be off by the rounding of their digits. */
public record Axes(Point origin, Point z, Point x, Point y) {
  /** Vectors that are orthonormal to this are used as they are. */
  private static final double EXACT = 1e-15;

  /** Returns the axes of a frame. */
  public static Axes of(Frame frame) {
    return new Axes(frame.origin(), frame.z(), frame.x(), frame.y());
  }

  /** Returns the nearest frame that keeps the direction of z, and the hand. */
  public Frame frame() {
    double stretch = Math.abs(x.dot(x) - 1) + Math.abs(y.dot(y) - 1) + Math.abs(z.dot(z) - 1);
    if (stretch + Math.abs(x.dot(y)) + Math.abs(y.dot(z)) + Math.abs(z.dot(x)) <= EXACT) {
      return new Frame(origin, x, y, z);
    }
    Point axis = Vectors.unit(z);
    Point second = Vectors.unit(axis.cross(x));
    return new Frame(origin, second.cross(axis), second.times(second.dot(y) < 0 ? -1 : 1), axis);
  }
}
