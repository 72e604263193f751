package dev.locus.occt.trial;

import dev.locus.models.solids.Edit;
import dev.locus.occt.BooleanOptions;
import dev.locus.occt.Shape;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Real parts against tools that are made from them, with Locus and with stock OCCT. */
final class RealParts {
  /** Makes the tool with some index for a part, if there is one. */
  private interface Tools {
    Optional<Shape> of(Shape part, int index, Random random);
  }

  private RealParts() {}

  static boolean copies(Trials trials) throws IOException {
    return run(
        trials,
        (a, i, random) ->
            Optional.of(
                trials.isAligned()
                    ? Samples.alignedCopy(a, i, random)
                    : Samples.copy(a, i, random)));
  }

  static boolean edits(Trials trials) throws IOException {
    Edit[] edits = Edit.values();
    return run(
        trials,
        (a, i, random) ->
            edits[i % edits.length].tool(a.body().orElseThrow(), random).map(Shape::of));
  }

  private static boolean run(Trials trials, Tools tools) throws IOException {
    System.out.println(
        "Locus, then stock: + passes, f passes by fallback, - is refused, ! is wrong");
    BooleanOptions unaided = trials.options().withStockIntersector(true).withCheck(false);
    StringBuilder locus = new StringBuilder();
    StringBuilder stock = new StringBuilder();
    for (Map.Entry<String, Shape> sample :
        Samples.solids(trials.parts(), trials::selects).entrySet()) {
      Random random = trials.random(sample.getKey());
      StringBuilder ours = new StringBuilder();
      StringBuilder theirs = new StringBuilder();
      try (Shape a = sample.getValue()) {
        for (int i = 0; i < trials.count(); i++) {
          try (Shape b = tools.of(a, i, random).orElse(null)) {
            if (b != null && trials.runs("locus")) {
              Identities trial = new Identities(a, b, trials.options());
              trials.report(sample.getKey() + "-" + i, trial.faults, a, b);
              ours.append(trial.mark());
            }
            if (b != null && trials.runs("stock")) {
              theirs.append(new Identities(a, b, unaided).mark());
            }
          }
        }
      }
      System.out.printf("%-30s %s  %s%n", sample.getKey(), ours, theirs);
      locus.append(ours);
      stock.append(theirs);
    }
    return summarise(locus.toString(), stock.toString());
  }

  private static boolean summarise(String locus, String stock) {
    Tally kept = new Tally("that stock OCCT passes also pass with Locus");
    for (int i = 0; i < Math.min(locus.length(), stock.length()); i++) {
      if (stock.charAt(i) == '+') {
        kept.add("+f".indexOf(locus.charAt(i)) >= 0);
      }
    }
    rate(stock, "+", "pass with stock OCCT");
    rate(stock, "+-", "pass or are refused with stock OCCT");
    rate(locus, "+", "pass with Locus and need no fallback");
    double passing = rate(locus, "+f", "pass with Locus");
    return kept.print() + rate(locus, "+f-", "pass or are refused with Locus") == 2
        && passing >= 0.95;
  }

  private static double rate(String marks, String counted, String what) {
    Tally tally = new Tally(what);
    marks.chars().forEach(mark -> tally.add(counted.indexOf(mark) >= 0));
    return tally.print();
  }
}
