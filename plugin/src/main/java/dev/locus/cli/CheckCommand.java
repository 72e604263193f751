package dev.locus.cli;

import dev.locus.format.CadFile;
import dev.locus.solid.Body;
import dev.locus.solid.Fault;
import dev.locus.solid.RefusedException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = {
      "Say whether a file holds valid solids, and if not, where.",
      "Exits with 0 if it does, and with 1 if it does not."
    },
    sortOptions = false,
    footer = "%nExample:%n  locus check part.step --self-intersection")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class CheckCommand implements Callable<Integer> {
  /** The summary names this many faults, and counts the rest. */
  private static final int NAMED_FAULTS = 20;

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A BREP, STEP or IGES file.")
  Path file;

  @Option(
      names = "--self-intersection",
      description = "Also look for faces that pass through each other.")
  boolean selfIntersection;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no summary.")
  boolean quiet;

  @Mixin Limits limits;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Body body;
    List<Fault> faults;
    try (ProgressBar bar = ProgressBar.start(err, "checking");
        CadFile cad = CadFile.read(file)) {
      body = cad.requireBody();
      faults = body.check(limits.options().withProgress(bar), selfIntersection);
    } catch (RefusedException e) {
      Main.complain(err, file + ": " + e.getMessage());
      return ExitStatus.UNRESOLVED;
    }
    if (!quiet) {
      summarise(body, faults, spec.commandLine().getOut());
    }
    if (faults.isEmpty()) {
      return ExitStatus.DONE;
    }
    Main.complain(err, file + ": " + BodyText.of(faults.get(0), List.of()));
    return ExitStatus.UNRESOLVED;
  }

  private static void summarise(Body body, List<Fault> faults, PrintWriter out) {
    BodyText.printCounts(body.solids(), body.faces(), body.edges(), body.vertices(), out);
    if (faults.isEmpty()) {
      out.printf(
          "volume %.9g, area %.9g, largest tolerance %.1e%nvalid%n",
          body.volume(), body.area(), body.tolerance());
      return;
    }
    out.printf("area %.9g, largest tolerance %.1e%n", body.area(), body.tolerance());
    out.printf("not valid: %d %s%n", faults.size(), faults.size() == 1 ? "fault" : "faults");
    BodyText.printSome(
        faults.stream().map(fault -> BodyText.of(fault, List.of())).toList(), NAMED_FAULTS, out);
  }
}
