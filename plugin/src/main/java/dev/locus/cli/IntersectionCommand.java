package dev.locus.cli;

import dev.locus.Options;
import dev.locus.format.FileType;
import dev.locus.format.GeomdlReader;
import dev.locus.format.Outputs;
import dev.locus.format.ResultJson;
import dev.locus.geometry.Geometry;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code intersect} and {@code self-intersect} share: read, solve, write and summarise. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
abstract class IntersectionCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the result to FILE, a .json. May be given several times.")
  List<Path> outputFiles = new ArrayList<>();

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no summary.")
  boolean quiet;

  @Mixin Accuracy accuracy;
  @Mixin Limits limits;

  abstract List<Path> inputFiles();

  abstract Intersection solve(List<Geometry> inputs, Options options);

  @Override
  public Integer call() {
    CommandLine line = spec.commandLine();
    Options options = accuracy.applyTo(limits.options());
    Outputs outputs = Outputs.of(outputFiles, EnumSet.of(FileType.JSON), inputFiles());
    Intersection result;
    try (ProgressBar bar = ProgressBar.start(line.getErr(), "reading")) {
      List<Geometry> inputs = inputFiles().stream().map(GeomdlReader::read).toList();
      bar.setLabel("intersecting");
      result = solve(inputs, options.withProgress(bar));
      bar.setLabel("writing");
      outputs.write((type, file) -> ResultJson.write(result, options.tolerance(), file));
    }
    if (!quiet) {
      Summary.print(result, options.tolerance(), line.getOut());
    }
    if (result.guarantee() == Guarantee.UNRESOLVED) {
      Main.complain(line.getErr(), Summary.whyUnresolved(result));
      return ExitStatus.UNRESOLVED;
    }
    return ExitStatus.DONE;
  }
}
