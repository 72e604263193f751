package dev.locus.occt;

import dev.locus.Options;
import dev.locus.occt.hook.Solver;
import dev.locus.occt.jni.Listener;
import dev.locus.occt.jni.Native;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One Boolean in progress: it answers OCCT's hooks, keeps the limits, and checks the result. */
final class BooleanRun implements Listener {
  /** The share of the progress that is left for the check. */
  private static final double CHECK_SHARE = 0.2;

  /** The fuzzy values that are tried after a failure, as shares of the smaller operand's size. */
  private static final double[] FUZZ = {1e-7, 1e-6, 1e-5};

  private static volatile boolean hooksWork;

  private final BooleanOperation operation;
  private final Shape a;
  private final Shape b;
  private final BooleanOptions.Values options;
  private final Thread caller = Thread.currentThread();
  private final long start = System.nanoTime();
  private final Queue<String> fallbacks = new ConcurrentLinkedQueue<>();
  private final Solver solver;

  BooleanRun(BooleanOperation operation, Shape a, Shape b, BooleanOptions options) {
    this.operation = operation;
    this.a = a;
    this.b = b;
    this.options = options.values;
    Options limits = this.options.limits.withCancellation(this::mustStop);
    // OCCT's threads work on several pairs at once, so each pair gets one.
    this.solver = new Solver(limits.withThreads(1));
  }

  BooleanResult run() {
    if (options.stock) {
      return attempt(a, b, options.fuzzy, false);
    }
    requireHooks();
    boolean stale = isStale(a) || isStale(b);
    try {
      Optional<BooleanResult> tight = stale ? retry(this::withTightOperands) : Optional.empty();
      return tight.orElseGet(this::withOperandsAsGiven);
    } catch (OcctException failure) {
      Optional<BooleanResult> result = stale ? Optional.empty() : retry(this::withTightOperands);
      for (double share : FUZZ) {
        result = result.or(() -> retry(() -> withFuzz(share)));
      }
      return result.or(() -> retry(() -> withStock(failure))).orElseThrow(() -> failure);
    }
  }

  /** Returns whether a shape's tolerance could hide more than the check can see. */
  private static boolean isStale(Shape shape) {
    return shape.tolerance() > ResultCheck.DEFLECTION * Native.size(shape.id());
  }

  private BooleanResult withOperandsAsGiven() {
    throwIfStopped();
    fallbacks.clear();
    return attempt(a, b, options.fuzzy, true);
  }

  private Optional<BooleanResult> retry(Supplier<Optional<BooleanResult>> way) {
    try {
      return options.check && !mustStop() ? way.get() : Optional.empty();
    } catch (OcctException again) {
      return Optional.empty(); // The first failure is the one to report.
    }
  }

  /** Imported parts often claim tolerances far above their errors, and those swallow features. */
  private Optional<BooleanResult> withTightOperands() {
    try (Shape tightA = tightened(a);
        Shape tightB = tightened(b)) {
      if (tightA == null && tightB == null) {
        return Optional.empty();
      }
      fallbacks.clear();
      return Optional.of(
          attempt(tightA == null ? a : tightA, tightB == null ? b : tightB, options.fuzzy, true));
    }
  }

  /**
   * Where faces cross at a small angle, a crack between two of them leaves a hole in the section.
   */
  private Optional<BooleanResult> withFuzz(double share) {
    double fuzzy = share * Math.min(Native.size(a.id()), Native.size(b.id()));
    if (!(fuzzy > options.fuzzy && fuzzy < share * ResultCheck.UNBOUNDED)) {
      return Optional.empty();
    }
    fallbacks.clear();
    return Optional.of(attempt(a, b, fuzzy, true));
  }

  private static @Nullable Shape tightened(Shape shape) {
    long id = Native.tightened(shape.id());
    return id == 0 ? null : new Shape(id);
  }

  private Optional<BooleanResult> withStock(OcctException failure) {
    if (!options.fallback || solver.solvedPairs() == 0) {
      return Optional.empty();
    }
    fallbacks.clear();
    fallbacks.add("the whole operation: with Locus, " + failure.getMessage());
    return Optional.of(attempt(a, b, options.fuzzy, false));
  }

  private void requireHooks() {
    if (!hooksWork && !Native.hooksAreReached(this)) {
      throwIfStopped();
      throw new OcctException(
          "Open CASCADE was loaded before Locus, which therefore cannot hook it; call"
              + " Occt.isAvailable() before any other library loads it");
    }
    hooksWork = true;
  }

  private BooleanResult attempt(Shape first, Shape second, double fuzzy, boolean hooked) {
    int solvedBefore = solver.solvedPairs();
    double[] outcome;
    try {
      int threads = options.limits.threads();
      outcome = Native.operate(operation, first.id(), second.id(), fuzzy, threads, this, hooked);
    } catch (OcctException e) {
      throwIfStopped();
      throw new OcctException("Open CASCADE could not build the result: " + e.getMessage());
    }
    Shape shape = new Shape((long) outcome[0]);
    try {
      throwIfStopped();
      if (options.check) {
        shape = valid(shape, hooked);
        Optional<String> fault = ResultCheck.fault(operation, a, b, shape, fuzzy);
        if (fault.isPresent()) {
          throw new OcctException(fault.get());
        }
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
    return solver.answer(request);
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

  private boolean mustStop() {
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
