package dev.locus.occt;

import dev.locus.occt.file.PairLog;
import dev.locus.solid.Body;
import dev.locus.solid.Outcome;
import dev.locus.solid.RefusedException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A Boolean of shapes by Locus's own builder, and by OCCT's where that one cannot serve. */
final class OwnBuilder {
  private OwnBuilder() {}

  static BooleanResult apply(BooleanOperation operation, Shape a, Shape b, BooleanOptions options) {
    long start = System.nanoTime();
    BooleanOptions.Values values = options.values;
    Optional<Body> first = a.body();
    Optional<Body> second = b.body();
    if (first.isEmpty() || second.isEmpty()) {
      return new Attempts(operation, a, b, options).first();
    }
    try {
      Outcome outcome =
          values.booleans().apply(operation.kind(), List.of(first.get(), second.get()));
      PairLog.append(outcome);
      Duration time = Duration.ofNanos(System.nanoTime() - start);
      return new BooleanResult(
          Shape.of(outcome.body()),
          outcome.intersectedPairs(),
          outcome.closedFormPairs(),
          List.of(),
          values.fuzzy,
          time,
          time);
    } catch (RefusedException refusal) {
      Duration left = values.limits.timeout().minusNanos(System.nanoTime() - start);
      boolean noSolid = refusal.operand().isPresent();
      if (refusal.fault().isEmpty()
          || left.isNegative()
          || left.isZero()
          || !(noSolid || values.fallback)) {
        throw new OcctException(String.valueOf(refusal.getMessage()));
      }
      try {
        BooleanResult result = new Attempts(operation, a, b, options.withTimeout(left)).first();
        return noSolid
            ? result
            : result.after("Open CASCADE's builder made the result, since " + refusal.getMessage());
      } catch (OcctException alsoFailed) {
        throw new OcctException(String.valueOf(refusal.getMessage()));
      }
    }
  }
}
