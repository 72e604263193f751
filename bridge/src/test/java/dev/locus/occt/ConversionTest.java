package dev.locus.occt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Face;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConversionTest {
  private static final String BEZIER = "beziersurf g 3 2 0 0 0 1 0 1 2 0 0 0 2 0 1 2 -1 2 2 1;";
  private static final String PERIODIC =
      "pbsplinecurve g 3 6 0 1 1 1 2.5 1 3 1 4 1 2*pi 1 2 0 0 1 3 0 1 2 2 0 3 1 1 0 2 1 1 0 0 3;";

  @TempDir Path folder;

  /** Each script makes a surface g, and is followed by a rectangle that holds (0.7, 0.4). */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "plane g | -1 2 0 3",
        "cylinder g 2 | -1 4 0 3",
        "cylinder g 2; ureverse g | 0 2*pi 0 3",
        "cone g 25 2 | 0 2*pi -1 3",
        "sphere g 2 | 0 2*pi -pi/2 pi/2",
        "torus g 3 1 | -2 2 0 2*pi",
        "torus t 3 1; offset g t 0.2 | 0 2 0 2",
        "torus t 3 1; convert g t | -2 2 -1 2*pi-1",
        "ellipse c 0 0 0 2 1; extsurf g c 1 2 3 | 0 2*pi 0 1",
        "hyperbola c 3 0 0 0 1 0 2 1; revsurf g c 0 0 0 1 0 3 | 0 2 -1 1",
        PERIODIC + "revsurf g g 0 0 0 0 0 1 | 0 2*pi -2 1",
        BEZIER + " | 0.2 0.9 0 0.5",
        BEZIER + "offset g g 0.1 | 0 1 0 1"
      })
  void aPlacedSurfaceKeepsItsParameters(String recipe) throws IOException {
    String[] halves = recipe.split("\\|", -1);
    Point expected = evaluate(halves[0] + ";mkface s g " + halves[1], "svalue g 0.7 0.4 x y z");
    try (Shape shape = Shape.read(folder.resolve("s.brep"))) {
      Face face = (Face) shape.toGeometry().parts().get(0);
      double bound = recipe.contains("offset g g") ? face.tolerance() : 1e-12;
      assertTrue(face.tolerance() < 1e-6);
      assertEquals(0, sample(face.surface()).distance(expected), bound);
      assertLoopsClose(face, 1e-9);
      try (Shape back = Shape.of(face.surface())) {
        Surface again = ((Face) back.toGeometry().parts().get(0)).surface();
        assertEquals(0, sample(again).distance(expected), bound);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "line g 1 2 3 1 1 0",
        "circle g 0 0 0 2",
        "ellipse g 0 0 0 2 1",
        "hyperbola g 0 0 0 2 1",
        "parabola g 0 0 0 2",
        "beziercurve g 3 0 0 0 1 1 1 0 3 2 0 1 1",
        PERIODIC
      })
  void aPlacedCurveKeepsItsParameter(String recipe) throws IOException {
    Point expected = evaluate(recipe + ";mkedge s g 0.1 0.9", "cvalue g 0.7 x y z");
    try (Shape shape = Shape.read(folder.resolve("s.brep"))) {
      Curve curve = (Curve) shape.toGeometry().parts().get(0);
      assertEquals(0.8, curve.domain().length(), 1e-15);
      assertEquals(0, curve.point(0.7).distance(expected), 1e-12);
    }
  }

  /** OCCT moves a rectangle on a periodic surface into the first period. */
  private static Point sample(Surface surface) {
    return surface.point(
        surface.domainU().low() > 0.7 ? 0.7 + 2 * Math.PI : 0.7,
        surface.domainV().low() > 0.4 ? 0.4 + 2 * Math.PI : 0.4);
  }

  /** Moves the shape s by a location and its geometry g by value, then evaluates g. */
  private Point evaluate(String recipe, String evaluation) throws IOException {
    String output =
        Draw.run(
            folder,
            recipe
                + "; trotate s 1 2 3 3 1 2 40; writebrep s s.brep; rotate g 1 2 3 3 1 2 40;"
                + evaluation
                + "; puts \"AT [dval x] [dval y] [dval z] \"");
    String[] words = output.substring(output.indexOf("AT ")).split(" ", -1);
    return new Point(
        Double.parseDouble(words[1]), Double.parseDouble(words[2]), Double.parseDouble(words[3]));
  }

  private static void assertLoopsClose(Face face, double gap) {
    for (List<Face.Trim> loop : face.loops()) {
      for (int i = 0; i < loop.size(); i++) {
        Face.Trim one = loop.get(i);
        Face.Trim next = loop.get((i + 1) % loop.size());
        double nearest = Double.POSITIVE_INFINITY;
        for (int ends = 0; ends < 4; ends++) {
          nearest = Math.min(nearest, end(one, ends & 1).distance(end(next, ends >> 1)));
        }
        assertEquals(0, nearest, gap);
      }
    }
  }

  private static Point end(Face.Trim trim, int which) {
    return trim.curve().point(trim.curve().domain().at(which));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"step/linkrods.step", "iges/bearing.iges", "occ/bottle.brep", "occ/Piston.rle"})
  void realPartsBecomeClosedFaces(String name) throws IOException {
    try (Shape shape = Shape.read(Draw.SAMPLES.resolve(name))) {
      List<Geometry> parts = shape.toGeometry().parts();
      assertTrue(parts.size() >= shape.count(Shape.Kind.FACE));
      for (Geometry part : parts) {
        if (part instanceof Face face) {
          Surface surface = face.surface();
          assertLoopsClose(face, 0.05 * (surface.domainU().length() + surface.domainV().length()));
        }
      }
    }
  }

  @Test
  void aFaceWithAHoleBecomesAValidShape() {
    Interval range = new Interval(-3, 3);
    List<Curve> square =
        List.of(line(-2, -2, 2, -2), line(2, 2, 2, -2), line(2, 2, -2, 2), line(-2, -2, -2, 2));
    Curve hole = Conic.circle(Frame.WORLD, 1, new Interval(0, 2 * Math.PI));
    Face face =
        Face.of(
            new AnalyticSurface.Plane(Frame.WORLD, range, range), List.of(List.of(hole), square));
    try (Shape shape = Shape.of(face)) {
      assertTrue(shape.isValid());
      assertEquals(16 + 2 * Math.PI, shape.length(), 1e-6);
      assertEquals(2, ((Face) shape.toGeometry().parts().get(0)).loops().size());
    }
  }

  private static Curve line(double x0, double y0, double x1, double y1) {
    return NurbsCurve.of(1, new double[] {0, 0, 1, 1}, new double[][] {{x0, y0}, {x1, y1}});
  }
}
