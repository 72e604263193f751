package dev.locus.tool.job;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** One call in progress. Immutable, so all its threads share it. */
public final class Job {
  /** Longer limits are cut to this, which keeps the deadline within a long. */
  private static final Duration FOREVER = Duration.ofDays(36_500);

  private final double tolerance;
  private final int threads;
  private final long deadline;
  private final BooleanSupplier cancelled;
  private final DoubleConsumer progress;

  private Job(
      double tolerance,
      int threads,
      long deadline,
      BooleanSupplier cancelled,
      DoubleConsumer progress) {
    this.tolerance = tolerance;
    this.threads = threads;
    this.deadline = deadline;
    this.cancelled = cancelled;
    this.progress = progress;
  }

  /** Starts a job, which interrupting the current thread also cancels. */
  public static Job start(
      double tolerance,
      int threads,
      Duration timeout,
      BooleanSupplier cancelled,
      DoubleConsumer progress) {
    Thread caller = Thread.currentThread();
    long nanos = (timeout.compareTo(FOREVER) < 0 ? timeout : FOREVER).toNanos();
    return new Job(
        tolerance,
        threads,
        System.nanoTime() + nanos,
        () -> caller.isInterrupted() || cancelled.getAsBoolean(),
        progress);
  }

  /** Starts a job on one thread, without a time limit. */
  public static Job of(double tolerance) {
    return start(tolerance, 1, FOREVER, () -> false, done -> {});
  }

  /** Returns a part of this job that has its own tolerance and one thread, and reports nothing. */
  public Job part(double partTolerance) {
    return new Job(partTolerance, 1, deadline, cancelled, done -> {});
  }

  /** Returns this job at another tolerance. */
  public Job withTolerance(double other) {
    return new Job(other, threads, deadline, cancelled, progress);
  }

  /** Returns this job without its time limit, for putting together what was found in time. */
  public Job withoutLimit() {
    return new Job(tolerance, threads, System.nanoTime() + FOREVER.toNanos(), cancelled, progress);
  }

  /** Returns this job, with its progress from 0 to 1 reported as a share of the whole. */
  public Job stage(double from, double to) {
    return new Job(
        tolerance,
        threads,
        deadline,
        cancelled,
        done -> progress.accept(from + done * (to - from)));
  }

  /** Returns this job with at least a second left, to put together what was found in time. */
  public Job withGrace() {
    long later = System.nanoTime() + Duration.ofSeconds(1).toNanos();
    return new Job(
        tolerance, threads, later - deadline > 0 ? later : deadline, cancelled, progress);
  }

  /** Returns the modelling tolerance ε. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns the most threads that the job may use. */
  public int threads() {
    return threads;
  }

  /**
   * Ends the work if it should not go on. Call it about once a millisecond.
   *
   * @throws CancellationException if the caller has cancelled
   * @throws OutOfTime if the time limit has passed
   */
  public void checkpoint() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException("the intersection was cancelled");
    }
    if (System.nanoTime() - deadline > 0) {
      throw new OutOfTime();
    }
  }

  /**
   * Applies a task to each item, in parallel, and reports progress. Results keep the order of the
   * items, so they do not depend on the threads. The first exception stops the rest and is
   * rethrown.
   */
  public <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> task) {
    return new ParallelMap<T, R>(items, task, progress).run(threads);
  }
}
