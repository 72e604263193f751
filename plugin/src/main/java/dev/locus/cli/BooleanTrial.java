package dev.locus.cli;

import dev.locus.Options;
import dev.locus.format.BadInput;
import dev.locus.models.solids.BooleanChain;
import dev.locus.models.solids.BooleanChain.Step;
import dev.locus.occt.Brep;
import dev.locus.solid.Body;
import dev.locus.solid.Booleans;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs generated chains of Booleans, prints each failure as it comes, and tallies them. */
record BooleanTrial(
    Options options, @Nullable Path saveFolder, boolean saveAll, ProgressBar bar, PrintWriter out) {

  /** Runs chains until there have been some Booleans, and returns whether all were right. */
  boolean run(long firstSeed, int count) {
    List<Double> times = new ArrayList<>();
    int refused = 0;
    int wrong = 0;
    for (long seed = firstSeed; times.size() < count; seed++) {
      for (Step step : BooleanChain.run(seed, Booleans.defaults().withOptions(options))) {
        times.add(1000 * step.seconds());
        boolean failed = !step.fault().isEmpty();
        refused += step.result() == null ? 1 : 0;
        wrong += failed && step.result() != null ? 1 : 0;
        if (failed) {
          bar.interject(
              () ->
                  out.println(
                      step.name()
                          + (step.result() == null ? ": refused: " : ": wrong: ")
                          + step.fault()));
        }
        if (saveFolder != null && (failed || saveAll)) {
          save(step, saveFolder.resolve(step.name()));
        }
      }
      bar.accept(Math.min(1, (double) times.size() / count));
    }
    bar.close();
    times.sort(null);
    out.println("             right     refused  wrong  median ms  worst ms");
    out.printf(
        "Booleans   %7d %11d %6d %10.1f %9.0f%n",
        times.size() - refused - wrong,
        refused,
        wrong,
        times.get(times.size() / 2),
        times.get(times.size() - 1));
    return refused + wrong == 0;
  }

  private static void save(Step step, Path folder) {
    try {
      Files.createDirectories(folder);
      Brep.write(step.a(), folder.resolve("a.brep"));
      Brep.write(step.b(), folder.resolve("b.brep"));
      Body result = step.result();
      if (result != null) {
        Brep.write(result, folder.resolve("result.brep"));
      }
    } catch (IOException e) {
      throw new BadInput(folder, e);
    }
  }
}
