package dev.locus.cli;

import java.nio.file.Path;
import java.util.Optional;

/**
 * Reads the commonest command line, {@code intersect A B [-o FILE | --tolerance T]...}, without
 * picocli, which takes longer to start than a small intersection does to run. Anything else, and so
 * every mistake, is left to picocli.
 */
final class Shortcut {
  private Shortcut() {}

  static Optional<IntersectCommand> parse(String... args) {
    if (args.length < 3 || args.length % 2 == 0 || !args[0].equals("intersect")) {
      return Optional.empty();
    }
    IntersectCommand command = new IntersectCommand();
    boolean toleranceGiven = false;
    try {
      command.a = file(args[1]);
      command.b = file(args[2]);
      for (int i = 3; i < args.length; i += 2) {
        if (args[i].equals("-o")) {
          command.outputFiles.add(file(args[i + 1]));
        } else if (args[i].equals("--tolerance") && !toleranceGiven) {
          command.accuracy.tolerance = Double.parseDouble(args[i + 1]);
          toleranceGiven = true;
        } else {
          return Optional.empty();
        }
      }
      return Optional.of(command);
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static Path file(String word) {
    if (word.startsWith("-")) {
      throw new IllegalArgumentException(word + " may be an option");
    }
    return Path.of(word);
  }
}
