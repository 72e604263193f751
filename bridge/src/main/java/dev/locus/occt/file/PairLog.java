package dev.locus.occt.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.locus.solid.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Writes the pairs of a Boolean to the file that LOCUS_LOG names, as the hooks do for theirs. */
public final class PairLog {
  private PairLog() {}

  /** Returns a line for each pair. */
  public static String linesOf(Outcome outcome) {
    StringBuilder lines = new StringBuilder();
    for (Outcome.Pair pair : outcome.pairs()) {
      lines.append("locus face/face ").append(pair.first()).append(' ').append(pair.second());
      lines
          .append(' ')
          .append(pair.time().toNanos() / 1000)
          .append(pair.closedForm() ? "us closed form\n" : "us\n");
    }
    return lines.toString();
  }

  /** Appends a line for each pair. A log that cannot be written does not fail the Boolean. */
  public static void append(Outcome outcome) {
    String path = System.getenv("LOCUS_LOG");
    if (path == null || path.isEmpty()) {
      return;
    }
    String lines = linesOf(outcome);
    try {
      if (path.equals("-")) {
        System.err.print(lines);
      } else {
        Files.writeString(
            Path.of(path), lines, UTF_8, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      }
    } catch (IOException | InvalidPathException e) {
      System.err.println("locus: the log cannot be written: " + e.getMessage());
    }
  }
}
