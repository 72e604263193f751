package dev.locus;

import dev.locus.tool.job.Job;
import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/** Immutable settings for an intersection. Start from {@link #defaults}. */
public final class Options {
  private static final Options DEFAULTS =
      new Options(
          1e-7,
          Method.AUTO,
          Device.CPU,
          Runtime.getRuntime().availableProcessors(),
          Duration.ofMinutes(10),
          () -> false,
          done -> {});

  private final double tolerance;
  private final Method method;
  private final Device device;
  private final int threads;
  private final Duration timeout;
  private final BooleanSupplier cancelled;
  private final DoubleConsumer progress;

  private Options(
      double tolerance,
      Method method,
      Device device,
      int threads,
      Duration timeout,
      BooleanSupplier cancelled,
      DoubleConsumer progress) {
    if (!(tolerance > 0 && Double.isFinite(tolerance))) {
      throw new IllegalArgumentException("the tolerance must be positive, not " + tolerance);
    }
    if (threads < 1) {
      throw new IllegalArgumentException("there must be at least one thread, not " + threads);
    }
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("the time limit must be positive");
    }
    this.tolerance = tolerance;
    this.method = Objects.requireNonNull(method);
    this.device = Objects.requireNonNull(device);
    this.threads = threads;
    this.timeout = timeout;
    this.cancelled = Objects.requireNonNull(cancelled);
    this.progress = Objects.requireNonNull(progress);
  }

  /** Returns a tolerance of 1e-7, {@link Method#AUTO}, all processors and ten minutes. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /**
   * Sets the distance under which the inputs are in contact, and within which curves are fitted.
   */
  public Options withTolerance(double tolerance) {
    return new Options(tolerance, method, device, threads, timeout, cancelled, progress);
  }

  /** Sets the method. */
  public Options withMethod(Method method) {
    return new Options(tolerance, method, device, threads, timeout, cancelled, progress);
  }

  /** Sets where {@link Method#AFFINE} subdivides. The other methods do not read it. */
  public Options withDevice(Device device) {
    return new Options(tolerance, method, device, threads, timeout, cancelled, progress);
  }

  /** Sets the most threads to use, the caller's included. The result does not depend on it. */
  public Options withThreads(int threads) {
    return new Options(tolerance, method, device, threads, timeout, cancelled, progress);
  }

  /** Sets the time after which whatever is left is reported as unresolved. */
  public Options withTimeout(Duration timeout) {
    return new Options(tolerance, method, device, threads, timeout, cancelled, progress);
  }

  /**
   * Sets a flag that is polled from any thread. Once it is true, or the calling thread is
   * interrupted, the call ends with a {@link java.util.concurrent.CancellationException}.
   */
  public Options withCancellation(BooleanSupplier cancelled) {
    return new Options(tolerance, method, device, threads, timeout, cancelled, progress);
  }

  /** Sets a listener for the share of work done, from 0 to 1. Any thread may call it. */
  public Options withProgress(DoubleConsumer progress) {
    return new Options(tolerance, method, device, threads, timeout, cancelled, progress);
  }

  /** Returns the tolerance. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns the method. */
  public Method method() {
    return method;
  }

  /** Returns the device. */
  public Device device() {
    return device;
  }

  /** Returns the most threads to use. */
  public int threads() {
    return threads;
  }

  /** Returns the time limit. */
  public Duration timeout() {
    return timeout;
  }

  /** Returns the flag that cancels. */
  public BooleanSupplier cancellation() {
    return cancelled;
  }

  /** Returns the listener for progress. */
  public DoubleConsumer progress() {
    return progress;
  }

  /** Starts the clock for one call. */
  Job start() {
    return Job.start(tolerance, threads, timeout, cancelled, progress);
  }
}
