package dev.locus.cli;

import dev.locus.Options;
import dev.locus.format.CadFile;
import dev.locus.occt.BooleanOperation;
import dev.locus.occt.BooleanOptions;
import dev.locus.occt.BooleanResult;
import dev.locus.occt.Occt;
import dev.locus.occt.OcctException;
import dev.locus.occt.Shape;
import dev.locus.occt.file.PairLog;
import dev.locus.solid.Body;
import dev.locus.solid.Booleans;
import dev.locus.solid.Fault;
import dev.locus.solid.Outcome;
import dev.locus.solid.RefusedException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Applies one Boolean to some files: with Locus's builder, with OCCT's, or with one after the
 * other.
 */
final class Builders {
  /**
   * There is no result. The message names the reason, and where it can, the place and the faces.
   */
  static final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    final transient @Nullable Fault fault;

    Failure(String message, @Nullable Fault fault) {
      super(message);
      this.fault = fault;
    }
  }

  private final BooleanOperation operation;
  private final List<CadFile> operands;
  private final Options options;
  private final double fuzzy;
  private final boolean fallback;
  private final long start = System.nanoTime();

  Builders(
      BooleanOperation operation,
      List<CadFile> operands,
      Options options,
      double fuzzy,
      boolean fallback) {
    this.operation = operation;
    this.operands = operands;
    this.options = options;
    this.fuzzy = fuzzy;
    this.fallback = fallback;
  }

  /** Operands that are no solids go to OCCT's builder by right; a refusal, only as a fallback. */
  Product withLocus() throws Failure {
    List<Path> files = operands.stream().map(CadFile::file).toList();
    for (CadFile operand : operands) {
      if (operand.body().isEmpty()) {
        return withOcct(Optional.of(operand.file() + " is no bounded solid"));
      }
    }
    List<Body> bodies = operands.stream().map(CadFile::requireBody).toList();
    try {
      Booleans booleans = Booleans.defaults().withOptions(options).withFuzzyValue(fuzzy);
      Outcome outcome = booleans.apply(Booleans.Kind.valueOf(operation.name()), bodies);
      PairLog.append(outcome);
      return new Product.OfLocus(outcome, files);
    } catch (RefusedException refusal) {
      Fault fault =
          refusal
              .fault()
              .orElseThrow(() -> new Failure(String.valueOf(refusal.getMessage()), null));
      boolean noSolid = refusal.operand().isPresent();
      String reason =
          noSolid
              ? files.get(refusal.operand().getAsInt())
                  + " is no solid: "
                  + BodyText.of(fault, List.of())
              : BodyText.of(fault, files);
      if (!(noSolid || fallback) || !Occt.isAvailable()) {
        throw new Failure(reason, fault);
      }
      try {
        return withOcct(Optional.of(reason));
      } catch (Failure alsoFailed) {
        throw new Failure(reason, fault);
      }
    }
  }

  /** OCCT's builder takes the tools one by one. */
  Product withOcct(Optional<String> why) throws Failure {
    if (operation == BooleanOperation.SECTION && operands.size() > 2) {
      throw new Failure("with Open CASCADE's builder, a section takes two operands", null);
    }
    List<BooleanResult> steps = new ArrayList<>();
    try {
      Shape result = operands.get(0).shape();
      for (CadFile tool : operands.subList(1, operands.size())) {
        steps.add(operation.apply(result, tool.shape(), occtOptions()));
        result = steps.get(steps.size() - 1).shape();
      }
      double used = steps.stream().mapToDouble(BooleanResult::fuzzyValue).max().orElse(0);
      Product product =
          new Product.OfOcct(
              result,
              steps.stream().mapToInt(BooleanResult::locusPairs).sum(),
              steps.stream().mapToInt(BooleanResult::routedPairs).sum(),
              steps.stream().flatMap(step -> step.fallbacks().stream()).toList(),
              used > fuzzy ? used : 0,
              why);
      steps.remove(steps.size() - 1);
      return product;
    } catch (OcctException e) {
      throw new Failure(String.valueOf(e.getMessage()), null);
    } finally {
      steps.forEach(BooleanResult::close);
    }
  }

  private BooleanOptions occtOptions() {
    Duration left = options.timeout().minusNanos(System.nanoTime() - start);
    return BooleanOptions.defaults()
        .withOcctBuilder(true)
        .withThreads(options.threads())
        .withTimeout(left.isNegative() || left.isZero() ? Duration.ofNanos(1) : left)
        .withProgress(options.progress())
        .withFuzzyValue(fuzzy)
        .withFallback(fallback);
  }
}
