package dev.locus.faces;

import dev.locus.curves.zone.Meetings;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.result.Overlap;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.job.Job;
import dev.locus.weld.Node;
import dev.locus.weld.Piece;
import dev.locus.weld.Strand;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** The edges and vertices that two members of one compound share, which are no intersection. */
final class Neighbours {
  /** Features within this many tolerances of each other may be read as one. */
  private static final double NEAR = 10;

  private final Part a;
  private final Part b;
  private final Job job;

  /** The borders of the first part that some border of the second runs along. */
  private final List<Border> shared = new ArrayList<>();

  private double tolerance;

  Neighbours(Part a, Part b, Job job) {
    this.a = a;
    this.b = b;
    this.job = job;
    tolerance = job.tolerance();
    for (Border one : a.borders(Boxes.widened(b.box(), 2 * tolerance))) {
      for (Border other :
          b.borders(Boxes.widened(one.spans().box(), 2 * one.band(job.tolerance())))) {
        double both = Math.max(job.tolerance(), one.tolerance() + other.tolerance());
        Meetings meetings = Meetings.of(one.spans(), other.spans(), job.part(both));
        if (!meetings.arcs().isEmpty()) {
          shared.add(one);
          tolerance = Math.max(tolerance, both);
        }
      }
    }
  }

  /** Returns the tolerance at which the faces meet cleanly along the edges that they share. */
  double tolerance() {
    return tolerance;
  }

  /** Returns whether all of a ball is so near a shared edge that what it holds counts as that. */
  boolean isAlongSharedEdge(Point centre, double radius) {
    double room = NEAR * tolerance - radius;
    return room > tolerance
        && shared.stream()
            .anyMatch(border -> Meetings.foot(centre, border.spans(), job.part(room)) != null);
  }

  /** Returns whether a point of both parts is on a shared edge, or a corner on the other's rim. */
  private boolean share(Point point) {
    Job near = job.part(tolerance);
    List<Border> onA = a.bordersAt(point, near);
    List<Border> onB = b.bordersAt(point, near);
    boolean cornerA = isCorner(a, point, onA);
    boolean cornerB = isCorner(b, point, onB);
    return (cornerA || !onA.isEmpty())
        && (cornerB || !onB.isEmpty())
        && (cornerA || cornerB || onA.stream().anyMatch(shared::contains));
  }

  private boolean isCorner(Part part, Point point, List<Border> on) {
    double radius = 2 * on.stream().mapToDouble(b -> b.band(tolerance)).max().orElse(tolerance);
    return part.corners(Boxes.around(point, radius)).stream()
        .anyMatch(corner -> corner.distance(point) <= radius);
  }

  /**
   * Returns a piece without what lies on shared edges and vertices, unless it bounds an overlap.
   */
  Piece without(Piece piece) {
    List<Strand> strands = new ArrayList<>();
    int[] places = new int[piece.strands().size()];
    for (int i = 0; i < places.length; i++) {
      int index = i;
      NurbsCurve curve = piece.strands().get(i).edge().curve();
      places[i] = strands.size();
      if (piece.overlaps().stream().anyMatch(overlap -> overlap.edges().contains(index))
          || !DoubleStream.of(0.5, 0.1, 0.9)
              .allMatch(f -> share(curve.point(curve.domain().at(f))))) {
        strands.add(piece.strands().get(i));
      }
    }
    List<Overlap> overlaps =
        piece.overlaps().stream()
            .map(o -> new Overlap(o.edges().stream().map(e -> places[e]).toList(), o.sameSense()))
            .toList();
    List<Node> points = piece.points().stream().filter(node -> !share(node.point())).toList();
    return new Piece(points, strands, overlaps, piece.unresolved(), piece.settled());
  }
}
