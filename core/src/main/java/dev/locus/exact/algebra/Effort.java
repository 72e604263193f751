package dev.locus.exact.algebra;

import dev.locus.tool.job.Job;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Meters the algebra of one task, in operations on machine words. An operation is charged before it
 * starts, so a hopeless one is refused at once. The count does not depend on the clock, so the same
 * input is refused on every machine. The meter belongs to the thread, which spares every arithmetic
 * method an argument.
 */
public final class Effort {
  /** The allowance of one task. An operation takes about a nanosecond. */
  static final double LIMIT = 6e9;

  /** The reason given when an allowance runs out. */
  public static final String TOO_LARGE = "the proof is past the size limit for exact arithmetic";

  /** About a millisecond. */
  private static final double BETWEEN_CHECKPOINTS = 1e6;

  private static final ThreadLocal<@Nullable Effort> CURRENT = new ThreadLocal<>();

  private final Job job;
  private double spent;
  private double nextCheckpoint;

  private Effort(Job job) {
    this.job = job;
  }

  /** Runs a task with a fresh allowance, under the time limit and cancellation of a job. */
  public static <T> T metered(Job job, Supplier<T> task) {
    Effort outer = CURRENT.get();
    CURRENT.set(new Effort(job));
    try {
      return task.get();
    } finally {
      if (outer == null) {
        CURRENT.remove();
      } else {
        CURRENT.set(outer);
      }
    }
  }

  /** Runs a task without charging the current one, with a fresh allowance if there is a meter. */
  public static <T> T apart(Supplier<T> task) {
    Effort outer = CURRENT.get();
    return outer == null ? task.get() : metered(outer.job, task);
  }

  /** Returns what the current task has been charged. */
  static double spent() {
    Effort effort = CURRENT.get();
    return effort == null ? 0 : effort.spent;
  }

  /** Charges work that is about to be done. Outside {@link #metered} it is free. */
  public static void spend(double operations) {
    Effort effort = CURRENT.get();
    if (effort == null) {
      return;
    }
    require(operations);
    effort.spent += operations;
    if (effort.spent >= effort.nextCheckpoint) {
      effort.nextCheckpoint = effort.spent + BETWEEN_CHECKPOINTS;
      effort.job.checkpoint();
    }
  }

  /** Refuses at once a task whose steps, charged one by one, would come to too much. */
  public static void require(double operations) {
    Effort effort = CURRENT.get();
    if (effort != null && effort.spent + operations > LIMIT) {
      throw new Undecided(TOO_LARGE);
    }
  }

  /** Lets the job end in the middle of an operation that has been charged already. */
  public static void checkpoint() {
    Effort effort = CURRENT.get();
    if (effort != null) {
      effort.job.checkpoint();
    }
  }

  /** Returns the cost of multiplying two integers, allocation included. */
  public static double product(double bits, double otherBits) {
    return 60 + bits * otherBits / 2048 + (bits + otherBits) / 16;
  }
}
