package dev.locus.exact.graph;

import dev.locus.geometry.Point;
import dev.locus.tool.trace.Track;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A point of the intersection on both inputs.
 *
 * @param domain on the input in whose parameters the proof was made
 * @param other on the other input
 */
public record Spot(Place domain, Place other) {

  /** Writes the seven numbers that the fitter takes, with the domain input as the first. */
  void write(double[] numbers) {
    Point point = domain.point();
    Arrays.fill(numbers, 0, Track.WIDTH, 0);
    numbers[0] = point.x();
    numbers[1] = point.y();
    numbers[2] = point.z();
    List<Double> first = domain.location().parameters();
    List<Double> second = other.location().parameters();
    IntStream.range(0, first.size()).forEach(k -> numbers[3 + k] = first.get(k));
    IntStream.range(0, second.size()).forEach(k -> numbers[5 + k] = second.get(k));
  }

  boolean continues(Spot next) {
    return domain.continues(next.domain) && other.continues(next.other);
  }
}
