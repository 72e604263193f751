package dev.locus.occt.jni;

import dev.locus.occt.BooleanOperation;
import dev.locus.occt.Shape;
import dev.locus.occt.ShapeFormat;
import dev.locus.occt.StockIntersector;

/**
 * The native methods. Call {@link NativeLibrary#require} before any that takes no shape. Shapes go
 * by number, and enums by their order, which the C++ repeats.
 */
@SuppressWarnings("EnumOrdinal")
public final class Native {
  private static final int BINARY_BREP = 3;

  private Native() {}

  public static native String version();

  public static native void release(long shape);

  public static long read(ShapeFormat format, boolean binary, byte[] bytes) {
    return read(binary ? BINARY_BREP : format.ordinal(), bytes);
  }

  private static native long read(int format, byte[] bytes);

  public static byte[] write(ShapeFormat format, long shape) {
    return write(format.ordinal(), shape);
  }

  private static native byte[] write(int format, long shape);

  public static native double[] parts(long shape);

  public static native long build(double[] parts);

  public static native long buildGraph(double[] graph, long a, long b);

  public static int count(long shape, Shape.Kind kind) {
    return count(shape, kind.ordinal());
  }

  private static native int count(long shape, int kind);

  public static double[] members(long shape, Shape.Kind kind) {
    return members(shape, kind.ordinal());
  }

  private static native double[] members(long shape, int kind);

  public static native boolean isValid(long shape);

  public static native double volume(long shape, double relativeError);

  public static native double length(long shape);

  public static native double tolerance(long shape);

  public static native double[] bounds(long shape);

  public static native double size(long shape);

  public static native long moved(long shape, double[] motion);

  /** Returns 0 if there is nothing to tighten. */
  public static native long tightened(long shape);

  public static native long widened(long shape);

  public static native long toNurbs(long shape);

  public static native double[] mesh(long shape, double deflection, double angle);

  public static double[] intersect(StockIntersector which, long a, long b, double tolerance) {
    return intersect(which.ordinal(), a, b, tolerance);
  }

  private static native double[] intersect(int which, long a, long b, double tolerance);

  /** Returns the result, the number of routed pairs, and the nanoseconds that it took. */
  public static double[] operate(
      BooleanOperation operation,
      long a,
      long b,
      double fuzzy,
      int threads,
      Listener listener,
      boolean hooked) {
    return operate(operation.ordinal(), a, b, fuzzy, threads, listener, hooked);
  }

  private static native double[] operate(
      int operation, long a, long b, double fuzzy, int threads, Listener listener, boolean hooked);

  public static native boolean hooksAreReached(Listener listener);
}
