package dev.locus.brep.bool;

import dev.locus.brep.check.Flaw;
import dev.locus.brep.meet.Imprint;
import dev.locus.brep.meet.Segment;
import dev.locus.geometry.Point;
import java.util.List;

/** An edge may end within a face that it only touches. A plain crossing of closed shells cannot. */
final class LooseEnds {
  private static final double LEAST_SINE = 0.05;
  private static final double LEAST_RADII = 8;

  private LooseEnds() {}

  static void report(List<Segment> loose, List<Flaw> flaws) {
    for (Segment segment : loose) {
      double ends = Math.max(segment.from().radius(), segment.to().radius());
      if (segment.rail() == null
          && segment.curve().roughLength() > LEAST_RADII * ends
          && sine(segment) > LEAST_SINE) {
        flaws.add(
            new Flaw(
                "a section does not close",
                segment.middle(),
                segment.imprints().stream().map(i -> i.sheet().face()).toList()));
      }
    }
  }

  private static double sine(Segment section) {
    return normal(section.imprints().get(0)).cross(normal(section.imprints().get(1))).length();
  }

  private static Point normal(Imprint imprint) {
    return imprint
        .sheet()
        .surface()
        .normal(imprint.trace().get().point(imprint.segment().curve().range().at(0.5)));
  }
}
