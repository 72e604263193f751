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

  /** Runs fuse, common and cut. */
  private TurnedCopies(Shape a, Shape b, double volume, BooleanOptions options) {
    try {
      double common = volume(BooleanOperation.COMMON, a, b, options);
      double fuse = volume(BooleanOperation.FUSE, a, b, options);
      double cut = volume(BooleanOperation.CUT, a, b, options);
      double error =
          Math.max(Math.abs(fuse + common - 2 * volume), Math.abs(cut + common - volume));
      if (!(error <= VOLUME_ERROR * volume)) {
        faults.add("the volumes disagree by %.1e".formatted(error / volume));
      }
    } catch (OcctException e) {
      refused = true;
      faults.add("refused: " + e.getMessage());
    }
  }

  private double volume(BooleanOperation operation, Shape a, Shape b, BooleanOptions options) {
    try (BooleanResult result = operation.apply(a, b, options)) {
      fellBack |= !result.fallbacks().isEmpty();
      return result.shape().volume();
    }
  }

  static boolean run(Trials trials) throws IOException {
    Tally locus = new Tally("pass with Locus");
    Tally alone = new Tally("pass with Locus and need no fallback");
    Tally stock = new Tally("pass with stock OCCT");
    Tally kept = new Tally("that stock OCCT passes also pass with Locus");
    Tally honest = new Tally("that fail with Locus are refused");
    for (Map.Entry<String, Shape> sample : Samples.solids(trials::selects).entrySet()) {
      Random random = trials.random(sample.getKey());
      try (Shape a = sample.getValue()) {
        double volume = a.volume();
        StringBuilder marks = new StringBuilder();
        for (int i = 0; i < trials.count(); i++) {
          try (Shape b = Samples.copy(a, i, random)) {
            TurnedCopies ours = new TurnedCopies(a, b, volume, trials.options());
            TurnedCopies theirs =
                new TurnedCopies(a, b, volume, trials.options().withStockIntersector(true));
            boolean passed = trials.report(sample.getKey() + "-" + i, ours.faults, a, b);
            locus.add(passed);
            alone.add(passed && !ours.fellBack);
            stock.add(theirs.faults.isEmpty());
            if (theirs.faults.isEmpty()) {
              kept.add(passed);
            }
            if (!passed) {
              honest.add(ours.refused);
            }
            marks.append(' ').append(ours.mark()).append(theirs.mark());
          }
        }
        System.out.printf("%-28s%s%n", sample.getKey(), marks);
      }
    }
    System.out.println(
        "Locus, then stock: + passes, f passes by fallback, - is refused, ! is wrong");
    alone.print();
    stock.print();
    double rate = locus.print();
    return kept.print() + honest.print() == 2 && rate >= 0.95;
  }

  private char mark() {
    if (faults.isEmpty()) {
      return fellBack ? 'f' : '+';
    }
    return refused ? '-' : '!';
  }
}
