package dev.locus.cli;

import dev.locus.Options;
import dev.locus.format.BadInput;
import dev.locus.format.FileType;
import dev.locus.format.Outputs;
import dev.locus.format.ShapeFile;
import dev.locus.occt.BooleanOperation;
import dev.locus.occt.BooleanOptions;
import dev.locus.occt.BooleanResult;
import dev.locus.occt.OcctException;
import dev.locus.occt.Shape;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What the four Booleans share: read, operate, check, write and summarise. */
@Command(
    sortOptions = false,
    footer = {
      "%nA result that fails its check is not written, and the exit status is 1.",
      "%nExample:%n  locus ${COMMAND-NAME} block.step drill.step -o result.step"
    })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
abstract class BooleanCommand implements Callable<Integer> {
  /** The summary names this many fallbacks, and counts the rest. */
  private static final int NAMED_FALLBACKS = 5;

  @Command(name = "fuse", description = "Join two solids.")
  static final class Fuse extends BooleanCommand {
    Fuse() {
      super(BooleanOperation.FUSE);
    }
  }

  @Command(name = "common", description = "Keep what two solids share.")
  static final class Common extends BooleanCommand {
    Common() {
      super(BooleanOperation.COMMON);
    }
  }

  @Command(name = "cut", description = "Take the second solid away from the first.")
  static final class Cut extends BooleanCommand {
    Cut() {
      super(BooleanOperation.CUT);
    }
  }

  @Command(name = "section", description = "Make the edges in which two shapes meet.")
  static final class Section extends BooleanCommand {
    Section() {
      super(BooleanOperation.SECTION);
    }
  }

  private final BooleanOperation operation;

  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "A", description = "A BREP, STEP or IGES file.")
  Path a;

  @Parameters(index = "1", paramLabel = "B", description = "Another, in any of these formats.")
  Path b;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "Write the result to FILE: .brep, .step or .iges. May be given several times.")
  List<Path> outputFiles;

  @Option(
      names = "--no-fallback",
      description = "Fail if Locus cannot resolve a pair, instead of asking Open CASCADE.")
  boolean noFallback;

  @Option(
      names = "--fuzzy",
      paramLabel = "GAP",
      description = "Count this gap as contact, beyond the shapes' own tolerances (default: 0).")
  double fuzzy;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no summary.")
  boolean quiet;

  @Mixin Limits limits;

  BooleanCommand(BooleanOperation operation) {
    this.operation = operation;
  }

  @Override
  public Integer call() {
    CommandLine line = spec.commandLine();
    BooleanOptions options = options();
    Outputs outputs = Outputs.of(outputFiles, FileType.cad(), List.of(a, b));
    try (ProgressBar bar = ProgressBar.start(line.getErr(), spec.name());
        Shape first = ShapeFile.read(a);
        Shape second = ShapeFile.read(b);
        BooleanResult result = operation.apply(first, second, options.withProgress(bar))) {
      outputs.write((type, file) -> result.shape().write(file));
      if (!quiet) {
        bar.interject(() -> summarise(result, line.getOut()));
      }
      return ExitStatus.DONE;
    } catch (OcctException e) {
      Main.complain(line.getErr(), spec.name() + " failed: " + e.getMessage());
      return ExitStatus.UNRESOLVED;
    }
  }

  private BooleanOptions options() {
    if (!(fuzzy >= 0 && Double.isFinite(fuzzy))) {
      throw new BadInput("--fuzzy must be zero or more, not " + fuzzy);
    }
    Options given = limits.options();
    return BooleanOptions.defaults()
        .withThreads(given.threads())
        .withTimeout(given.timeout())
        .withFuzzyValue(fuzzy)
        .withFallback(!noFallback);
  }

  private void summarise(BooleanResult result, PrintWriter out) {
    Shape shape = result.shape();
    int solids = shape.count(Shape.Kind.SOLID);
    out.printf(
        "solids %d, faces %d, edges %d, vertices %d%n",
        solids,
        shape.count(Shape.Kind.FACE),
        shape.count(Shape.Kind.EDGE),
        shape.count(Shape.Kind.VERTEX));
    out.printf(
        "%s %.9g, largest tolerance %.1e%n",
        solids > 0 ? "volume" : "length",
        solids > 0 ? shape.volume() : shape.length(),
        shape.tolerance());
    if (result.fuzzyValue() > fuzzy) {
      out.printf(
          "the fuzzy value was raised to %.1e, since the result without it failed its check%n",
          result.fuzzyValue());
    }
    List<String> fallbacks = result.fallbacks();
    out.printf(
        "pairs: %d by Locus, %d in closed form, %d by fallback on Open CASCADE%n",
        result.locusPairs(), result.routedPairs(), fallbacks.size());
    fallbacks.stream().limit(NAMED_FALLBACKS).forEach(reason -> out.println("  " + reason));
    if (fallbacks.size() > NAMED_FALLBACKS) {
      out.printf("  and %d more%n", fallbacks.size() - NAMED_FALLBACKS);
    }
  }
}
