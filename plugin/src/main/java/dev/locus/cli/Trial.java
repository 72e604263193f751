package dev.locus.cli;

import dev.locus.Options;
import dev.locus.format.BadInput;
import dev.locus.format.ResultJson;
import dev.locus.models.Case;
import dev.locus.models.CaseFiles;
import dev.locus.models.check.Verdict;
import dev.locus.models.check.Verdict.Outcome;
import dev.locus.result.Intersection;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Runs cases one by one, prints each failure as it comes, and tallies them by family. */
final class Trial {
  private record Entry(String name, Outcome outcome, double milliseconds) {}

  private final Options options;
  private final @Nullable Path saveFolder;
  private final boolean saveAll;
  private final ProgressBar bar;
  private final PrintWriter out;
  private final List<Entry> entries = new ArrayList<>();

  Trial(
      Options options,
      @Nullable Path saveFolder,
      boolean saveAll,
      ProgressBar bar,
      PrintWriter out) {
    this.options = options;
    this.saveFolder = saveFolder;
    this.saveAll = saveAll;
    this.bar = bar;
    this.out = out;
  }

  void run(Case source, Function<Intersection, Verdict> judge) {
    bar.setLabel(source.name());
    long start = System.nanoTime();
    try {
      Intersection result = source.solve(options);
      long nanos = System.nanoTime() - start;
      record(source, judge.apply(result), nanos);
    } catch (BadInput e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      LoggerFactory.getLogger(Trial.class).debug("{} threw", source.name(), e);
      record(source, Verdict.wrong("threw " + e), System.nanoTime() - start);
    }
  }

  private void record(Case source, Verdict verdict, long nanos) {
    entries.add(new Entry(source.name(), verdict.outcome(), nanos / 1e6));
    boolean failed = verdict.outcome() != Outcome.RIGHT;
    if (failed) {
      String line = source + ": " + ResultJson.word(verdict.outcome()) + ": " + verdict.reason();
      bar.interject(() -> out.println(Main.printable(line)));
    }
    if (saveFolder != null && (failed || saveAll)) {
      try {
        CaseFiles.write(source, saveFolder);
      } catch (IOException e) {
        throw new BadInput(saveFolder, e);
      }
    }
  }

  /** Prints the tally, and returns whether every case was right. */
  boolean finish() {
    bar.close();
    if (entries.isEmpty()) {
      throw new BadInput("there is no case to run");
    }
    Map<String, List<Entry>> families = new TreeMap<>();
    for (Entry entry : entries) {
      families.computeIfAbsent(entry.name.split("-", 2)[0], name -> new ArrayList<>()).add(entry);
    }
    out.println("family       right  unresolved  wrong  median ms  worst ms  slowest");
    families.forEach(this::printRow);
    printRow("all", entries);
    return count(entries, Outcome.RIGHT) == entries.size();
  }

  private void printRow(String family, List<Entry> rows) {
    List<Entry> byTime =
        rows.stream().sorted(Comparator.comparingDouble(Entry::milliseconds)).toList();
    Entry slowest = byTime.get(rows.size() - 1);
    out.printf(
        "%-10s %7d %11d %6d %10.1f %9.0f  %s%n",
        Main.printable(family),
        count(rows, Outcome.RIGHT),
        count(rows, Outcome.UNRESOLVED),
        count(rows, Outcome.WRONG),
        byTime.get(rows.size() / 2).milliseconds,
        slowest.milliseconds,
        Main.printable(slowest.name));
  }

  private static long count(List<Entry> rows, Outcome outcome) {
    return rows.stream().filter(row -> row.outcome == outcome).count();
  }
}
