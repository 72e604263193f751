package dev.locus.brep.check;

import dev.locus.brep.BrepFace;
import dev.locus.brep.BrepVertex;
import dev.locus.brep.Coedge;
import dev.locus.brep.CurveMap;
import dev.locus.brep.TraceCrossings;
import dev.locus.brep.TraceCrossings.Crossing;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Point;
import java.util.List;
import java.util.Optional;

/**
 * Finds where the traces of a face cross. Edges that leave a vertex side by side cross by rounding,
 * so, as in OCCT, a crossing does not count if both run straight to it from that vertex.
 */
final class LoopCrossings {
  /** At a smaller sine in the parameter plane, the traces are taken to touch. */
  private static final double LEAST_SINE = 1e-5;

  private static final double SLACK = 2;

  private final BrepFace face;

  private LoopCrossings(BrepFace face) {
    this.face = face;
  }

  /** Returns the first place at which the loops cross. */
  static Optional<Point> of(BrepFace face, Known known) {
    LoopCrossings loops = new LoopCrossings(face);
    List<Coedge> coedges = face.coedges();
    for (Crossing c :
        TraceCrossings.of(
            coedges.stream().map(Coedge::trace).toList(), i -> !known.has(coedges.get(i)))) {
      Coedge a = coedges.get(c.first());
      Coedge b = coedges.get(c.second());
      Point along = Vectors.unit(a.trace().slope(c.s()));
      double sine = along.cross(Vectors.unit(b.trace().slope(c.t()))).length();
      if (sine > LEAST_SINE && !loops.isExcused(a, c.s(), b, c.t())) {
        return Optional.of(loops.image(a, c.s()));
      }
    }
    return Optional.empty();
  }

  private boolean isExcused(Coedge a, double s, Coedge b, double t) {
    Point p = image(a, s);
    double gap = SLACK * (a.edge().tolerance() + b.edge().tolerance());
    for (int end = 0; end < 2; end++) {
      BrepVertex vertex = end(a, end);
      if (p.distance(vertex.point()) <= Math.max(gap, SLACK * vertex.tolerance())
          || p.distance(end(b, end).point()) <= gap) {
        return true;
      }
      for (int other = 0; other < 2; other++) {
        if (!a.equals(b)
            && vertex == end(b, other)
            && isStraight(a, end, s)
            && isStraight(b, other, t)) {
          return true;
        }
      }
    }
    return a.equals(b) && image(a, (s + t) / 2).distance(p) <= gap;
  }

  private static BrepVertex end(Coedge coedge, int end) {
    return end == 0 ? coedge.edge().from() : coedge.edge().to();
  }

  private static boolean isStraight(Coedge coedge, int end, double t) {
    CurveMap curve = coedge.edge().curve();
    double from = curve.range().at(end);
    for (double share : new double[] {0.2, 0.5, 0.8}) {
      Point p = curve.point(from + share * (t - from));
      if (Vectors.distanceToSegment(p, end(coedge, end).point(), curve.point(t))
          > SLACK * coedge.edge().tolerance()) {
        return false;
      }
    }
    return true;
  }

  private Point image(Coedge coedge, double t) {
    return face.surface().point(coedge.trace().point(t));
  }
}
