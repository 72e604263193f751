package dev.locus.exact.algebra;

import dev.locus.tool.job.Job;
import dev.locus.tool.job.OutOfTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a metered task: its value, or why there is none.
 *
 * @param value null if the task was left undecided or ran out of time
 * @param spent the work that it did
 */
public record Attempt<T>(@Nullable T value, String reason, double spent) {
  /** All tasks of a stage together may take this many allowances, and a little more for each. */
  private static final double ALLOWANCES = 1;

  private static final double ALLOWANCE_PER_TASK = 0.01;

  /** Runs a task with a fresh allowance. */
  public static <T> Attempt<T> of(Job job, Supplier<T> task) {
    return Effort.metered(
        job,
        () -> {
          try {
            job.checkpoint();
            return new Attempt<>(task.get(), "", Effort.spent());
          } catch (Undecided | OutOfTime stopped) {
            return new Attempt<>(null, String.valueOf(stopped.getMessage()), Effort.spent());
          }
        });
  }

  /**
   * Runs a task for each of some patches, in parallel. They go in rounds of doubling size, and once
   * the rounds so far have asked for too much, the rest are refused untried. So a hopeless problem
   * ends soon, and at the same point on any number of threads.
   */
  public static <T> Map<Integer, Attempt<T>> each(
      Job job, List<Integer> patches, IntFunction<T> task) {
    Map<Integer, Attempt<T>> attempts = new TreeMap<>();
    double left = Effort.LIMIT * (ALLOWANCES + ALLOWANCE_PER_TASK * patches.size());
    for (int from = 0; from < patches.size(); from = 2 * from + 1) {
      List<Integer> round = patches.subList(from, Math.min(patches.size(), 2 * from + 1));
      Job stage =
          job.stage(
              (double) from / patches.size(), (double) (from + round.size()) / patches.size());
      List<Attempt<T>> outcomes =
          left < 0
              ? Collections.nCopies(round.size(), new Attempt<>(null, Effort.TOO_LARGE, 0))
              : stage.map(round, index -> of(job, () -> task.apply(index)));
      for (int k = 0; k < round.size(); k++) {
        Attempt<T> outcome = outcomes.get(k);
        attempts.put(round.get(k), outcome);
        left = outcome.reason.equals(Effort.TOO_LARGE) ? -1 : left - outcome.spent;
      }
    }
    return attempts;
  }

  /** Returns the value, or leaves the current task undecided for the same reason. */
  public T orThrow() {
    if (value == null) {
      throw new Undecided(reason);
    }
    return value;
  }
}
