package dev.locus.occt;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** The shape that a Boolean made, and who intersected what. Closing it closes the shape. */
public final class BooleanResult implements AutoCloseable {
  private final Shape shape;
  private final int locusPairs;
  private final int routedPairs;
  private final List<String> fallbacks;
  private final double fuzzyValue;
  private final Duration time;
  private final Duration locusTime;

  BooleanResult(
      Shape shape,
      int locusPairs,
      int routedPairs,
      List<String> fallbacks,
      double fuzzyValue,
      Duration time,
      Duration locusTime) {
    this.shape = shape;
    this.locusPairs = locusPairs;
    this.routedPairs = routedPairs;
    this.fallbacks = List.copyOf(fallbacks);
    this.fuzzyValue = fuzzyValue;
    this.time = time;
    this.locusTime = locusTime;
  }

  /** Returns this result with one more reason for a fallback, before the others. */
  BooleanResult after(String reason) {
    List<String> all = Stream.concat(Stream.of(reason), fallbacks.stream()).toList();
    return new BooleanResult(shape, locusPairs, routedPairs, all, fuzzyValue, time, locusTime);
  }

  /** Returns the shape. */
  public Shape shape() {
    return shape;
  }

  /** Returns the number of pairs that Locus's intersector solved. */
  public int locusPairs() {
    return locusPairs;
  }

  /** Returns the number of pairs that had a closed form. */
  public int routedPairs() {
    return routedPairs;
  }

  /** Returns a reason for each time that OCCT had to stand in for Locus. */
  public List<String> fallbacks() {
    return fallbacks;
  }

  /** Returns the fuzzy value that was used. Only OCCT's builder raises it, after a failed check. */
  public double fuzzyValue() {
    return fuzzyValue;
  }

  /** Returns the time of the operation; with OCCT's builder, without its check. */
  public Duration time() {
    return time;
  }

  /** Returns the time spent in Locus, summed over the threads. */
  public Duration locusTime() {
    return locusTime;
  }

  @Override
  public void close() {
    shape.close();
  }
}
