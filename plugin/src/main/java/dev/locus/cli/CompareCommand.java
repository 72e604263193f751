package dev.locus.cli;

import dev.locus.Options;
import dev.locus.format.BadInput;
import dev.locus.format.FileType;
import dev.locus.format.Input;
import dev.locus.format.Outputs;
import dev.locus.harness.Comparison;
import dev.locus.harness.Exhibit;
import dev.locus.harness.Problem;
import dev.locus.harness.Report;
import dev.locus.harness.Settings;
import dev.locus.harness.Supervisor;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    description = {
      "Run Locus and OCCT's own intersectors side by side.",
      "Solids also go through fuse, common and cut. A case folder holds a.*, b.* and, if the"
          + " answer is known, expected.json."
    },
    customSynopsis = {"locus compare [OPTIONS] A B", "       locus compare [OPTIONS] DIR"},
    sortOptions = false,
    footer = "%nExample:%n  locus compare test-models/cases/surfaces -o report.html -o report.json")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class CompareCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "A|DIR", description = "A file, or a folder of cases.")
  Path first;

  @Parameters(index = "1", arity = "0..1", paramLabel = "B", description = "A second file.")
  @Nullable Path second;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write a report, .html or .json. May be given several times.")
  List<Path> outputFiles = new ArrayList<>();

  @Option(names = "--only", paramLabel = "REGEX", description = "Run the cases whose names match.")
  Pattern only = Pattern.compile("");

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "Keep the best of N timed runs (default: 5, or fewer if they are slow).")
  @Nullable Integer repeat;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "Let the JIT compile Locus for this long before timing (default: 3).")
  double warmUp = 3;

  @Mixin Accuracy accuracy;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Use N threads (default: 1, as OCCT's intersectors do).")
  int threads = 1;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up on a run of either side after this time (default: 60).")
  double timeout = 60;

  @Override
  public Integer call() {
    Settings settings = settings();
    List<Problem> problems = problems();
    List<Path> inputs = problems.stream().flatMap(problem -> problem.files().stream()).toList();
    Outputs outputs = Outputs.of(outputFiles, EnumSet.of(FileType.JSON, FileType.HTML), inputs);
    Map<String, String> versions = Map.of("locus", Main.version(), "occt", Input.requireOcct());

    List<Exhibit> exhibits = run(problems, settings, outputs.hasAny(Set.of(FileType.HTML)));
    Report report = Report.of(exhibits, settings, versions);
    List<String> errors =
        report.cases().stream().flatMap(c -> Stream.ofNullable(c.error())).toList();
    if (errors.size() < problems.size()) {
      outputs.write(
          (type, file) -> {
            if (type == FileType.JSON) {
              report.writeJson(file);
            } else {
              report.writeHtml(exhibits, file);
            }
          });
      if (problems.size() == 1) {
        ComparisonText.printCase(report.cases().get(0), spec.commandLine().getOut());
      } else {
        ComparisonText.printScore(report.score(), spec.commandLine().getOut());
      }
    }
    errors.forEach(error -> Main.complain(spec.commandLine().getErr(), error));
    return errors.isEmpty() ? ExitStatus.DONE : ExitStatus.BAD_INPUT;
  }

  private Settings settings() {
    Options options = accuracy.applyTo(Limits.options(threads, timeout));
    if (repeat != null && repeat < 1) {
      throw new BadInput("--repeat must be at least 1, not " + repeat);
    }
    if (!(warmUp >= 0 && Double.isFinite(warmUp))) {
      throw new BadInput("--warm-up must be zero or more seconds, not " + warmUp);
    }
    double limit = options.timeout().toNanos() / 1e9;
    return new Settings(
        options.tolerance(), options.method(), threads, limit, repeat == null ? 0 : repeat, warmUp);
  }

  private List<Problem> problems() {
    List<Problem> all =
        second == null ? Problem.findAll(first) : List.of(Problem.of(first, second));
    List<Problem> chosen = all.stream().filter(p -> only.matcher(p.name()).find()).toList();
    if (chosen.isEmpty()) {
      throw new BadInput("no case's name matches --only " + only);
    }
    return chosen;
  }

  private List<Exhibit> run(List<Problem> problems, Settings settings, boolean pictures) {
    PrintWriter out = spec.commandLine().getOut();
    List<Exhibit> exhibits = new ArrayList<>();
    int width = problems.stream().mapToInt(problem -> problem.name().length()).max().orElse(0);
    if (problems.size() > 1) {
      out.println(ComparisonText.heading(width));
    }
    try (ProgressBar bar = ProgressBar.start(spec.commandLine().getErr(), "starting");
        Supervisor supervisor = new Supervisor(settings, pictures)) {
      for (Problem problem : problems) {
        String count = (exhibits.size() + 1) + "/" + problems.size() + " ";
        Exhibit exhibit = supervisor.run(problem, step -> bar.setLabel(count + step));
        exhibits.add(exhibit);
        bar.accept((double) exhibits.size() / problems.size());
        if (problems.size() > 1) {
          Comparison comparison = exhibit.comparison();
          bar.interject(() -> out.println(ComparisonText.row(comparison, width)));
        }
      }
    }
    return exhibits;
  }
}
