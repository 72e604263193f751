package dev.locus.occt.trial;

import dev.locus.occt.BooleanOperation;
import dev.locus.occt.BooleanOptions;
import dev.locus.occt.BooleanResult;
import dev.locus.occt.OcctException;
import dev.locus.occt.Shape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Real parts against copies of themselves, judged by the identities between the three volumes. */
final class TurnedCopies {
  private static final double VOLUME_ERROR = 1e-3;

  private final List<String> faults = new ArrayList<>();
  private boolean refused;
  private boolean fellBack;

  /** Runs common, fuse and cut. */
  private TurnedCopies(Shape a, Shape b, double volume, BooleanOptions options) {
    try {
      double common = volume(BooleanOperation.COMMON, a, b, options);
      agree(volume(BooleanOperation.FUSE, a, b, options) + common, 2 * volume, volume);
      if (faults.isEmpty()) {
        agree(volume(BooleanOperation.CUT, a, b, options) + common, volume, volume);
      }
    } catch (OcctException e) {
      refused = true;
      faults.add("refused: " + e.getMessage());
    }
  }

  private double volume(BooleanOperation operation, Shape a, Shape b, BooleanOptions options) {
    try (BooleanResult result = operation.apply(a, b, options)) {
      fellBack |= !result.fallbacks().isEmpty();
      if (!result.shape().isValid()) {
        faults.add(operation + " is not valid");
      }
      return result.shape().volume();
    }
  }

  private void agree(double found, double expected, double scale) {
    if (!(Math.abs(found - expected) <= VOLUME_ERROR * scale)) {
      faults.add("the volumes disagree by %.1e".formatted(Math.abs(found - expected) / scale));
    }
  }

  private char mark() {
    if (faults.isEmpty()) {
      return fellBack ? 'f' : '+';
    }
    return refused ? '-' : '!';
  }

  static boolean run(Trials trials) throws IOException {
    System.out.println(
        "Locus, then stock: + passes, f passes by fallback, - is refused, ! is wrong");
    StringBuilder locus = new StringBuilder();
    StringBuilder stock = new StringBuilder();
    for (Map.Entry<String, Shape> sample :
        Samples.solids(trials.parts(), trials::selects).entrySet()) {
      Random random = trials.random(sample.getKey());
      StringBuilder ours = new StringBuilder();
      StringBuilder theirs = new StringBuilder();
      try (Shape a = sample.getValue()) {
        double volume = a.volume();
        for (int i = 0; i < trials.count(); i++) {
          try (Shape b =
              trials.isAligned() ? Samples.alignedCopy(a, i, random) : Samples.copy(a, i, random)) {
            if (trials.runs("locus")) {
              TurnedCopies trial = new TurnedCopies(a, b, volume, trials.options());
              trials.report(sample.getKey() + "-" + i, trial.faults, a, b);
              ours.append(trial.mark());
            }
            if (trials.runs("stock")) {
              theirs.append(
                  new TurnedCopies(
                          a,
                          b,
                          volume,
                          trials.options().withStockIntersector(true).withCheck(false))
                      .mark());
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
