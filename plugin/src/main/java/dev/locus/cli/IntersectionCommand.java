package dev.locus.cli;

import dev.locus.Method;
import dev.locus.Options;
import dev.locus.format.FileType;
import dev.locus.format.Input;
import dev.locus.format.Outputs;
import dev.locus.format.ResultJson;
import dev.locus.geometry.Geometry;
import dev.locus.harness.Exhibit;
import dev.locus.harness.Report;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Region;
import dev.locus.result.Unresolved;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code intersect} and {@code self-intersect} share: read, solve, write and summarise. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
abstract class IntersectionCommand implements Callable<Integer>, Runner {
  @Spec CommandSpec spec;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write the result to FILE: .json, .html, .brep, .step or .iges. May be repeated.")
  List<Path> outputFiles = new ArrayList<>();

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no summary.")
  boolean quiet;

  @Mixin Accuracy accuracy = new Accuracy();
  @Mixin Limits limits = new Limits();

  abstract List<Path> inputFiles();

  abstract Intersection solve(List<Geometry> inputs, Options options);

  @Override
  public Integer call() {
    return run(spec.commandLine().getOut(), spec.commandLine().getErr());
  }

  @Override
  public int run(PrintWriter out, PrintWriter err) {
    Options options = accuracy.applyTo(limits.options());
    Outputs outputs = Outputs.of(outputFiles, EnumSet.allOf(FileType.class), inputFiles());
    boolean fromJson =
        inputFiles().stream().anyMatch(file -> FileType.find(file, FileType.cad()).isEmpty());
    if (outputs.hasAny(fromJson ? FileType.cad() : EnumSet.of(FileType.STEP, FileType.IGES))) {
      Input.requireOcct();
    }
    Intersection result;
    try (ProgressBar bar = ProgressBar.start(err, "reading")) {
      result = process(options.withProgress(bar), outputs, bar);
    }
    if (!quiet) {
      Summary.print(result, options, out);
    }
    if (result.guarantee() == Guarantee.UNRESOLVED) {
      Main.complain(err, Summary.whyUnresolved(result));
      return ExitStatus.UNRESOLVED;
    }
    return ExitStatus.DONE;
  }

  private static Intersection unproved() {
    Region all = new Region(0, List.of());
    Unresolved why = new Unresolved(all, all, "an offset curve or surface has no exact form");
    return new Intersection(Guarantee.UNRESOLVED, List.of(), List.of(), List.of(), List.of(why));
  }

  private Intersection process(Options options, Outputs outputs, ProgressBar bar) {
    List<Input> inputs = Input.readAll(inputFiles());
    try {
      bar.setLabel("intersecting");
      long start = System.nanoTime();
      Intersection result =
          options.method() == Method.EXACT && inputs.stream().anyMatch(Input::isApproximate)
              ? unproved()
              : solve(inputs.stream().map(Input::geometry).toList(), options);
      double seconds = (System.nanoTime() - start) / 1e9;
      bar.setLabel("writing");
      outputs.write(
          (type, file) -> {
            switch (type) {
              case JSON -> ResultJson.write(result, options, file);
              case HTML -> Report.writeView(Exhibit.of(inputs, result, seconds), file);
              case BREP, STEP, IGES ->
                  Input.writeEdges(
                      result, inputs.get(0), inputs.get(inputs.size() - 1), type, file);
            }
          });
      return result;
    } finally {
      inputs.forEach(Input::close);
    }
  }
}
