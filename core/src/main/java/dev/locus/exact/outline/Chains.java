package dev.locus.exact.outline;

import dev.locus.exact.algebra.Fraction;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.exact.shape.Curves;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Face;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/** Makes a closed chain of a loop whose curves may run either way, and may leave gaps. */
final class Chains {
  private Chains() {}

  /** Returns the spans in order, with straight lines across the gaps. */
  static List<RationalPatch> of(List<Face.Trim> loop) {
    List<Curve> curves = loop.stream().map(Face.Trim::curve).toList();
    Curve first = curves.get(0);
    Curve second = curves.get(1 % curves.size());
    Point at = end(first, gap(end(first, false), second) < gap(end(first, true), second));
    List<RationalPatch> spans = new ArrayList<>();
    for (Curve curve : curves) {
      boolean backward = at.distance(end(curve, true)) < at.distance(end(curve, false));
      PatchGrid grid = Curves.of(curve, curve.domain());
      for (int k = 0; k < grid.rows(); k++) {
        spans.add(
            backward
                ? grid.patch(grid.rows() - 1 - k).part(0, Fraction.ONE, Fraction.ZERO)
                : grid.patch(k));
      }
      at = end(curve, !backward);
    }
    return closed(spans);
  }

  /** Bridges the gaps, and drops the spans that are points. */
  static List<RationalPatch> closed(List<RationalPatch> spans) {
    List<RationalPatch> chain = new ArrayList<>();
    for (int k = 0; k < spans.size(); k++) {
      chain.add(spans.get(k));
      chain.add(
          RationalPatch.line(spans.get(k).end(true), spans.get((k + 1) % spans.size()).end(false)));
    }
    chain.removeIf(RationalPatch::isPoint);
    return chain;
  }

  private static Point end(Curve curve, boolean last) {
    return curve.point(curve.domain().at(last ? 1 : 0));
  }

  private static double gap(Point point, Curve curve) {
    return Math.min(point.distance(end(curve, false)), point.distance(end(curve, true)));
  }
}
