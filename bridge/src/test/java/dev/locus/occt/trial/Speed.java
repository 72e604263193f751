package dev.locus.occt.trial;

import dev.locus.Options;
import dev.locus.models.solids.Edit;
import dev.locus.occt.BooleanOperation;
import dev.locus.occt.BooleanOptions;
import dev.locus.occt.BooleanResult;
import dev.locus.occt.Brep;
import dev.locus.occt.OcctException;
import dev.locus.occt.Shape;
import dev.locus.occt.ShapeFormat;
import dev.locus.solid.Body;
import dev.locus.solid.Booleans;
import dev.locus.solid.RefusedException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Times a whole cut, warm and in turn: Locus's with its check, and stock OCCT's without any. Locus
 * gets freshly read operands each time, so that nothing is left over from the run before.
 */
final class Speed {
  private static final int WARM_ROUNDS = 3;
  private static final int REPEATS = 3;
  private static final double SAME_VOLUME = 1e-3;

  /** Milliseconds that a user notices. */
  private static final double LONG = 100;

  private final Trials trials;
  private final boolean timed;
  private final List<Double> ratios = new ArrayList<>();

  private double leastOfLong = Double.NaN;

  private Speed(Trials trials, boolean timed) {
    this.timed = timed;
    this.trials = trials;
  }

  static boolean run(Trials trials) throws IOException {
    for (int round = 0; round < WARM_ROUNDS; round++) {
      cutAll(trials, false);
    }
    cutAll(trials, true);
    return true;
  }

  private static void cutAll(Trials trials, boolean timed) throws IOException {
    Speed known = new Speed(trials, timed);
    for (String name : KnownVolumes.names().stream().filter(trials::selects).toList()) {
      try (KnownVolumes pair = KnownVolumes.read(name)) {
        known.measure(name, pair.a(), pair.b());
      }
    }
    Speed modelling = new Speed(trials, timed);
    try (Stream<Path> cases = Files.list(Path.of(System.getProperty("locus.cases"), "modelling"))) {
      for (Path folder : cases.filter(Files::isDirectory).sorted().toList()) {
        if (trials.selects(folder.getFileName().toString())) {
          try (Shape a = Shape.read(folder.resolve("a.brep"));
              Shape b = Shape.read(folder.resolve("b.brep"))) {
            modelling.measure(folder.getFileName().toString(), a, b);
          }
        }
      }
    }
    Speed parts = new Speed(trials, timed);
    for (Map.Entry<String, Shape> sample :
        Samples.solids(trials.parts(), trials::selects).entrySet()) {
      Random random = trials.random(sample.getKey());
      try (Shape a = sample.getValue()) {
        for (Edit edit : List.of(Edit.DRILL, Edit.SPLIT, Edit.TURN)) {
          try (Shape b = Shape.of(edit.tool(fresh(a), random).orElseThrow())) {
            parts.measure(sample.getKey() + " " + edit, a, b);
          }
        }
      }
    }
    known.print("solids with known volumes");
    modelling.print("modelling cases");
    parts.print("edits of parts");
  }

  private void measure(String name, Shape a, Shape b) throws IOException {
    if (!timed) {
      warm(a, b);
      return;
    }
    BooleanOptions theirs = trials.options().withStockIntersector(true).withCheck(false);
    double locus = Double.POSITIVE_INFINITY;
    double stock = Double.POSITIVE_INFINITY;
    for (int i = 0; i < REPEATS; i++) {
      try (Shape first = Shape.of(fresh(a));
          Shape second = Shape.of(fresh(b));
          BooleanResult one =
              BooleanOperation.CUT.apply(first, second, trials.options().withFallback(false));
          BooleanResult other = BooleanOperation.CUT.apply(a, b, theirs)) {
        if (!(Math.abs(one.shape().volume() - other.shape().volume()) < SAME_VOLUME * a.volume())) {
          System.out.printf("%-34s the volumes differ%n", name);
          return;
        }
        locus = Math.min(locus, one.time().toNanos() / 1e6);
        stock = Math.min(stock, other.time().toNanos() / 1e6);
      } catch (OcctException e) {
        System.out.printf("%-34s %s%n", name, e.getMessage());
        return;
      }
    }
    System.out.printf(
        "%-34s Locus %8.1f ms  stock %8.1f ms  %6.2fx%n", name, locus, stock, stock / locus);
    ratios.add(stock / locus);
    leastOfLong = stock > LONG && !(leastOfLong < stock / locus) ? stock / locus : leastOfLong;
  }

  private static void warm(Shape a, Shape b) throws IOException {
    try {
      Booleans.defaults().withOptions(Options.defaults().withThreads(1)).cut(fresh(a), fresh(b));
    } catch (RefusedException e) {
      System.out.println("refused: " + e.getMessage());
    }
  }

  private static Body fresh(Shape shape) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    shape.write(text, ShapeFormat.BREP);
    return Brep.read(new ByteArrayInputStream(text.toByteArray()));
  }

  private void print(String what) {
    if (ratios.isEmpty()) {
      return;
    }
    System.out.printf(
        "%d %s on which both agree: %.2fx stock in the geometric mean, from %.2fx to %.2fx;"
            + " at least %.2fx where stock takes over 0.1 s%n",
        ratios.size(),
        what,
        Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(Double.NaN)),
        ratios.stream().min(Double::compare).orElse(Double.NaN),
        ratios.stream().max(Double::compare).orElse(Double.NaN),
        leastOfLong);
  }
}
