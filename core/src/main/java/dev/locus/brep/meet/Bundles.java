package dev.locus.brep.meet;

import dev.locus.brep.CurveMap;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Binds the segments that join the same nodes along the same way. */
final class Bundles {
  private static final double[] SHARES = {0.5, 0.23, 0.77, 0.08, 0.92, 0.37, 0.63};

  private record Ends(int low, int high) {}

  private Bundles() {}

  /**
   * Binds some segments.
   *
   * @param own whether two edges of one operand may be bound
   */
  static void bind(List<Segment> segments, boolean own) {
    Map<Ends, List<Segment>> groups = new LinkedHashMap<>();
    for (Segment segment : segments) {
      if (!segment.isDegenerate()) {
        int from = segment.from().number;
        int to = segment.to().number;
        groups
            .computeIfAbsent(
                new Ends(Math.min(from, to), Math.max(from, to)), e -> new ArrayList<>(2))
            .add(segment);
      }
    }
    for (List<Segment> group : groups.values()) {
      for (int i = 0; i < group.size(); i++) {
        for (Segment other : group.subList(i + 1, group.size())) {
          Segment one = group.get(i);
          if ((own
                  || !areOfOneOperand(one, other)
                  || areCopies(one, other)
                  || arePinched(one, other))
              && one.leader() != other.leader()
              && coincide(one, other)) {
            one.bind(other, areOpposed(one, other));
          }
        }
      }
    }
  }

  /** An operand that touches itself along an edge has that edge twice. */
  private static boolean areCopies(Segment a, Segment b) {
    return a.from().isShared() && a.to().isShared() && b.curve().isWithin(a.middle(), Radii.LEAST);
  }

  /** Two edges that leave a vertex side by side are one up to a node that is put on both. */
  private static boolean arePinched(Segment a, Segment b) {
    return Stream.of(a.from(), a.to())
        .anyMatch(node -> node.isShared() && (isInner(a, node) || isInner(b, node)));
  }

  private static boolean isInner(Segment segment, Node node) {
    Rail rail = segment.rail();
    return rail != null && !rail.endsAt(node);
  }

  private static boolean areOfOneOperand(Segment a, Segment b) {
    Rail first = a.rail();
    Rail second = b.rail();
    return first != null && second != null && first.operand() == second.operand();
  }

  private static boolean coincide(Segment a, Segment b) {
    double reach = EdgeMeetings.LENIENCE * (a.radius() + b.radius());
    double ends = Math.max(excess(a.from(), a, b, true), excess(a.to(), a, b, false));
    for (double share : SHARES) {
      Point p = a.curve().point(a.curve().range().at(share));
      if (!b.curve().isWithin(p, reach + ends)) {
        return false;
      }
    }
    return true;
  }

  /** Curves that end in one node may be as far apart as they are there. */
  private static double excess(Node node, Segment a, Segment b, boolean start) {
    Point end = a.curve().point(start ? a.curve().start() : a.curve().end());
    return Math.min(node.radius, b.curve().distance(end));
  }

  private static boolean areOpposed(Segment a, Segment b) {
    if (a.from() != a.to()) {
      return a.from() != b.from();
    }
    CurveMap curve = b.curve();
    return a.curve().slope(a.curve().range().at(0.5)).dot(curve.slope(curve.nearest(a.middle())))
        < 0;
  }
}
