package dev.locus.cli;

import dev.locus.format.BadInput;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The help and the complaints of {@code exec}. The work is done in bin/exec.bash, without Java. */
@Command(
    name = "exec",
    description = "Run FreeCAD, DRAW, gmsh or another program with Locus for its Booleans.",
    customSynopsis = "locus exec [OPTION]... -- PROGRAM [ARGUMENT]...",
    sortOptions = false,
    footer = {
      "%nThe exit status is the program's.",
      "%nExample:%n  locus exec --log pairs.txt -- freecad part.FCStd"
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class ExecCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "PROGRAM",
      hideParamSyntax = true,
      description = "A program that uses the system's Open CASCADE, with its arguments.")
  List<String> program;

  @Option(
      names = "--log",
      paramLabel = "FILE",
      description =
          "Append a line for each Boolean and pair, saying who solved it; - is standard error.")
  Path log;

  @Option(
      names = "--save-cases",
      paramLabel = "DIR",
      description = "Save what Locus cannot resolve in DIR, for a bug report.")
  Path cases;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Use at most N threads for a Boolean or pair (default: all processors).")
  int threads = 1;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Leave a Boolean or pair to Open CASCADE after this time (default: 30, 10).")
  double seconds = 1;

  @Override
  public Integer call() {
    Limits limits = new Limits();
    limits.threads = threads;
    limits.seconds = seconds;
    limits.options();
    throw new BadInput("start it as 'locus exec [OPTION]... -- PROGRAM'; see 'locus exec --help'");
  }
}
