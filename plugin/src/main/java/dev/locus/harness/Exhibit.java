package dev.locus.harness;

import dev.locus.format.Input;
import dev.locus.result.Intersection;
import dev.locus.view.Painter;
import dev.locus.view.Scene;
import java.util.List;

/** A case's figures, and its scene for the page. */
public record Exhibit(Comparison comparison, Scene scene) {

  /** Returns the exhibit of a result that is compared with nothing. */
  public static Exhibit of(List<Input> inputs, Intersection result, double seconds) {
    Arena arena = new Arena(inputs);
    Finding finding = Finding.of(result, arena, null);
    Side side =
        new Side(
            "Locus",
            finding.complete() ? Standing.UNREFUTED : Standing.UNRESOLVED,
            finding.complete() ? "" : result.unresolved().get(0).reason(),
            seconds,
            finding.figures(arena, Ruling.NOTHING, Ruling.NOTHING),
            null,
            null);
    String name =
        arena.first().name() + " and " + (arena.isSelf() ? "itself" : arena.second().name());
    Painter painter = new Painter(inputs, arena.a, arena.b);
    return new Exhibit(
        new Comparison(name, null, side, null, null, null),
        painter.scene(List.of(List.of(painter.picture(finding.strokes())))));
  }

  static Exhibit impossible(Problem problem, String error) {
    return new Exhibit(Comparison.impossible(problem.name(), error), Scene.EMPTY);
  }
}
