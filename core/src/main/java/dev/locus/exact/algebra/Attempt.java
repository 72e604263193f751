package dev.locus.exact.algebra;

import dev.locus.job.Job;
import dev.locus.job.OutOfTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a metered task: its value, or why there is none.
 *
 * @param value null if the task was left undecided or ran out of time
 */
public record Attempt<T>(@Nullable T value, String reason) {

  /** Runs a task with a fresh allowance. */
  public static <T> Attempt<T> of(Job job, Supplier<T> task) {
    try {
      job.checkpoint();
      return new Attempt<>(Effort.metered(job, task), "");
    } catch (Undecided | OutOfTime stopped) {
      return new Attempt<>(null, String.valueOf(stopped.getMessage()));
    }
  }

  /** Runs a task for each of some patches, in parallel. */
  public static <T> Map<Integer, Attempt<T>> each(
      Job job, List<Integer> patches, IntFunction<T> task) {
    List<Attempt<T>> attempts = job.map(patches, index -> of(job, () -> task.apply(index)));
    Map<Integer, Attempt<T>> byPatch = new TreeMap<>();
    IntStream.range(0, patches.size()).forEach(k -> byPatch.put(patches.get(k), attempts.get(k)));
    return byPatch;
  }

  /** Returns some patches' values, or leaves the current task undecided as one of them was. */
  public static <T> List<T> values(Map<Integer, Attempt<T>> attempts, List<Integer> patches) {
    return patches.stream()
        .map(index -> Objects.requireNonNull(attempts.get(index)).orThrow())
        .toList();
  }

  private T orThrow() {
    if (value == null) {
      throw new Undecided(reason);
    }
    return value;
  }
}
