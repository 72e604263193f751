package dev.locus.cli;

import dev.locus.Options;
import dev.locus.format.BadInput;
import dev.locus.models.Case;
import dev.locus.models.CaseFiles;
import dev.locus.models.check.Checker;
import dev.locus.models.generate.Family;
import dev.locus.models.generate.Form;
import dev.locus.models.generate.GapSweep;
import dev.locus.models.generate.Generator;
import dev.locus.models.generate.Rewrite;
import dev.locus.models.oracle.Oracle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "trial",
    description = {
      "Judge Locus on cases whose answers are known.",
      "The cases are generated afresh, or read from DIR. Exits with 1 unless all are right."
    },
    sortOptions = false,
    footer = "%nExample:%n  locus trial --count 2000 --family singular,tangent --save failures")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class TrialCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "DIR", description = "A folder of case folders.")
  @Nullable Path folder;

  @Option(names = "--count", paramLabel = "N", description = "Generate N cases (default: 100).")
  int count = 100;

  @Option(names = "--seed", paramLabel = "S", description = "The first case's seed (default: 1).")
  long seed = 1;

  @Option(
      names = "--family",
      split = ",",
      paramLabel = "NAME",
      description =
          "Of regular, singular, tangent, boundary, overlap, close, knot, pole, shallow (default: all).")
  List<Family> families = List.of(Family.values());

  @Option(
      names = "--form",
      split = ",",
      paramLabel = "NAME",
      description = "Of aligned, generic, skew (default: all).")
  List<Form> forms = List.of(Form.values());

  @Option(names = "--sweep", description = "Instead, sweep a gap through three kinds of contact.")
  boolean sweep;

  @Option(names = "--oracle", description = "Instead, take the answers from the exact route.")
  boolean oracle;

  @Option(
      names = "--booleans",
      description = "Instead, run N Booleans in chains of generated features.")
  boolean booleans;

  @Option(
      names = "--rewrite",
      description = "Also run each case swapped, reversed, refined, moved, scaled and so on.")
  boolean rewrite;

  @Option(names = "--only", paramLabel = "REGEX", description = "Run the cases whose names match.")
  Pattern only = Pattern.compile("");

  @Option(names = "--save", paramLabel = "DIR", description = "Save the cases that fail in DIR.")
  @Nullable Path saveFolder;

  @Option(names = "--save-all", description = "With --save, save the other cases too.")
  boolean saveAll;

  @Mixin Limits limits;

  @Override
  public Integer call() {
    Options options = limits.options();
    if (count < 1) {
      throw new BadInput("--count must be at least 1, not " + count);
    }
    try (ProgressBar bar = ProgressBar.start(spec.commandLine().getErr(), "")) {
      if (booleans) {
        if (folder != null || sweep || oracle || rewrite) {
          throw new BadInput("--booleans cannot go with DIR, --sweep, --oracle or --rewrite");
        }
        BooleanTrial chains =
            new BooleanTrial(options, saveFolder, saveAll, bar, spec.commandLine().getOut());
        return chains.run(seed, count) ? ExitStatus.DONE : ExitStatus.UNRESOLVED;
      }
      Trial trial = new Trial(options, saveFolder, saveAll, bar, spec.commandLine().getOut());
      if (oracle) {
        runOracle(options, trial, bar);
      } else if (folder != null) {
        List<Case> cases = read(folder);
        run(cases.size(), cases::get, trial, bar);
      } else if (sweep) {
        forms.stream()
            .flatMap(form -> GapSweep.steps(form, seed).stream())
            .filter(step -> isChosen(step.source()))
            .forEach(step -> trial.run(step.source(), step::judge));
      } else {
        run(count, this::generate, trial, bar);
      }
      return trial.finish() ? ExitStatus.DONE : ExitStatus.UNRESOLVED;
    }
  }

  private void runOracle(Options options, Trial trial, ProgressBar bar) {
    if (folder != null || sweep || rewrite || saveFolder != null) {
      throw new BadInput("--oracle cannot go with DIR, --sweep, --rewrite or --save");
    }
    for (int i = 0; i < count; i++) {
      if (only.matcher(Oracle.name(seed + i)).find()) {
        Oracle answer = Oracle.of(seed + i, options);
        trial.run(answer.source(), answer::judge);
      }
      bar.accept((i + 1.0) / count);
    }
  }

  private Case generate(int index) {
    long own = seed + index;
    Family family = families.get(Math.floorMod(own, families.size()));
    Form form = forms.get(Math.floorMod(own / families.size(), forms.size()));
    return Generator.generate(family, form, own);
  }

  private void run(int total, IntFunction<Case> cases, Trial trial, ProgressBar bar) {
    for (int i = 0; i < total; i++) {
      Case source = cases.apply(i);
      if (isChosen(source)) {
        trial.run(source, result -> Checker.check(source, result));
        for (Rewrite way : rewrite ? Rewrite.values() : new Rewrite[0]) {
          Case other = way.apply(source, seed + i);
          trial.run(other, result -> Checker.check(other, result));
        }
      }
      bar.accept((i + 1.0) / total);
    }
  }

  private boolean isChosen(Case source) {
    return only.matcher(source.name()).find();
  }

  private List<Case> read(Path folder) {
    try {
      if (saveFolder != null && Files.exists(saveFolder) && Files.isSameFile(folder, saveFolder)) {
        throw new BadInput(saveFolder, "this is the input; choose another folder for --save");
      }
      return CaseFiles.readAll(folder);
    } catch (IOException e) {
      throw new BadInput(folder, e);
    }
  }
}
