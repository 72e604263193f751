package dev.locus.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Optional;

/**
 * Reads the commonest command lines without picocli, which takes longer to start than a small
 * intersection or Boolean does to run. Anything else, and so every mistake, is left to picocli.
 */
final class Shortcut {
  private Shortcut() {}

  static Optional<Runner> parse(String... args) {
    try {
      return args.length < 3
          ? Optional.empty()
          : switch (args[0]) {
            case "intersect" -> intersect(args);
            case "fuse" -> combine(new BooleanCommand.Fuse(), args);
            case "common" -> combine(new BooleanCommand.Common(), args);
            case "cut" -> combine(new BooleanCommand.Cut(), args);
            default -> Optional.empty();
          };
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Reads {@code A B [-o FILE | --tolerance T]...}. */
  private static Optional<Runner> intersect(String... args) {
    IntersectCommand command = new IntersectCommand();
    command.a = file(args, 1);
    command.b = file(args, 2);
    boolean toleranceGiven = false;
    for (int i = 3; i < args.length; i += 2) {
      if (args[i].equals("-o")) {
        command.outputFiles.add(file(args, i + 1));
      } else if (args[i].equals("--tolerance") && !toleranceGiven) {
        command.accuracy.tolerance = Double.parseDouble(value(args, i + 1));
        toleranceGiven = true;
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(command);
  }

  /** Reads {@code A B... [-o FILE | --no-fallback]...}. */
  private static Optional<Runner> combine(BooleanCommand command, String... args) {
    command.a = file(args, 1);
    command.tools = new ArrayList<>();
    command.outputFiles = new ArrayList<>();
    command.limits = new Limits();
    int i = 2;
    do {
      command.tools.add(file(args, i++));
    } while (i < args.length && !args[i].startsWith("-"));
    for (; i < args.length; i++) {
      if (args[i].equals("-o")) {
        command.outputFiles.add(file(args, ++i));
      } else if (args[i].equals("--no-fallback") && !command.noFallback) {
        command.noFallback = true;
      } else {
        return Optional.empty();
      }
    }
    return command.outputFiles.isEmpty() ? Optional.empty() : Optional.of(command);
  }

  private static Path file(String[] args, int index) {
    return Path.of(value(args, index));
  }

  private static String value(String[] args, int index) {
    if (index >= args.length || args[index].startsWith("-")) {
      throw new IllegalArgumentException("word " + index + " is missing, or may be an option");
    }
    return args[index];
  }
}
