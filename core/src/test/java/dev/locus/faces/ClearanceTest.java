package dev.locus.faces;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.geometry.Curve;
import dev.locus.geometry.Face;
import dev.locus.geometry.Frame;
import dev.locus.result.Unresolved;
import dev.locus.tool.job.Job;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Two faces of one plane that share the edge x = 0, and a doubt about all of both surfaces. */
class ClearanceTest {
  private static final Job JOB = Job.of(1e-2);

  private static boolean clears(List<List<Curve>> loops) {
    FacePart left = part(0, List.of(Solids.rectangle(-1, 0, 0, 1)));
    FacePart right = part(1, loops);
    return new Clearance(left, right, new Neighbours(left, right, JOB), JOB)
        .clears(new Unresolved(left.domain(), right.domain(), "any"));
  }

  private static FacePart part(int index, List<List<Curve>> loops) {
    return new FacePart(index, Face.of(Solids.plane(Frame.WORLD), loops), JOB.tolerance());
  }

  @Test
  void facesThatOnlyShareAnEdgeAreClear() {
    assertTrue(clears(List.of(Solids.rectangle(0, 0, 1, 1))));
  }

  @Test
  void facesThatAlsoMeetElsewhereAreNot() {
    assertFalse(clears(List.of(Solids.rectangle(0, 0, 1, 1), Solids.ring(-0.5, 0.5, 0.01))));
  }
}
