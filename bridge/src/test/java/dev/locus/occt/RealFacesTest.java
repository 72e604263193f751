package dev.locus.occt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Locus;
import dev.locus.Options;
import dev.locus.geometry.Compound;
import dev.locus.geometry.Face;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.result.Edge;
import dev.locus.result.Intersection;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

/** Trimmed faces of imported parts, whose edges are only as good as their tolerances. */
class RealFacesTest {
  private static final int CHORDS = 200;

  /** A trimming curve of a B-spline face. */
  private record Rim(int index, Face face, Face.Trim trim, Point start, Point end) {
    Rim(int index, Face face, Face.Trim trim) {
      this(index, face, trim, at(face, trim, 0), at(face, trim, 1));
    }

    static Point at(Face face, Face.Trim trim, double fraction) {
      Point at = trim.curve().point(trim.curve().domain().at(fraction));
      return face.surface().point(at.x(), at.y());
    }

    double length() {
      return lengthOf(fraction -> at(face, trim, fraction));
    }

    boolean coincides(Rim other) {
      double ends =
          Math.min(
              start.distance(other.start) + end.distance(other.end),
              start.distance(other.end) + end.distance(other.start));
      return ends <= 4 * trim.tolerance()
          && length() > 10 * trim.tolerance()
          && at(face, trim, 0.5).distance(at(other.face, other.trim, 0.5)) < 0.01 * length();
    }

    Point normal() {
      Point at = trim.curve().point(trim.curve().domain().at(0.5));
      Surface surface = face.surface();
      Point here = surface.point(at.x(), at.y());
      Point normal =
          surface
              .point(at.x() + 1e-7, at.y())
              .minus(here)
              .cross(surface.point(at.x(), at.y() + 1e-7).minus(here));
      return normal.times(1 / normal.length());
    }
  }

  private static double lengthOf(DoubleFunction<Point> path) {
    double length = 0;
    for (int k = 0; k < CHORDS; k++) {
      length += path.apply((double) k / CHORDS).distance(path.apply((k + 1.0) / CHORDS));
    }
    return length;
  }

  private static double lengthOf(Intersection result) {
    return result.edges().stream()
        .mapToDouble(edge -> lengthOf(f -> edge.curve().point(edge.curve().domain().at(f))))
        .sum();
  }

  private static List<Integer> degreesOtherThanTwo(Intersection result) {
    int[] degrees = new int[result.vertices().size()];
    for (Edge edge : result.edges()) {
      degrees[edge.from()]++;
      degrees[edge.to()]++;
    }
    return Arrays.stream(degrees).filter(degree -> degree != 2).boxed().toList();
  }

  @Test
  void aSolidMeetsATurnedCopyInClosedLoops() throws IOException {
    try (Shape rods = Shape.read(Draw.SAMPLES.resolve("step/linkrods.step"));
        Shape turned =
            rods.rotated(
                rods.bounds().orElseThrow().centre(), new Point(1, 2, 3), Math.toRadians(23))) {
      Intersection result = Locus.intersect(rods.toGeometry(), turned.toGeometry());
      assertEquals(List.of(), result.unresolved());
      assertEquals(List.of(), degreesOtherThanTwo(result));
      assertEquals(26.24, lengthOf(result), 0.01); // OCCT's section has this length too.
    }
  }

  @Test
  void aValidSolidDoesNotMeetItselfAndOverlapsItsCopyFaceByFace() throws IOException {
    try (Shape screw = Shape.read(Draw.SAMPLES.resolve("step/screw.step"))) {
      Compound faces = screw.toGeometry();
      assertTrue(Locus.selfIntersect(faces).isEmpty());
      assertEquals(faces.parts().size(), Locus.intersect(faces, faces).overlaps().size());
    }
  }

  @Test
  void tangentNeighboursMeetAlongTheirCommonEdge() throws IOException {
    int pairs = 0;
    int right = 0;
    for (String file : List.of("step/linkrods.step", "occ/Bottom.brep")) {
      try (Shape shape = Shape.read(Draw.SAMPLES.resolve(file))) {
        for (List<Rim> rims : tangentPairs(shape.toGeometry().parts()).values()) {
          double tolerance =
              rims.stream().mapToDouble(rim -> rim.trim.tolerance()).max().orElseThrow();
          Intersection result =
              Locus.intersect(
                  rims.get(0).face, rims.get(1).face, Options.defaults().withTolerance(tolerance));
          pairs++;
          if (result.unresolved().isEmpty()) {
            String name = file + " " + rims.get(0).index + "/" + rims.get(1).index;
            double length = rims.stream().mapToDouble(Rim::length).sum() / 2;
            assertEquals(length, lengthOf(result), 0.01 * length + 8 * tolerance, name);
            assertEquals(List.of(), result.overlaps(), name);
            List<Integer> degrees = degreesOtherThanTwo(result);
            assertTrue(
                degrees.size() <= rims.size() && degrees.stream().allMatch(d -> d == 1), name);
            right++;
          }
        }
      }
    }
    System.out.println(right + " of " + pairs + " tangent pairs give their common edge");
    assertTrue(pairs > 80 && right >= 0.95 * pairs, right + " of " + pairs);
  }

  /** Returns, for each pair of tangent neighbours, both faces' rims along their common edges. */
  private static Map<Integer, List<Rim>> tangentPairs(List<Geometry> parts) {
    List<Rim> rims = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Face face && face.surface() instanceof NurbsSurface) {
        for (Face.Trim trim : face.loops().stream().flatMap(List::stream).toList()) {
          rims.add(new Rim(i, face, trim));
        }
      }
    }
    Map<Integer, List<Rim>> pairs = new TreeMap<>();
    for (Rim one : rims) {
      for (Rim other : rims) {
        if (one.index < other.index && one.coincides(other)) {
          pairs
              .computeIfAbsent(one.index * parts.size() + other.index, key -> new ArrayList<>())
              .addAll(List.of(one, other));
        }
      }
    }
    pairs
        .values()
        .removeIf(both -> both.get(0).normal().cross(both.get(1).normal()).length() > 0.1);
    return pairs;
  }
}
