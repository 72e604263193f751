package dev.locus.occt;

import dev.locus.Options;
import dev.locus.occt.hook.Solver;
import dev.locus.occt.jni.Listener;
import dev.locus.occt.jni.Native;
import dev.locus.solid.Body;
import dev.locus.solid.Booleans;
import dev.locus.solid.Fault;
import dev.locus.solid.RefusedException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;

/** One Boolean in progress: it answers OCCT's hooks, keeps the limits, and checks the result. */
final class BooleanRun implements Listener {
  /** The share of the progress that is left for the check. */
  private static final double CHECK_SHARE = 0.2;

  private static volatile boolean hooksWork;

  private final BooleanOperation operation;
  private final Shape a;
  private final Shape b;
  private final BooleanOptions.Values options;
  private final Thread caller = Thread.currentThread();
  private final long start = System.nanoTime();
  private final Queue<String> fallbacks = new ConcurrentLinkedQueue<>();
  private final Solver solver = new Solver();
  private final Options pairLimits;

  BooleanRun(BooleanOperation operation, Shape a, Shape b, BooleanOptions options) {
    this.operation = operation;
    this.a = a;
    this.b = b;
    this.options = options.values;
    // OCCT's threads work on several pairs at once, so each pair gets one.
    pairLimits = this.options.limits.withCancellation(this::mustStop).withThreads(1);
  }

  /** Builds the result of the operands, or of equal shapes, with Locus as the intersector. */
  BooleanResult withLocus(Shape first, Shape second, double fuzzy) {
    throwIfStopped();
    fallbacks.clear();
    return attempt(first, second, fuzzy, true);
  }

  /** Builds the result with OCCT's own intersector. */
  BooleanResult withStock() {
    return attempt(a, b, options.fuzzy, false);
  }

  /** Does as {@link #withStock}, and reports that as a fallback. */
  BooleanResult withStockAfter(OcctException failure) {
    fallbacks.clear();
    return withStock().after("the whole operation: with Locus, " + failure.getMessage());
  }

  /** Returns whether Locus has had any say in the results so far. */
  boolean hasUsedLocus() {
    return solver.solvedPairs() > 0;
  }

  boolean hooksWork() {
    hooksWork = hooksWork || Native.hooksAreReached(this);
    throwIfStopped();
    return hooksWork;
  }

  private BooleanResult attempt(Shape first, Shape second, double fuzzy, boolean hooked) {
    int solvedBefore = solver.solvedPairs();
    double[] outcome;
    try {
      int threads = options.limits.threads();
      outcome = Native.operate(operation, first.id(), second.id(), fuzzy, threads, this, hooked);
    } catch (OcctException e) {
      throwIfStopped();
      throw new OcctException(
          "Open CASCADE could not build the result: "
              + Alerts.inWords(String.valueOf(e.getMessage())));
    }
    Shape shape = new Shape((long) outcome[0]);
    try {
      throwIfStopped();
      if (options.check) {
        shape = valid(shape, hooked);
        check(shape, fuzzy);
      }
      options.progress.accept(1);
    } catch (RuntimeException e) {
      shape.close();
      throw e;
    }
    List<String> reasons = new ArrayList<>(fallbacks);
    reasons.sort(null);
    int solved = solver.solvedPairs() - solvedBefore;
    Duration time = Duration.ofNanos((long) outcome[2]);
    return new BooleanResult(shape, solved, (int) outcome[1], reasons, fuzzy, time, solver.time());
  }

  /** Most wrong results are valid, so a result is also compared with its operands. */
  private void check(Shape result, double fuzzy) {
    Optional<Body> first = a.body();
    Optional<Body> second = b.body();
    if (first.isPresent() && second.isPresent()) {
      Body made =
          result.body().orElseThrow(() -> new OcctException("the result has faulty geometry"));
      Options limits = options.limits.withCancellation(this::isCancelled);
      try {
        Optional<Fault> fault =
            Booleans.defaults()
                .withOptions(limits)
                .withFuzzyValue(fuzzy)
                .check(operation.kind(), first.get(), second.get(), made);
        if (fault.isPresent()) {
          throw new OcctException(fault.get().toString());
        }
      } catch (RefusedException late) {
        throw new OcctException(String.valueOf(late.getMessage()));
      }
    }
  }

  /** Returns the shape if it is valid, or else closes it and returns a mended copy. */
  private Shape valid(Shape shape, boolean mend) {
    if (shape.isValid()) {
      return shape;
    }
    if (mend) {
      try (shape) {
        return valid(new Shape(Native.widened(shape.id())), false);
      }
    }
    shape.close();
    String blame =
        !a.isValid()
            ? ", nor is the first operand"
            : !b.isValid() ? ", nor is the second operand" : "";
    throw new OcctException("the result is not a valid shape" + blame);
  }

  @Override
  public double[] answer(double[] request) {
    return solver.answer(request, pairLimits);
  }

  @Override
  public void fellBack(String reason) {
    fallbacks.add(reason);
  }

  @Override
  public boolean proceed(double done) {
    options.progress.accept(done * (1 - CHECK_SHARE));
    return !mustStop();
  }

  boolean mustStop() {
    return isCancelled() || isLate() || (!options.fallback && !fallbacks.isEmpty());
  }

  private boolean isCancelled() {
    return caller.isInterrupted() || options.cancelled.getAsBoolean();
  }

  private boolean isLate() {
    return Duration.ofNanos(System.nanoTime() - start).compareTo(options.limits.timeout()) > 0;
  }

  private void throwIfStopped() {
    if (isCancelled()) {
      throw new CancellationException("the operation was cancelled");
    }
    if (isLate()) {
      throw new OcctException("the time limit has passed");
    }
    if (mustStop()) {
      throw new OcctException("Locus could not resolve " + fallbacks.peek());
    }
  }
}
