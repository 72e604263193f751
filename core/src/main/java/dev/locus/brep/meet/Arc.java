package dev.locus.brep.meet;

import dev.locus.brep.CurveMap;
import dev.locus.brep.Lazy;
import dev.locus.brep.Traces;
import dev.locus.brep.numeric.SplineFit;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The range of a branch between two nodes, on its way to being a segment. */
record Arc(Graph.Branch branch, Interval range, Node from, Node to) {
  /** A vertex takes in an end within this many radii, and a line's or conic's within the next. */
  private static final double RADII = 2;

  private static final double RADII_OF_A_CONIC = 5;

  /** A bend is this many times as long as it is wide, which keeps it in a zone that narrows. */
  private static final double BEND = 4;

  /** A bend is pulled back onto the surfaces until it has faded to one part in about this many. */
  private static final double PULL = 100;

  /** Returns the segment with both its imprints, or null if a node has swallowed it. */
  @Nullable Segment toSegment(FacePair pair) {
    CurveMap found = branch.curve().over(range.low(), range.high());
    if (from.root() == to.root() && isSwallowed(found, from.root())) {
      return null;
    }
    if (isShorterThanItsBends(found)) {
      return pair.line(from.root(), to.root());
    }
    CurveMap conic =
        branch.onFirst() == null ? found : Conics.of(branch, range, pair.zone, pair.tolerance);
    CurveMap curve =
        bent(
            conic != null ? conic : smoothed(found),
            conic != null ? RADII_OF_A_CONIC : RADII,
            pair.zone);
    Segment segment = new Segment(curve, from, to, null, pair.tolerance);
    segment.imprints.add(imprint(segment, pair, true, curve == found));
    segment.imprints.add(imprint(segment, pair, false, curve == found));
    segment.imprints.forEach(imprint -> imprint.trace().get());
    return segment;
  }

  /** A loop that is gone round twice has a knot at the joint which OCCT would take for a corner. */
  private CurveMap smoothed(CurveMap curve) {
    double joint = branch.curve().range().at(0.5);
    if (!branch.isDoubled() || joint <= curve.start() || joint >= curve.end()) {
      return curve;
    }
    return CurveMap.of(
        SplineFit.curve(
            curve::point,
            3,
            SplineFit.smoothKnots(range),
            (p, q) -> p.distance(q) / (Radii.LEAST / 2)),
        3);
  }

  /** Such an arc says less about the way between its nodes than they do themselves. */
  private boolean isShorterThanItsBends(CurveMap curve) {
    double bends =
        miss(curve.point(curve.start()), from.root(), RADII).length()
            + miss(curve.point(curve.end()), to.root(), RADII).length();
    return curve.roughLength() < bends && from.root().point().distance(to.root().point()) > 0;
  }

  /** An arc from a node to itself is nothing if it gets no further from it than its ends are. */
  private static boolean isSwallowed(CurveMap curve, Node node) {
    double ends =
        node.point().distance(curve.point(curve.start()))
            + node.point().distance(curve.point(curve.end()));
    return curve.roughLength() <= BEND * (ends + node.radius);
  }

  private Imprint imprint(Segment segment, FacePair pair, boolean first, boolean asFound) {
    Sheet sheet = first ? pair.first : pair.second;
    Zone.Place place = branch.at(range.at(0.5), pair.zone);
    Point inside = null;
    for (int i = 0; i < Segment.SHARES.size() && inside == null; i++) {
      place = branch.at(range.at(Segment.SHARES.get(i)), pair.zone);
      inside = sheet.face().inside(first ? place.onFirst() : place.onSecond());
    }
    Point found = first ? place.onFirst() : place.onSecond();
    Point uv = inside != null ? inside : found;
    Point p = place.point();
    CurveMap given = first ? branch.onFirst() : branch.onSecond();
    CurveMap curve = segment.curve();
    return new Imprint(
        segment,
        sheet,
        new Lazy<>(
            () ->
                asFound && given != null && !sheet.hasPole(from) && !sheet.hasPole(to)
                    ? Traces.shifted(given.over(range.low(), range.high()), uv.minus(found))
                    : sheet.trace(curve, from, to, curve.nearest(p), uv)));
  }

  /**
   * Leads the ends to their nodes, which lie in the same zone but may be far off where it is wide.
   */
  private CurveMap bent(CurveMap curve, double radii, Zone zone) {
    Interval all = curve.range();
    Point atStart = miss(curve.point(all.low()), from.root(), radii);
    Point atEnd = miss(curve.point(all.high()), to.root(), radii);
    if (atStart.length() + atEnd.length() == 0) {
      return curve;
    }
    double first =
        Math.min(all.length() / 2.5, BEND * atStart.length() / curve.slope(all.low()).length());
    double last =
        Math.min(all.length() / 2.5, BEND * atEnd.length() / curve.slope(all.high()).length());
    double[] own =
        curve.curve() instanceof NurbsCurve s
            ? SplineFit.knotsLike(s.degree(), s.knots(), all, 0)
            : SplineFit.smoothKnots(all);
    DoubleStream joints =
        DoubleStream.of(all.low() + first, all.high() - last)
            .filter(
                t ->
                    t > all.low()
                        && t < all.high()
                        && Arrays.stream(own)
                            .noneMatch(k -> Math.abs(k - t) < 1e-7 * all.length()));
    double[] knots =
        DoubleStream.concat(Arrays.stream(own), joints.flatMap(t -> DoubleStream.of(t, t, t)))
            .sorted()
            .toArray();
    DoubleFunction<Point> led =
        t -> {
          double ofStart = ramp(t - all.low(), first);
          double ofEnd = ramp(all.high() - t, last);
          Point p = curve.point(t).plus(atStart.times(ofStart)).plus(atEnd.times(ofEnd));
          double pull = 1 - Math.pow(1 - Math.max(ofStart, ofEnd), PULL);
          return pull == 0 ? p : Vectors.between(p, zone.midway(p), pull);
        };
    double allowed =
        Math.max(Radii.LEAST / 2, Math.max(from.root().radius, to.root().radius) / PULL);
    return CurveMap.of(SplineFit.curve(led, 3, knots, (p, q) -> p.distance(q) / allowed), 3);
  }

  private static double ramp(double way, double length) {
    return way >= length ? 0 : Math.pow(1 - way / length, 3);
  }

  private static Point miss(Point end, Node node, double radii) {
    Point miss = node.point().minus(end);
    return miss.length() <= Math.max(Radii.HARMLESS, radii * node.radius) ? Vectors.ZERO : miss;
  }
}
