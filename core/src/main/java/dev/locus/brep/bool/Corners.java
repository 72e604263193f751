package dev.locus.brep.bool;

import dev.locus.brep.BrepFace;
import dev.locus.brep.CurveMap;
import dev.locus.brep.TraceCrossings;
import dev.locus.brep.TraceCrossings.Crossing;
import dev.locus.brep.meet.Node;
import dev.locus.brep.meet.Radii;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * Two edges that end a little apart in their vertex may cross beside it, and the further off the
 * sharper the corner is. The vertex is that uncertain, and must hold the crossing.
 */
final class Corners {
  /**
   * Up to a crossing that is only rounding, the edges stay within this many radii of each other.
   */
  private static final double RADII = 4;

  /** OCCT takes a crossing this near to the ends of both edges to be at those ends. */
  private static final double AT_END = 1e-10;

  /** A point that the vertex of a node must hold. */
  record Reach(Node node, Point point) {}

  private Corners() {}

  /** What the vertices of a face must hold, and the places at which its new edges really cross. */
  record Found(List<Reach> reaches, List<Point> crossings) {}

  static Found of(List<List<Use>> loops, BrepFace source) {
    List<Use> uses = loops.stream().flatMap(List::stream).toList();
    Found found = new Found(new ArrayList<>(), new ArrayList<>());
    if (uses.stream().noneMatch(Use::isNew)) {
      return found;
    }
    for (Crossing crossing :
        TraceCrossings.of(uses.stream().map(Use::trace).toList(), i -> uses.get(i).isNew())) {
      Use a = uses.get(crossing.first());
      Use b = uses.get(crossing.second());
      boolean oneLoop =
          loops.size() == 1 || loops.stream().anyMatch(l -> l.contains(a) && l.contains(b));
      if (!isAtCorner(a, crossing.s(), b, crossing.t(), oneLoop, found.reaches)
          && !(bounds(a, source) && bounds(b, source))) {
        found.crossings.add(a.chain().curve().point(crossing.s()));
      }
    }
    return found;
  }

  private static boolean bounds(Use use, BrepFace face) {
    return face.coedges().stream().anyMatch(coedge -> coedge.edge() == use.chain().source());
  }

  /** Returns whether a crossing is only the rounding of a corner, and notes what that needs. */
  private static boolean isAtCorner(
      Use first, double s, Use second, double t, boolean oneLoop, List<Reach> reaches) {
    Chain a = first.chain();
    Chain b = second.chain();
    Point p = a.curve().point(s);
    Point q = b.curve().point(t);
    double endOfA = nearerEnd(a, s);
    double endOfB = nearerEnd(b, t);
    Node node = endOfA == a.curve().start() ? a.from() : a.to();
    if (node
        != (endOfB == b.curve().start()
            ? b.from()
            : b.to())) { // An operand that touches itself has two vertices in one place.
      return p.distance(a.curve().point(endOfA)) + q.distance(b.curve().point(endOfB)) <= AT_END;
    }
    double apart =
        Math.max(0, first.gap())
            + Math.max(0, second.gap())
            + a.curve().point(endOfA).distance(b.curve().point(endOfB));
    boolean beside =
        b.curve().isWithin(a.curve().point((s + endOfA) / 2), 2 * apart + RADII * node.radius());
    boolean excused =
        oneLoop && a != b && isStraight(a, endOfA, s, node) && isStraight(b, endOfB, t, node);
    if (beside && (!excused || p.distance(node.point()) <= Radii.HARMLESS)) {
      reaches.add(new Reach(node, p));
      reaches.add(new Reach(node, q));
    }
    return beside || excused;
  }

  private static double nearerEnd(Chain chain, double t) {
    CurveMap curve = chain.curve();
    Point p = curve.point(t);
    boolean first =
        chain.from() == chain.to()
            ? t < curve.range().at(0.5)
            : p.distance(chain.from().point()) < p.distance(chain.to().point());
    return first ? curve.start() : curve.end();
  }

  /**
   * OCCT excuses a crossing in one loop if both edges are open and run straight to it from the
   * vertex, within twice their tolerances.
   */
  private static boolean isStraight(Chain chain, double end, double t, Node node) {
    CurveMap curve = chain.curve();
    for (double share : new double[] {0.2, 0.5, 0.8}) {
      if (Vectors.distanceToSegment(
              curve.point(end + share * (t - end)), node.point(), curve.point(t))
          > 1.5 * EdgeMaker.tolerance(chain)) {
        return false;
      }
    }
    return chain.from() != chain.to();
  }
}
