package dev.locus.harness;

import dev.locus.Locus;
import dev.locus.Method;
import dev.locus.Options;
import dev.locus.format.Input;
import dev.locus.geometry.Geometry;
import dev.locus.harness.Race.Contender;
import dev.locus.harness.Race.Timed;
import dev.locus.models.Case;
import dev.locus.models.Truth;
import dev.locus.models.check.Checker;
import dev.locus.models.check.Verdict;
import dev.locus.occt.OcctException;
import dev.locus.occt.Shape;
import dev.locus.result.Intersection;
import dev.locus.view.Painter;
import dev.locus.view.Scene.Picture;
import dev.locus.view.Stroke;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Compares the intersections of two inputs, or of one with itself. */
final class IntersectionContest {
  private static final Finding NONE = new Finding(List.of(), null, false, 0, 0, 0, null);

  private record Entry(Side side, List<Stroke> strokes) {}

  private final Arena arena;
  private final @Nullable Truth truth;
  private final Options options;
  private final List<Geometry> operands;

  IntersectionContest(Arena arena, @Nullable Truth truth, Options options) {
    this.arena = arena;
    this.truth = truth;
    this.options = truth == null ? options : options.withTolerance(truth.tolerance());
    this.operands = arena.inputs.stream().map(Input::geometry).toList();
  }

  Round run(Race.Rules rules, Optional<Painter> painter) {
    Race race = new Race("intersection", rules);
    Contender<Intersection> locus = race.addLocus("Locus", first -> solve());
    List<Contender<Finding>> stock =
        StockEntries.enter(race, arena, options.tolerance(), options.threads());
    race.run();

    Finding ours = locus.result().map(r -> Finding.of(r, arena, isValid(r))).orElse(NONE);
    List<Entry> theirs = stock.stream().map(contender -> judgeOcct(contender, ours)).toList();
    Entry best =
        theirs.stream()
            .min(
                Comparator.comparing((Entry entry) -> rank(entry.side.verdict()))
                    .thenComparing(entry -> entry.side.seconds()))
            .orElseThrow();
    Finding rival = stock.get(theirs.indexOf(best)).result().orElse(NONE);
    Entry mine = judgeLocus(locus, ours, rival);

    List<Picture> pictures =
        painter
            .map(p -> List.of(p.picture(mine.strokes), p.picture(best.strokes)))
            .orElse(List.of());
    return new Round(Comparison.of("section", mine.side, combine(best.side, theirs)), pictures);
  }

  /** Starts from the bare geometry, so that every run pays for its own preparation. */
  private Timed<Intersection> solve() {
    long start = System.nanoTime();
    Intersection result =
        arena.isSelf()
            ? Locus.selfIntersect(operands.get(0), options)
            : Locus.intersect(operands.get(0), operands.get(1), options);
    return new Timed<>(Optional.of(result), (System.nanoTime() - start) / 1e9);
  }

  private @Nullable Boolean isValid(Intersection result) {
    if (arena.inputs.stream().noneMatch(Input::isCad)) {
      return null;
    }
    try (Shape edges = Input.shapeOf(result, arena.first(), arena.second())) {
      return edges.isValid();
    } catch (OcctException e) {
      return false;
    }
  }

  private Entry judgeLocus(Contender<Intersection> locus, Finding ours, Finding rival) {
    if (locus.result().isEmpty()) {
      return new Entry(locus.failed(Standing.FAILED), List.of());
    }
    Intersection result = locus.result().get();
    Ruling ruling;
    if (truth == null) {
      ruling = new Dispute(arena, options.tolerance()).rule(ours, rival);
    } else {
      Verdict verdict =
          options.method() == Method.AFFINE
              ? Checker.checkPointSet(truth, ours.pointSet())
              : Checker.check(new Case("", operands, truth), result);
      ruling = Ruling.against(truth, ours.pointSet(), verdict);
    }
    boolean own = ruling.standing() == Standing.UNRESOLVED && !ours.complete();
    return entry(locus, ours, ruling, own ? result.unresolved().get(0).reason() : ruling.reason());
  }

  /** OCCT promises only the point set, and of coincident faces only to say that they are. */
  private Entry judgeOcct(Contender<Finding> contender, Finding ours) {
    if (contender.result().isEmpty()) {
      return new Entry(contender.failed(Standing.FAILED), List.of());
    }
    Finding found = contender.result().get();
    Ruling ruling;
    if (truth == null) {
      ruling = new Dispute(arena, options.tolerance()).rule(found, ours);
    } else if (truth.overlaps() > 0 && found.overlaps() > 0) {
      ruling = new Ruling(Standing.RIGHT, "", Ruling.NOTHING, Ruling.NOTHING);
    } else {
      ruling =
          Ruling.against(truth, found.pointSet(), Checker.checkPointSet(truth, found.pointSet()));
    }
    return entry(contender, found, ruling, ruling.reason());
  }

  private Entry entry(Contender<?> contender, Finding finding, Ruling ruling, String reason) {
    List<Stroke> strokes = new ArrayList<>(finding.strokes());
    strokes.addAll(Stroke.of(Stroke.Kind.MISSED, ruling.missed()));
    strokes.addAll(Stroke.of(Stroke.Kind.INVENTED, ruling.invented()));
    Side.Graph graph = finding.figures(arena, ruling.missed(), ruling.invented());
    return new Entry(
        new Side(contender.name, ruling.standing(), reason, contender.seconds(), graph, null, null),
        strokes);
  }

  /** A wrong result still shows more than none. */
  private static int rank(Standing standing) {
    return standing.isGood() ? 0 : standing == Standing.FAILED ? 2 : 1;
  }

  /** OCCT gets the better result and the better time, even if they are not of one intersector. */
  private static Side combine(Side best, List<Entry> all) {
    if (all.size() == 1) {
      return best;
    }
    List<Side> each =
        all.stream()
            .map(Entry::side)
            .map(
                side ->
                    Side.bare(side.intersector(), side.verdict(), side.reason(), side.seconds()))
            .toList();
    double seconds =
        each.stream()
            .filter(side -> side.verdict() != Standing.FAILED)
            .mapToDouble(Side::seconds)
            .min()
            .orElse(best.seconds());
    return new Side(
        best.intersector(), best.verdict(), best.reason(), seconds, best.graph(), null, each);
  }
}
