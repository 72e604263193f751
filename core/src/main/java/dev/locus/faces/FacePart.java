package dev.locus.faces;

import dev.locus.curves.zone.Meetings;
import dev.locus.curves.zone.Patches;
import dev.locus.curves.zone.Station;
import dev.locus.geometry.Face;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.result.Location;
import dev.locus.result.Region;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.fit.Carrier;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.job.Job;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A face or a whole surface as a member of a compound. Its borders are fitted on first need. */
final class FacePart extends Part {
  private record Borders(List<Border> all, BoxTree tree) {}

  /** This share of a domain is far above the rounding of a parameter, and no width of a face. */
  private static final double INSET = 1e-10;

  final Atlas atlas;

  /** The largest tolerance of a trimming curve. */
  final double loosest;

  private final Face face;
  private final Outline outline;
  private final double callTolerance;
  private final double[] box;
  private @Nullable Borders borders;

  FacePart(int index, Face face, double callTolerance) {
    super(index);
    this.face = face;
    this.callTolerance = callTolerance;
    atlas = new Atlas(face.surface());
    outline = new Outline(face);
    loosest = outline.runs().stream().mapToDouble(Outline.Run::tolerance).max().orElse(0);
    NurbsSurface nurbs = face.surface().toNurbs();
    double[] points = new double[3 * nurbs.sizeU() * nurbs.sizeV()];
    for (int at = 0; at < points.length; at += 3) {
      Point point = nurbs.controlPoint(at / 3 / nurbs.sizeV(), at / 3 % nurbs.sizeV());
      points[at] = point.x();
      points[at + 1] = point.y();
      points[at + 2] = point.z();
    }
    box = Boxes.widened(Boxes.around(points), 2 * Math.max(loosest, face.tolerance()));
  }

  @Override
  double tolerance() {
    return face.tolerance();
  }

  @Override
  double[] box() {
    return box;
  }

  @Override
  Region domain() {
    return new Region(index, List.of(face.surface().domainU(), face.surface().domainV()));
  }

  @Override
  boolean isTrimmed() {
    return !face.loops().isEmpty();
  }

  @Override
  List<Border> borders(double[] near) {
    Borders fitted = fitted();
    return fitted.tree.meeting(near).stream().map(fitted.all::get).toList();
  }

  private synchronized Borders fitted() {
    if (borders == null) {
      double tolerance = Math.max(callTolerance, face.tolerance());
      List<Border> all =
          outline.runs().stream()
              .map(run -> Border.of(run, atlas, tolerance))
              .filter(Objects::nonNull)
              .toList();
      List<double[]> boxes =
          all.stream().map(b -> Boxes.widened(b.spans().box(), 2 * b.band(tolerance))).toList();
      borders = new Borders(all, BoxTree.of(boxes));
    }
    return borders;
  }

  @Override
  List<Point> corners(double[] near) {
    return borders(near).stream().flatMap(b -> Stream.of(b.end(false), b.end(true))).toList();
  }

  @Override
  boolean contains(Location location) {
    return !isTrimmed() || contains(location.parameters().get(0), location.parameters().get(1));
  }

  /** A loop may run along a side of the domain, or past it, so the answer is that just inside. */
  private boolean contains(double u, double v) {
    return outline.contains(
        inset(face.surface().domainU()).clamp(u), inset(face.surface().domainV()).clamp(v));
  }

  private static Interval inset(Interval domain) {
    return new Interval(domain.at(INSET), domain.at(1 - INSET));
  }

  @Override
  boolean isBesideArea(Border border, Point point) {
    double t = Directions.nearest(border.curve(), point);
    Point own = border.path().point(t);
    Point way = Directions.along(border.path(), t);
    boolean onSide =
        isSide(own.x(), way.x(), face.surface().domainU())
            || isSide(own.y(), way.y(), face.surface().domainV());
    // At a corner of the face the next border answers.
    return !onSide || contains(own.x(), own.y());
  }

  /** Returns whether a border runs along a side of the domain, by one parameter and its rate. */
  private static boolean isSide(double value, double rate, Interval domain) {
    return inset(domain).clamp(value) != value && Math.abs(rate) <= Math.sqrt(INSET);
  }

  @Override
  boolean mayMeet(Region region) {
    return region.ranges().size() < 2
        || outline.mayMeet(region.ranges().get(0), region.ranges().get(1));
  }

  /**
   * Returns where a point is on the face, or null if it is off the surface or outside the loops.
   */
  @Nullable Location locate(Point point, Job job) {
    Station foot = Meetings.foot(point, new Patches(atlas), job);
    Location location = foot == null ? null : Carrier.of(atlas).locate(foot.u(), foot.v());
    return location != null && contains(location) ? location : null;
  }

  /** Returns the unit normal at the surface's own parameters u = x and v = y. */
  Point normal(Point own) {
    return Directions.normal(face.surface(), own);
  }
}
