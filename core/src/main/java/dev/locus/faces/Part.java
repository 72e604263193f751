package dev.locus.faces;

import dev.locus.curves.zone.Meetings;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Face;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.result.Location;
import dev.locus.result.Region;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.job.Job;
import dev.locus.weld.Node;
import java.util.List;
import java.util.Optional;

/** One member of a compound, prepared once for all the pairs that it is in. Threads share it. */
abstract sealed class Part permits CurvePart, FacePart {
  /** The place in the compound. */
  final int index;

  Part(int index) {
    this.index = index;
  }

  static Part of(int index, Geometry geometry, double tolerance) {
    if (geometry instanceof Curve curve) {
      return new CurvePart(index, curve);
    }
    Face face = geometry instanceof Surface whole ? Face.of(whole, List.of()) : (Face) geometry;
    return new FacePart(index, face, tolerance);
  }

  /** Returns how far the true part may lie from its curve or surface. */
  abstract double tolerance();

  /** Returns a box that holds everything that may meet the part at its tolerances. */
  abstract double[] box();

  /** Returns the whole domain. */
  abstract Region domain();

  /** Returns whether the part may be less than its curve or surface. */
  abstract boolean isTrimmed();

  /** Returns the borders that may be near a box. An untrimmed surface has its sides as borders. */
  abstract List<Border> borders(double[] box);

  /** Returns the ends of a curve, or of a face's borders, that may be near a box. */
  abstract List<Point> corners(double[] box);

  /** Returns whether a position lies within the trimming loops. */
  abstract boolean contains(Location location);

  /** Returns false only if a region lies wholly outside the trimming loops. */
  abstract boolean mayMeet(Region region);

  /** Returns whether the part goes on from a point of a border. A hole may have taken it away. */
  boolean isBesideArea(Border border, Point point) {
    return true;
  }

  /** Returns the borders that a point is on. */
  final List<Border> bordersAt(Point point, Job job) {
    return borders(Boxes.around(point, 2 * job.tolerance())).stream()
        .filter(b -> Meetings.foot(point, b.spans(), job.part(b.band(job.tolerance()))) != null)
        .toList();
  }

  /**
   * Returns how far a point of the curve or surface may be from the part: zero within the loops,
   * the band of a border that it is on, and otherwise infinity.
   */
  final double slack(Point point, Location location, Job job) {
    return contains(location)
        ? 0
        : bordersAt(point, job).stream()
            .filter(border -> isBesideArea(border, point))
            .mapToDouble(border -> border.band(job.tolerance()))
            .max()
            .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns a node as a point of two parts, or nothing if it is outside either. */
  static Optional<Node> clip(Node node, Part a, Part b, Job job) {
    double slack =
        a.slack(node.point(), node.vertex().a(), job)
            + b.slack(node.point(), node.vertex().b(), job);
    return Double.isFinite(slack)
        ? Optional.of(
            new Node(node.vertex(), Math.max(node.radius(), slack), node.reach() + 2 * slack))
        : Optional.empty();
  }
}
