package dev.locus.harness;

import dev.locus.format.CadFile;
import dev.locus.format.Input;
import dev.locus.geometry.Point;
import dev.locus.solid.Body;
import dev.locus.view.Painter;
import dev.locus.view.Scene.Picture;
import dev.locus.view.Stroke;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** Shows the operands of a Boolean with its result, or with the place where it was refused. */
public record BooleanExhibit(String operation, List<CadFile> operands, double seconds) {

  /** Returns the exhibit of a result. */
  public Exhibit of(Body result) {
    Side.Solid figures =
        new Side.Solid(true, result.solids(), result.volume(), result.tolerance(), 0);
    return of(
        new Side("Locus", Standing.UNREFUTED, "", seconds, null, figures, null),
        painter -> painter.picture(result));
  }

  /** Returns the exhibit of a refusal. */
  public Exhibit of(String reason, Point place) {
    Stroke mark = new Stroke(Stroke.Kind.UNRESOLVED, List.of(place), List.of());
    return of(
        Side.bare("Locus", Standing.UNRESOLVED, reason, seconds),
        painter -> painter.picture(List.of(mark)));
  }

  /** All the tools are drawn as one input. */
  private Exhibit of(Side side, Function<Painter, Picture> picture) {
    List<CadFile> tools = operands.subList(1, operands.size());
    Path name = tools.size() == 1 ? tools.get(0).file() : Path.of(tools.size() + " tools");
    try (Input first = Input.of(operands.get(0).file(), operands.get(0).requireBody());
        Input rest = Input.of(name, Body.of(tools.stream().map(CadFile::requireBody).toList()))) {
      Arena arena = new Arena(List.of(first, rest));
      Painter painter = new Painter(arena.inputs, arena.a, arena.b);
      String title = operation + " of " + first.name() + " and " + rest.name();
      return new Exhibit(
          new Comparison(title, null, side, null, null, null),
          painter.scene(List.of(List.of(picture.apply(painter)))));
    }
  }
}
