package dev.locus.view;

import dev.locus.format.Input;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.models.check.Distance;
import dev.locus.models.check.Distance.Foot;
import dev.locus.models.check.Polylines;
import dev.locus.models.check.Sheet;
import dev.locus.occt.Occt;
import dev.locus.occt.OcctException;
import dev.locus.occt.Shape;
import dev.locus.view.Scene.Body;
import dev.locus.view.Scene.Domain;
import dev.locus.view.Scene.Mark;
import dev.locus.view.Scene.Operand;
import dev.locus.view.Scene.Picture;
import dev.locus.view.Scene.Run;
import dev.locus.view.Stroke.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Makes the scene of one case. */
public final class Painter {
  /** How far a drawn curve may stray, as a share of the scene: a pixel at twentyfold zoom. */
  private static final double CURVE_ERROR = 4e-5;

  /** The longest step, as a share of the scene, along a stroke that is projected on an input. */
  private static final double PROJECTION_STEP = 5e-3;

  /** A step across this much of a domain has gone over a seam or through a pole. */
  private static final double JUMP = 0.25;

  private final List<Input> inputs;
  private final List<Distance> sides;
  private final Extent extent;

  /** Takes the inputs, and the two sides of their intersection, which may be the same. */
  public Painter(List<Input> inputs, Distance a, Distance b) {
    this.inputs = inputs;
    this.sides = List.of(a, b);
    this.extent = Extent.of(sides.stream().flatMap(side -> side.samples().stream()).toList());
  }

  /** Returns the scene of the inputs, with these pictures. */
  public Scene scene(List<List<Picture>> pictures) {
    return new Scene(IntStream.range(0, inputs.size()).mapToObj(this::operand).toList(), pictures);
  }

  /** Returns the picture of an intersection. */
  public Picture picture(List<Stroke> strokes) {
    return new Picture(strokes.stream().map(this::mark).toList(), null);
  }

  /** Returns the picture of a Boolean's result. */
  public Picture picture(Shape solid) {
    List<Sheet> faces;
    try {
      faces = Sheet.of(solid.toGeometry());
    } catch (OcctException e) {
      faces = List.of(); // A faulty result is worth seeing, even without its outlines.
    }
    return new Picture(List.of(), Bodies.of(solid, faces, extent));
  }

  /** Returns the picture of a Boolean's result, which OCCT meshes if it is there. */
  public Picture picture(dev.locus.solid.Body result) {
    if (!Occt.isAvailable()) {
      return new Picture(List.of(), Bodies.of(Sheet.of(result.toGeometry()), extent));
    }
    try (Shape shape = Shape.of(result)) {
      return new Picture(List.of(), Bodies.of(shape, Sheet.of(result.toGeometry()), extent));
    }
  }

  private Operand operand(int index) {
    Input input = inputs.get(index);
    List<Sheet> sheets = sides.get(index).sheets();
    Body body =
        input.isCad() && Occt.isAvailable()
            ? Bodies.of(input.shape(), sheets, extent)
            : Bodies.of(sheets, extent);
    return new Operand(input.name(), body, sheets.stream().map(Painter::domain).toList());
  }

  private static Domain domain(Sheet sheet) {
    Interval s = sheet.rangeS();
    Interval t = sheet.rangeT();
    return new Domain(
        List.of(s.low(), s.high(), t.low(), t.high()).subList(0, sheet.isCurve() ? 2 : 4),
        sheet.loops().stream().map(Painter::places).toList());
  }

  private Mark mark(Stroke stroke) {
    List<List<Run>> runs = new ArrayList<>();
    for (int i = 0; i < sides.size(); i++) {
      Distance side = sides.get(i);
      runs.add(
          stroke.traces().isEmpty()
              ? project(stroke.points(), side)
              : List.of(run(stroke.traces().get(i), side)));
    }
    List<Point> points = Polylines.simplify(stroke.points(), CURVE_ERROR * extent.size());
    return new Mark(stroke.kind(), extent.encode(points), runs);
  }

  private static Run run(Trace trace, Distance side) {
    Sheet sheet = side.sheets().get(trace.part());
    return new Run(trace.part(), places(trace.parameters().stream().map(sheet::place).toList()));
  }

  private List<Run> project(List<Point> line, Distance side) {
    double step = Math.min(PROJECTION_STEP * extent.size(), Polylines.length(line) / 24);
    List<Run> runs = new ArrayList<>();
    List<Point> places = new ArrayList<>();
    Foot last = side.nearest(line.get(0));
    for (Point point : step > 0 ? Polylines.evenly(line, step) : line.subList(0, 1)) {
      Foot foot = side.follow(last, point, 10 * CURVE_ERROR * extent.size());
      if (foot.part() != last.part() || foot.place().distance(last.place()) > JUMP) {
        if (places.size() > 1) {
          runs.add(new Run(last.part(), places(places)));
        }
        places.clear();
      }
      places.add(foot.place());
      last = foot;
    }
    if (places.size() > 1 || runs.isEmpty()) {
      runs.add(new Run(last.part(), places(places)));
    }
    return runs;
  }

  private static List<Long> places(List<Point> places) {
    return Extent.encodePlaces(Polylines.simplify(places, 10 * CURVE_ERROR));
  }
}
