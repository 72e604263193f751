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

/** Times a whole fuse with Locus and with stock OCCT, warm and in turn, without the checks. */
final class Speed {
  private static final int REPEATS = 3;
  private static final double SAME_VOLUME = 1e-4;

  private final Trials trials;
  private final List<Double> ratios = new ArrayList<>();
  private final List<Double> builderShares = new ArrayList<>();

  private Speed(Trials trials) {
    this.trials = trials;
  }

  static boolean run(Trials trials) throws IOException {
    List<String> names =
        KnownVolumes.names().stream()
            .filter(n -> n.matches(".*(nurbs|slabs|spline|swept).*"))
            .filter(trials::selects)
            .toList();
    Speed nurbs = new Speed(trials);
    for (boolean warm : new boolean[] {false, true}) {
      for (String name : names) {
        try (KnownVolumes known = KnownVolumes.read(name)) {
          if (warm) {
            nurbs.measure(name, known.a(), known.b());
          } else {
            known.faults(trials.options().withCheck(false));
          }
        }
      }
    }
    Speed parts = new Speed(trials);
    for (Map.Entry<String, Shape> sample : Samples.solids(trials::selects).entrySet()) {
      try (Shape a = sample.getValue();
          Shape b = Samples.copy(a, 0, trials.random(sample.getKey()))) {
        parts.measure(sample.getKey(), a, b);
      }
    }
    nurbs.print("NURBS solids");
    parts.print("occt-misc parts");
    return true;
  }

  private void measure(String name, Shape a, Shape b) {
    BooleanOptions ours = trials.options();
    BooleanOptions theirs = ours.withStockIntersector(true);
    if (!bothRight(a, b, ours, theirs)) {
      return;
    }
    double locus = Double.POSITIVE_INFINITY;
    double stock = Double.POSITIVE_INFINITY;
    double share = 0;
    int pairs = 0;
    for (int i = 0; i < REPEATS; i++) {
      try (BooleanResult one = BooleanOperation.FUSE.apply(a, b, ours.withCheck(false));
          BooleanResult other = BooleanOperation.FUSE.apply(a, b, theirs.withCheck(false))) {
        stock = Math.min(stock, other.time().toNanos() / 1e6);
        if (one.time().toNanos() / 1e6 < locus) {
          locus = one.time().toNanos() / 1e6;
          share = 1 - one.locusTime().toNanos() / 1e6 / locus;
        }
        pairs = one.locusPairs();
      }
    }
    System.out.printf(
        "%-34s Locus %8.1f ms  stock %8.1f ms  %5.2fx  %5d pairs  builder %3.0f%%%n",
        name, locus, stock, stock / locus, pairs, 100 * share);
    if (pairs > 0) {
      ratios.add(stock / locus);
      builderShares.add(share);
    }
  }

  private static boolean bothRight(Shape a, Shape b, BooleanOptions ours, BooleanOptions theirs) {
    try (BooleanResult one = BooleanOperation.FUSE.apply(a, b, ours);
        BooleanResult other = BooleanOperation.FUSE.apply(a, b, theirs)) {
      return Math.abs(one.shape().volume() / other.shape().volume() - 1) < SAME_VOLUME;
    } catch (OcctException e) {
      return false;
    }
  }

  private void print(String what) {
    System.out.printf(
        "%d %s with work for Locus: %.2fx stock in the geometric mean, %.0f%% of the time in OCCT%n",
        ratios.size(),
        what,
        Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(Double.NaN)),
        100 * builderShares.stream().mapToDouble(x -> x).average().orElse(Double.NaN));
  }
}
