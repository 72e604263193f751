package dev.locus.cli;

import dev.locus.Options;
import dev.locus.format.BadInput;
import dev.locus.format.CadFile;
import dev.locus.format.FileType;
import dev.locus.format.Input;
import dev.locus.format.Outputs;
import dev.locus.harness.BooleanExhibit;
import dev.locus.harness.Report;
import dev.locus.occt.BooleanOperation;
import dev.locus.solid.Body;
import dev.locus.solid.Fault;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
abstract class BooleanCommand implements Callable<Integer>, Runner {
  /** Who puts the result together. */
  enum Builder {
    LOCUS,
    OCCT
  }

  @Command(name = "fuse", description = "Join solids.")
  static final class Fuse extends BooleanCommand {
    Fuse() {
      super(BooleanOperation.FUSE);
    }
  }

  @Command(name = "common", description = "Keep what all the solids share.")
  static final class Common extends BooleanCommand {
    Common() {
      super(BooleanOperation.COMMON);
    }
  }

  @Command(name = "cut", description = "Take the other solids away from the first.")
  static final class Cut extends BooleanCommand {
    Cut() {
      super(BooleanOperation.CUT);
    }
  }

  @Command(
      name = "section",
      description = "Make the edges in which the first shape meets the others.")
  static final class Section extends BooleanCommand {
    Section() {
      super(BooleanOperation.SECTION);
    }
  }

  private final BooleanOperation operation;

  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "A", description = "A BREP, STEP or IGES file.")
  Path a;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "B",
      description = "One or more others, in any of these formats.")
  List<Path> tools;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "Write the result to FILE: .brep, .step, .iges or .html. May be repeated.")
  List<Path> outputFiles;

  @Option(
      names = "--no-fallback",
      description = "Fail where Locus does, instead of asking Open CASCADE.")
  boolean noFallback;

  @Option(
      names = "--builder",
      paramLabel = "NAME",
      description = "locus (the default), or occt for Open CASCADE's builder with Locus's curves.")
  Builder builder = Builder.LOCUS;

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
    return run(spec.commandLine().getOut(), spec.commandLine().getErr());
  }

  private String name() {
    return operation.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public int run(PrintWriter out, PrintWriter err) {
    if (!(fuzzy >= 0 && Double.isFinite(fuzzy))) {
      throw new BadInput("--fuzzy must be zero or more, not " + fuzzy);
    }
    List<Path> files = Stream.concat(Stream.of(a), tools.stream()).toList();
    Outputs outputs =
        Outputs.of(outputFiles, EnumSet.complementOf(EnumSet.of(FileType.JSON)), files);
    if (builder == Builder.OCCT || outputs.hasAny(EnumSet.of(FileType.STEP, FileType.IGES))) {
      Input.requireOcct();
    }
    Options options = limits.options();
    List<CadFile> operands = new ArrayList<>();
    try (ProgressBar bar = ProgressBar.start(err, name())) {
      files.forEach(file -> operands.add(CadFile.read(file)));
      return run(operands, options.withProgress(bar), outputs, bar, out, err);
    } finally {
      operands.forEach(CadFile::close);
    }
  }

  private int run(
      List<CadFile> operands,
      Options options,
      Outputs outputs,
      ProgressBar bar,
      PrintWriter out,
      PrintWriter err) {
    Builders builders = new Builders(operation, operands, options, fuzzy, !noFallback);
    long start = System.nanoTime();
    try (Product product =
        builder == Builder.OCCT ? builders.withOcct(Optional.empty()) : builders.withLocus()) {
      double seconds = (System.nanoTime() - start) / 1e9;
      outputs.write(
          (type, file) -> {
            if (type == FileType.HTML) {
              Body result =
                  product
                      .body()
                      .orElseThrow(() -> new BadInput("a page cannot show an unbounded result"));
              Report.writeView(new BooleanExhibit(name(), operands, seconds).of(result), file);
            } else {
              product.write(type, file);
            }
          });
      if (!quiet) {
        bar.interject(() -> product.summarise(out));
      }
      return ExitStatus.DONE;
    } catch (Builders.Failure failure) {
      String reason = String.valueOf(failure.getMessage());
      bar.interject(() -> Main.complain(err, name() + " failed: " + reason));
      Fault fault = failure.fault;
      if (fault != null) {
        BooleanExhibit exhibit =
            new BooleanExhibit(name(), operands, (System.nanoTime() - start) / 1e9);
        outputs
            .only(FileType.HTML)
            .write((type, file) -> Report.writeView(exhibit.of(reason, fault.place()), file));
      }
      return ExitStatus.UNRESOLVED;
    }
  }
}
