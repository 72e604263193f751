package dev.locus.harness;

import dev.locus.Options;
import dev.locus.format.ResultJson;
import dev.locus.harness.Race.Contender;
import dev.locus.harness.Race.Timed;
import dev.locus.harness.Side.Solid;
import dev.locus.models.Volumes;
import dev.locus.occt.BooleanOperation;
import dev.locus.occt.BooleanOptions;
import dev.locus.occt.BooleanResult;
import dev.locus.occt.Shape;
import dev.locus.view.Painter;
import dev.locus.view.Scene.Picture;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares three Booleans of two solids: Locus's, stock OCCT's, and OCCT's with Locus's curves. */
final class BooleanContest {
  private static final Picture BLANK = new Picture(List.of(), null);

  private static final String MIXED = "OCCT's builder with Locus's curves";

  private record Made(Solid figures, Picture picture) {}

  private final Shape a;
  private final Shape b;
  private final @Nullable Volumes answer;
  private final VolumeJudge judge;
  private final BooleanOptions options;
  private final Optional<Painter> painter;

  BooleanContest(Arena arena, @Nullable Volumes answer, Options limits, Optional<Painter> painter) {
    this.a = arena.first().shape();
    this.b = arena.second().shape();
    this.answer = answer;
    this.judge = new VolumeJudge(a.volume(), b.volume(), answer);
    this.options =
        BooleanOptions.defaults().withThreads(limits.threads()).withTimeout(limits.timeout());
    this.painter = painter;
  }

  /** Runs the three Booleans, or those that the answer names. */
  List<Round> run(Race.Rules rules) {
    return Stream.of(BooleanOperation.FUSE, BooleanOperation.COMMON, BooleanOperation.CUT)
        .filter(op -> answer == null || answer.operations().contains(ResultJson.word(op)))
        .map(op -> run(op, rules))
        .toList();
  }

  /** Returns one side's Booleans as a whole: the sum of their times, and the worst verdict. */
  Side total(List<Comparison> booleans, List<Side> sides) {
    Side worst = sides.stream().max(Comparator.comparing(Side::verdict)).orElseThrow();
    double seconds = sides.stream().mapToDouble(Side::seconds).sum();
    if (!worst.verdict().isGood()) {
      String reason = booleans.get(sides.indexOf(worst)).name() + ": " + worst.reason();
      return Side.bare(worst.intersector(), worst.verdict(), reason, seconds);
    }
    Optional<String> fault =
        judge.jointFault(sides.stream().flatMap(s -> Stream.ofNullable(s.solid())).toList());
    Standing standing = fault.isPresent() ? Standing.WRONG : worst.verdict();
    return Side.bare(worst.intersector(), standing, fault.orElse(""), seconds);
  }

  private Round run(BooleanOperation operation, Race.Rules rules) {
    String name = ResultJson.word(operation);
    Race race = new Race(name, rules);
    BooleanOptions unchecked = options.withCheck(false);
    Contender<Made> locus =
        race.addLocus("Locus", first -> lap(operation, options.withFallback(false), first));
    Contender<Made> mixed =
        race.addLocus(
            MIXED, first -> lap(operation, options.withOcctBuilder(true).withCheck(first), first));
    Contender<Made> occt =
        race.addOcct("OCCT", first -> lap(operation, unchecked.withStockIntersector(true), first));
    race.run();
    return new Round(
        Comparison.of(name, side(name, locus).with(List.of(side(name, mixed))), side(name, occt)),
        Stream.of(locus, occt).map(c -> c.result().map(Made::picture).orElse(BLANK)).toList());
  }

  private Timed<Made> lap(BooleanOperation operation, BooleanOptions how, boolean first) {
    try (BooleanResult result = operation.apply(a, b, how)) {
      Optional<Made> made = first ? Optional.of(measure(result)) : Optional.empty();
      return new Timed<>(made, result.time().toNanos() / 1e9);
    }
  }

  private Made measure(BooleanResult result) {
    Shape shape = result.shape();
    Solid figures =
        new Solid(
            shape.isValid(),
            shape.count(Shape.Kind.SOLID),
            shape.volume(),
            shape.tolerance(),
            result.fallbacks().size());
    return new Made(figures, painter.map(p -> p.picture(shape)).orElse(BLANK));
  }

  private Side side(String operation, Contender<Made> contender) {
    if (contender.result().isEmpty()) {
      return contender.failed(Standing.FAILED);
    }
    Solid solid = contender.result().get().figures;
    Optional<String> fault = judge.fault(operation, solid);
    Standing sound = answer == null ? Standing.UNREFUTED : Standing.RIGHT;
    return new Side(
        contender.name,
        fault.isPresent() ? Standing.WRONG : sound,
        fault.orElse(""),
        contender.seconds(),
        null,
        solid,
        null);
  }
}
