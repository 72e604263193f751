package dev.locus.cli;

import dev.locus.Options;
import dev.locus.format.BadInput;
import java.time.Duration;
import picocli.CommandLine.Option;

/** The options that every command takes. */
final class Limits {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Use at most N threads (default: all processors).")
  int threads = Options.defaults().threads();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Report what is left after this time as unresolved (default: 600).")
  double seconds = (double) Options.defaults().timeout().toSeconds();

  /** Returns the default options within these limits. */
  Options options() {
    return options(threads, seconds);
  }

  static Options options(int threads, double seconds) {
    if (threads < 1) {
      throw new BadInput("--threads must be at least 1, not " + threads);
    }
    if (!(seconds > 0)) {
      throw new BadInput("--timeout must be a positive number of seconds, not " + seconds);
    }
    return Options.defaults()
        .withThreads(threads)
        .withTimeout(Duration.ofNanos((long) Math.ceil(seconds * 1e9)));
  }
}
