package dev.locus.occt.hook;

import dev.locus.Options;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.occt.wire.GeometryEncoder;
import dev.locus.occt.wire.WireWriter;
import dev.locus.solid.Booleans;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Answers one request of each common kind and then serves, so that the launcher learns which
 * classes the drop-in needs. The argument is a folder with two solids.
 */
final class Rehearsal {
  private static final double TOLERANCE = 1e-5;
  private static final Interval TURN = new Interval(0, 2 * Math.PI);
  private static final Interval LENGTH = new Interval(-2, 2);
  private static final Frame ACROSS =
      Frame.of(new Point(0, 0, 0), new Point(1, 0, 0), new Point(0, 1, 0));

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Surface pipe = new AnalyticSurface.Cylinder(Frame.WORLD, 1, TURN, LENGTH);
    Curve circle = new Conic.Ellipse(Frame.WORLD, 1, 1, TURN);
    List<Surface> others =
        List.of(
            pipe.toNurbs(),
            new AnalyticSurface.Plane(ACROSS, LENGTH, LENGTH),
            new AnalyticSurface.Cylinder(ACROSS, 1, TURN, LENGTH),
            new AnalyticSurface.Cone(ACROSS, 1, 0.1, TURN, LENGTH),
            new AnalyticSurface.Sphere(ACROSS, 1, TURN, new Interval(-Math.PI / 2, Math.PI / 2)),
            new AnalyticSurface.Torus(ACROSS, 1, 0.3, TURN, TURN),
            new AnalyticSurface.Extrusion(circle, new Point(0.6, 0, 0.8), LENGTH));
    Solver solver = new Solver();
    Options limits = Options.defaults();
    for (Surface other : others) {
      solver.answer(with(with(request(Solver.Question.FACE_FACE), pipe), other).toArray(), limits);
      WireWriter edgeFace = with(request(Solver.Question.EDGE_FACE), other);
      GeometryEncoder.curve(edgeFace, circle);
      solver.answer(edgeFace.toArray(), limits);
    }
    if (solver.solvedPairs() < 2 * others.size()) {
      throw new IllegalStateException("a request was not solved");
    }
    WireWriter cut = request(Solver.Question.BOOLEAN).tag(Booleans.Kind.CUT).reals(0, 1, 1, 1);
    for (String name : List.of("a.brep", "b.brep")) {
      cut.text(Files.readString(Path.of(args[0], name)));
    }
    solver.answer(cut.toArray(), limits);
    Server.main(args);
  }

  private static WireWriter request(Solver.Question question) {
    return new WireWriter().tag(question).reals(TOLERANCE);
  }

  private static WireWriter with(WireWriter request, Surface surface) {
    WireWriter operand = new WireWriter();
    GeometryEncoder.surface(operand, surface);
    double[] numbers = operand.toArray();
    return request.reals(numbers.length).reals(numbers);
  }
}
