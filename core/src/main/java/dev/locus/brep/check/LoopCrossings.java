package dev.locus.brep.check;

import dev.locus.brep.BrepFace;
import dev.locus.brep.BrepVertex;
import dev.locus.brep.Coedge;
import dev.locus.brep.TraceCrossings;
import dev.locus.brep.TraceCrossings.Crossing;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Point;
import java.util.List;
import java.util.Optional;

/**
 * Finds where the traces of a face cross. Edges that leave a vertex side by side cross by rounding,
 * so a crossing does not count if the edges stay within their tolerances from it to that vertex.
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
  static Optional<Point> of(BrepFace face) {
    LoopCrossings loops = new LoopCrossings(face);
    List<Coedge> coedges = face.coedges();
    for (Crossing c : TraceCrossings.of(coedges.stream().map(Coedge::trace).toList())) {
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
      BrepVertex vertex = end == 0 ? a.edge().from() : a.edge().to();
      double reach = Math.max(gap, SLACK * vertex.tolerance());
      if (p.distance(vertex.point()) <= reach
          || p.distance((end == 0 ? b.edge().from() : b.edge().to()).point()) <= gap) {
        return true;
      }
      if (!a.equals(b) && staysBeside(a, s, a.trace().range().at(end), b, reach)) {
        return true;
      }
    }
    return a.equals(b) && image(a, (s + t) / 2).distance(p) <= gap;
  }

  private boolean staysBeside(Coedge a, double from, double to, Coedge b, double reach) {
    for (int k = 4; k >= 1; k--) {
      if (!b.edge().curve().isWithin(image(a, from + (to - from) * k / 4), reach)) {
        return false;
      }
    }
    return true;
  }

  private Point image(Coedge coedge, double t) {
    return face.surface().point(coedge.trace().point(t));
  }
}
