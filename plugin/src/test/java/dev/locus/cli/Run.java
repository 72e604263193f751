package dev.locus.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import picocli.CommandLine;

/** One run of the command line in this process. */
record Run(int status, String out, String err) {
  /** Runs a command; each argument stands for its {@code toString}. */
  static Run locus(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    CommandLine line =
        Main.commandLine(words)
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true));
    int status = Main.run(line, words);
    return new Run(status, out.toString(), err.toString());
  }

  /** Asserts status 2 and a single line that holds all these words. */
  void assertRefused(String... words) {
    assertEquals(2, status, err);
    assertEquals(1, err.lines().count(), err);
    for (String word : words) {
      assertTrue(err.contains(word), () -> "'" + word + "' is not in: " + err);
    }
  }
}
