package dev.locus.occt.wire;

import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Reads a message from start to end. */
public final class WireReader {
  private final double[] numbers;
  private int next;

  /** Reads from an array, which is not copied. */
  public WireReader(double[] numbers) {
    this.numbers = numbers;
  }

  public boolean hasMore() {
    return next < numbers.length;
  }

  public double real() {
    return numbers[next++];
  }

  public double[] reals(int count) {
    next += count;
    return Arrays.copyOfRange(numbers, next - count, next);
  }

  public int integer() {
    return (int) real();
  }

  public boolean flag() {
    return real() != 0;
  }

  public <T extends Enum<T>> T tag(Class<T> type) {
    return type.getEnumConstants()[integer()];
  }

  /** Reads a count of bytes, and those bytes, eight to a number. */
  public byte[] bytes() {
    int count = integer();
    int words = (count + Double.BYTES - 1) / Double.BYTES;
    ByteBuffer buffer = ByteBuffer.allocate(words * Double.BYTES).order(ByteOrder.nativeOrder());
    buffer.asDoubleBuffer().put(reals(words));
    return Arrays.copyOf(buffer.array(), count);
  }

  public Point point() {
    return new Point(real(), real(), real());
  }

  Interval interval() {
    return new Interval(real(), real());
  }

  /** Makes the axes orthonormal again, which a chain of placements may have disturbed. */
  Frame frame() {
    Point origin = point();
    Point x = point();
    Point y = point();
    Frame direct = Frame.of(origin, point(), x);
    return direct.y().dot(y) > 0
        ? direct
        : new Frame(origin, direct.x(), direct.y().times(-1), direct.z());
  }
}
