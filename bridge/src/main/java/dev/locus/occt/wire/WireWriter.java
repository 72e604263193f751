package dev.locus.occt.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Writes a message. Each method returns this writer. */
public final class WireWriter {
  private double[] numbers = new double[64];
  private int size;

  public WireWriter reals(double... values) {
    if (size + values.length > numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * (size + values.length));
    }
    System.arraycopy(values, 0, numbers, size, values.length);
    size += values.length;
    return this;
  }

  public WireWriter flag(boolean value) {
    return reals(value ? 1 : 0);
  }

  public WireWriter point(Point p) {
    return reals(p.x(), p.y(), p.z());
  }

  /** Writes the length, then eight characters to a number. No eight of ASCII are a NaN. */
  public WireWriter text(String text) {
    byte[] bytes = text.getBytes(US_ASCII);
    double[] words = new double[(bytes.length + Double.BYTES - 1) / Double.BYTES];
    ByteBuffer.wrap(Arrays.copyOf(bytes, words.length * Double.BYTES))
        .order(ByteOrder.nativeOrder())
        .asDoubleBuffer()
        .get(words);
    return reals(bytes.length).reals(words);
  }

  @SuppressWarnings("EnumOrdinal") // The C++ enums have the same order.
  public WireWriter tag(Enum<?> tag) {
    return reals(tag.ordinal());
  }

  WireWriter interval(Interval range) {
    return reals(range.low(), range.high());
  }

  WireWriter frame(Frame frame) {
    return point(frame.origin()).point(frame.x()).point(frame.y()).point(frame.z());
  }

  public double[] toArray() {
    return Arrays.copyOf(numbers, size);
  }
}
