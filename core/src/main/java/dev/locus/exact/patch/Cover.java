package dev.locus.exact.patch;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Narrows down, by subdivision, where something may be. */
final class Cover {
  /** The search stops at this many parts, as it would along a whole curve of places. */
  private static final int MOST_PARTS = 64;

  private static final int MOST_LEVELS = 16;

  private Cover() {}

  /** Returns small parts that cover all places that pass a test, or nothing if there are none. */
  static <T> List<T> of(T whole, Function<T, List<T>> split, Predicate<T> test) {
    return of(whole, split, test, MOST_LEVELS);
  }

  /** Does the same, down to a given number of levels. */
  static <T> List<T> of(T whole, Function<T, List<T>> split, Predicate<T> test, int levels) {
    List<T> parts = Stream.of(whole).filter(test).toList();
    for (int level = 0; level < levels && parts.size() < MOST_PARTS; level++) {
      parts = parts.stream().flatMap(part -> split.apply(part).stream()).filter(test).toList();
    }
    return parts;
  }
}
