package dev.locus.brep.bool;

import dev.locus.brep.BrepFace;
import dev.locus.brep.check.Flaw;
import dev.locus.brep.measure.Measures;
import dev.locus.brep.meet.Radii;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * A long face between splines that is hardly wider than their tolerance is right, but of no use:
 * OCCT takes its sides to cross. The faces that made it are better read as touching.
 */
final class Slivers {
  /** A face is long if it is this many times as long as it is wide. */
  private static final double LONG = 1000;

  /** A face with a point this far from its edges need not be measured. */
  private static final double WIDE = 10 * Radii.HARMLESS;

  private Slivers() {}

  static List<Flaw> of(Built built) {
    List<Flaw> flaws = new ArrayList<>();
    for (BrepFace face : built.model().faces()) {
      List<BrepFace> sources = built.origins().getOrDefault(face.identity(), List.of());
      if (sources.stream().noneMatch(source -> source.identity() == face.identity())
          && isSliver(face)) {
        flaws.add(
            new Flaw("the result has a sliver", face.coedges().get(0).from().point(), sources));
      }
    }
    return flaws;
  }

  private static boolean isSliver(BrepFace face) {
    if (face.coedges().stream()
        .noneMatch(c -> c.trace().curve() instanceof NurbsCurve && !c.trace().isLine())) {
      return false;
    }
    Point inside = face.somePoint();
    if (face.coedgesNear(inside, WIDE).stream()
        .noneMatch(c -> c.edge().curve().isWithin(inside, WIDE))) {
      return false;
    }
    double length =
        face.coedges().stream().mapToDouble(c -> c.edge().curve().roughLength()).sum() / 2;
    double width = Measures.area(face) / length;
    return width < Radii.HARMLESS && length > LONG * width;
  }
}
