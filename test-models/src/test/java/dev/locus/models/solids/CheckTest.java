package dev.locus.models.solids;

import static dev.locus.models.solids.BooleansTest.box;
import static dev.locus.models.solids.BooleansTest.rod;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Options;
import dev.locus.brep.BrepFace;
import dev.locus.brep.BrepVertex;
import dev.locus.brep.Model;
import dev.locus.brep.Shell;
import dev.locus.brep.Solid;
import dev.locus.brep.support.Motion;
import dev.locus.geometry.Point;
import dev.locus.solid.Body;
import dev.locus.solid.FaceId;
import dev.locus.solid.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class CheckTest {
  private static final int TOP = 5;

  private static Body solid(List<BrepFace> faces) {
    return new Body(Model.of(new Solid(List.of(new Shell(faces)))));
  }

  /** Returns the cube from (-1, -1, 0) to (1, 1, 2) with its top changed. */
  private static Body withTop(UnaryOperator<BrepFace> change) {
    List<BrepFace> faces = new ArrayList<>(box(1, 2, 0, 0, 0).model().faces());
    faces.set(TOP, change.apply(faces.get(TOP)));
    return solid(faces);
  }

  private static Fault assertFault(Body body, String words) {
    Fault fault = body.check().get(0);
    assertTrue(fault.reason().contains(words), fault::toString);
    return fault;
  }

  @Test
  void everyGeneratedFeatureIsValid() {
    Catalogue catalogue = new Catalogue(new Random(1));
    for (int i = 0; i < 100; i++) {
      assertEquals(List.of(), catalogue.shape().moved(catalogue.place()).body().check());
    }
  }

  @Test
  void splinesMeasureAsTheirClosedForms() {
    for (boolean splines : new boolean[] {false, true}) {
      Body ring = Feature.revolution(Profile.circle(3, 0, 1), splines).translated(1e3, 0, 0).body();
      assertEquals(1, ring.volume() / (6 * Math.PI * Math.PI), 1e-9);
      assertEquals(1, ring.area() / (12 * Math.PI * Math.PI), 1e-9);
    }
  }

  @Test
  void aMissingFace() {
    Fault fault =
        assertFault(solid(box(1, 2, 0, 0, 0).model().faces().subList(0, TOP)), "open: 4 edges");
    assertEquals(2, fault.place().z());
  }

  @Test
  void aFlippedFace() {
    Fault fault = assertFault(withTop(BrepFace::flipped), "flipped");
    assertEquals(List.of(new FaceId(0, TOP)), fault.faces());
    assertEquals(2, fault.place().z());
  }

  @Test
  void aSolidInsideOut() {
    assertFault(
        solid(rod(1, 2, 0, 0, 0).model().faces().stream().map(BrepFace::flipped).toList()),
        "inside out");
  }

  @Test
  void anEdgeOffItsFace() {
    Motion up = Motion.by(new Point(0, 0, 1e-5));
    Fault fault =
        assertFault(
            withTop(f -> new BrepFace(f.support().moved(up), f.loops(), f.marks(), 1e-7, false)),
            "off its face by 1.0e-05");
    assertEquals(List.of(new FaceId(0, TOP)), fault.faces());
  }

  @Test
  void aStrayVertex() {
    for (Point p : List.of(new Point(1, 0.3, 2), new Point(0, 0, 2.5))) {
      BrepFace.Marks marks = new BrepFace.Marks(List.of(), List.of(new BrepVertex(p, 1e-7)));
      assertEquals(
          p,
          assertFault(
                  withTop(f -> new BrepFace(f.support(), f.loops(), marks, 1e-7, false)),
                  "stray vertex")
              .place());
    }
  }

  @Test
  void crossingLoops() {
    Body bow = Feature.pad(Profile.polygon(0, 0, 4, 0, 1, 3, 3, 3), 1, false).body();
    assertEquals(0, assertFault(bow, "cross").place().distance(new Point(2, 2, 0)), 1e-9);
  }

  @Test
  void aCavityThatBreaksOutIsFoundOnlyAsASelfIntersection() {
    List<BrepFace> cavity =
        rod(1, 2, 0, 0, 2.7).model().faces().stream().map(BrepFace::flipped).toList();
    Body body =
        new Body(
            Model.of(
                new Solid(
                    List.of(new Shell(box(2, 4.5, 0, 0, 0).model().faces()), new Shell(cavity)))));
    assertEquals(List.of(), body.check());
    Fault fault = body.check(Options.defaults(), true).get(0);
    assertEquals(List.of(new FaceId(0, TOP), new FaceId(0, TOP + 1)), fault.faces());
  }
}
