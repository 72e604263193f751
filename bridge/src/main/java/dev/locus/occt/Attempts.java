package dev.locus.occt;

import dev.locus.occt.jni.Native;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The ways in which OCCT's builder is tried, in order, until a result passes the check. */
final class Attempts {
  /** The fuzzy values that are tried after a failure, as shares of the smaller operand's size. */
  private static final double[] FUZZ = {1e-7, 1e-6, 1e-5};

  /** A tolerance over this share of a shape's size could hide a fault from the check. */
  private static final double STALE = 1e-3;

  /** OCCT gives a half-space a box of about 1e100. */
  private static final double UNBOUNDED = 1e50;

  private final Shape a;
  private final Shape b;
  private final BooleanOptions.Values options;
  private final BooleanRun run;

  Attempts(BooleanOperation operation, Shape a, Shape b, BooleanOptions options) {
    this.a = a;
    this.b = b;
    this.options = options.values;
    run = new BooleanRun(operation, a, b, options);
  }

  /** Returns the first result that passes, or throws the failure of the operands as given. */
  BooleanResult first() {
    if (options.stock) {
      return run.withStock();
    }
    if (!run.hooksWork()) {
      return withoutHooks();
    }
    boolean stale = isStale(a) || isStale(b);
    try {
      Optional<BooleanResult> tight = stale ? tried(this::withTightOperands) : Optional.empty();
      return tight.orElseGet(() -> run.withLocus(a, b, options.fuzzy));
    } catch (OcctException failure) {
      Optional<BooleanResult> result = stale ? Optional.empty() : tried(this::withTightOperands);
      for (double share : FUZZ) {
        result = result.or(() -> tried(() -> withFuzz(share)));
      }
      return result.or(() -> tried(() -> withStock(failure))).orElseThrow(() -> failure);
    }
  }

  /** Without fallback, two solids get here only if their user has asked for the hooks. */
  private BooleanResult withoutHooks() {
    OcctException failure =
        new OcctException(
            "no hook reaches this Open CASCADE: it is linked with -Bsymbolic-functions, or was"
                + " loaded before Occt.isAvailable() was called");
    if (!options.fallback && isSolid(a) && isSolid(b)) {
      throw failure;
    }
    return run.withStockAfter(failure);
  }

  private static boolean isSolid(Shape shape) {
    return shape.body().filter(body -> body.volume() > 0).isPresent();
  }

  private static boolean isStale(Shape shape) {
    return shape.tolerance() > STALE * Native.size(shape.id());
  }

  private Optional<BooleanResult> tried(Supplier<Optional<BooleanResult>> way) {
    try {
      return options.check && !run.mustStop() ? way.get() : Optional.empty();
    } catch (OcctException notReported) {
      return Optional.empty();
    }
  }

  /** Imported parts often claim tolerances far above their errors, and those swallow features. */
  private Optional<BooleanResult> withTightOperands() {
    try (Shape tightA = tightened(a);
        Shape tightB = tightened(b)) {
      if (tightA == null && tightB == null) {
        return Optional.empty();
      }
      return Optional.of(
          run.withLocus(tightA == null ? a : tightA, tightB == null ? b : tightB, options.fuzzy));
    }
  }

  private static @Nullable Shape tightened(Shape shape) {
    long id = Native.tightened(shape.id());
    return id == 0 ? null : new Shape(id);
  }

  /** Where faces cross at a small angle, a crack beside one leaves a hole in the section. */
  private Optional<BooleanResult> withFuzz(double share) {
    double size = Math.min(Native.size(a.id()), Native.size(b.id()));
    return size < UNBOUNDED && share * size > options.fuzzy
        ? Optional.of(run.withLocus(a, b, share * size))
        : Optional.empty();
  }

  private Optional<BooleanResult> withStock(OcctException failure) {
    return options.fallback && run.hasUsedLocus()
        ? Optional.of(run.withStockAfter(failure))
        : Optional.empty();
  }
}
