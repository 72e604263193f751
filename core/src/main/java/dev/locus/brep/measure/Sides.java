package dev.locus.brep.measure;

import dev.locus.brep.BrepFace;
import dev.locus.brep.measure.Locator.Crossing;
import dev.locus.tool.job.Job;
import java.util.List;

/** Tells which way closed faces face, without measuring them all. */
public final class Sides {
  private static final int MOST_LINES = 4;

  /** So few faces of planes, quadrics and tori are measured sooner than a line is laid. */
  private static final int FEW = 8;

  private Sides() {}

  /**
   * Returns whether closed faces enclose material, and not a cavity: a line from afar then enters
   * the material first. If no line crosses them plainly, the sign of the volume decides.
   */
  public static boolean facesOutward(List<BrepFace> faces, Job job) {
    if (faces.size() > FEW || !faces.stream().allMatch(face -> face.surface().isElementary())) {
      Locator locator = new Locator(faces);
      for (int number = 0; number < MOST_LINES; number++) {
        BrepFace face = faces.get(faces.size() - 1 - number * faces.size() / MOST_LINES);
        List<Crossing> crossings =
            locator.crossings(face.somePoint(), Locator.direction(number), job);
        if (crossings != null && alternate(crossings)) {
          return crossings.get(0).sine() < 0;
        }
      }
    }
    return Measures.volume(faces) > 0;
  }

  private static boolean alternate(List<Crossing> crossings) {
    for (int i = 1; i < crossings.size(); i++) {
      Crossing before = crossings.get(i - 1);
      Crossing after = crossings.get(i);
      double thickness = (after.distance() - before.distance()) * Math.abs(after.sine());
      if (before.sine() * after.sine() > 0
          || thickness <= before.face().tolerance() + after.face().tolerance()) {
        return false;
      }
    }
    return !crossings.isEmpty();
  }
}
