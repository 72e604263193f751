package dev.locus.harness;

import dev.locus.Options;
import dev.locus.format.BadInput;
import dev.locus.format.Input;
import dev.locus.models.CaseFiles;
import dev.locus.models.Truth;
import dev.locus.models.Volumes;
import dev.locus.occt.Shape;
import dev.locus.view.Painter;
import dev.locus.view.Scene;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads one case and holds the contests that apply to it. */
final class CaseRun {
  private final Problem problem;
  private final Arena arena;
  private final Options options;
  private final Race.Rules rules;
  private final Optional<Painter> painter;

  private CaseRun(Worker.Request request, List<Input> inputs, Race.Rules rules) {
    this.problem = request.problem();
    this.arena = new Arena(inputs);
    this.options = request.settings().options();
    this.rules = rules;
    this.painter =
        request.pictures() ? Optional.of(new Painter(inputs, arena.a, arena.b)) : Optional.empty();
  }

  static Exhibit run(Worker.Request request, Race.Rules rules) {
    List<Input> inputs = Input.readAll(request.problem().inputs().stream().map(Path::of).toList());
    try {
      CaseRun run = new CaseRun(request, inputs, rules);
      boolean solids =
          inputs.size() == 2
              && inputs.stream().allMatch(i -> i.isCad() && i.shape().count(Shape.Kind.SOLID) > 0);
      return solids ? run.solids() : run.intersection();
    } catch (IOException e) {
      throw new BadInput(String.valueOf(e.getMessage()));
    } finally {
      inputs.forEach(Input::close);
    }
  }

  private Exhibit intersection() throws IOException {
    String answer = problem.answer();
    Truth truth = answer == null ? null : CaseFiles.readTruth(Path.of(answer));
    Round round = new IntersectionContest(arena, truth, options).run(rules, painter);
    Comparison sides = round.comparison();
    String about = truth == null ? null : truth.about();
    return exhibit(
        new Comparison(problem.name(), about, sides.locus(), sides.occt(), null, null),
        List.of(round));
  }

  private Exhibit solids() throws IOException {
    String answer = problem.answer();
    Volumes volumes = answer == null ? null : CaseFiles.readVolumes(Path.of(answer));
    List<Round> rounds = new ArrayList<>();
    rounds.add(new IntersectionContest(arena, null, options).run(rules, painter));
    BooleanContest contest = new BooleanContest(arena, volumes, options, painter);
    rounds.addAll(contest.run(rules));

    List<Comparison> operations = rounds.stream().map(Round::comparison).toList();
    List<Comparison> booleans = operations.subList(1, operations.size());
    Side locus = contest.total(booleans, booleans.stream().map(Comparison::locus).toList());
    Side occt =
        contest.total(
            booleans, booleans.stream().flatMap(c -> Stream.ofNullable(c.occt())).toList());
    String about = volumes == null ? null : volumes.about();
    return exhibit(new Comparison(problem.name(), about, locus, occt, operations, null), rounds);
  }

  private Exhibit exhibit(Comparison comparison, List<Round> rounds) {
    return new Exhibit(
        comparison,
        painter
            .map(p -> p.scene(rounds.stream().map(Round::pictures).toList()))
            .orElse(Scene.EMPTY));
  }
}
