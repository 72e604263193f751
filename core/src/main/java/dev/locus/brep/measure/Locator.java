package dev.locus.brep.measure;

import dev.locus.brep.BrepFace;
import dev.locus.brep.Coedge;
import dev.locus.brep.CurveMap;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells on which side of some closed faces a point is, from the crossings of a line through it. A
 * line counts only if every crossing is plain and clear of the edges, and if the line leaves as
 * often as it enters. Otherwise another is taken.
 */
public final class Locator {
  private static final int MOST_LINES = 24;

  /** A line that meets a face at a smaller sine is taken to touch it. */
  private static final double LEAST_SINE = 1e-4;

  /** Crossings are found at this tolerance, or at what the coordinates allow. */
  private static final double PRECISION = 1e-8;

  /** Where a point is. */
  public enum Place {
    INSIDE,
    OUTSIDE,
    BOUNDARY,
    UNDECIDED
  }

  /**
   * One passage of a line through a face.
   *
   * @param distance along the line, from the point that it was laid through
   * @param sine of the angle with the face; positive where the line leaves the material
   */
  public record Crossing(double distance, double sine, BrepFace face) {}

  private final List<BrepFace> faces;
  private final BoxTree boxes;
  private final double loosest;

  /** Prepares closed faces. */
  public Locator(List<BrepFace> faces) {
    this.faces = faces;
    boxes = BoxTree.of(faces.stream().map(BrepFace::box).toList());
    loosest =
        faces.stream()
            .flatMap(face -> face.coedges().stream())
            .mapToDouble(coedge -> Math.max(coedge.edge().tolerance(), coedge.from().tolerance()))
            .reduce(0, Math::max);
  }

  /**
   * Returns the direction with some number. They are spread over the sphere, and none is special.
   */
  public static Point direction(int number) {
    double z = 2 * ((0.3183 + 0.7548776662 * number) % 1) - 1;
    double angle = 2 * Math.PI * ((0.1411 + 0.5698402910 * number) % 1);
    double radius = Math.sqrt(1 - z * z);
    return new Point(radius * Math.cos(angle), radius * Math.sin(angle), z);
  }

  /** Returns where a point is; within the tolerance of a face, edge or vertex, on the boundary. */
  public Place locate(Point p, Job job) {
    for (int index : boxes.meeting(Boxes.around(p, loosest))) {
      BrepFace face = faces.get(index);
      if (face.locate(p, face.tolerance()) != null || isAtEdge(face, p, 1)) {
        return Place.BOUNDARY;
      }
    }
    return side(p, job);
  }

  /** Returns the side of the surfaces that a point is on, however near to them it is. */
  public Place side(Point p, Job job) {
    if (!Boxes.near(boxes.box(), Boxes.around(p, 0), 0)) {
      return Place.OUTSIDE;
    }
    for (int number = 0; number < MOST_LINES; number++) {
      List<Crossing> crossings = crossings(p, direction(number), job);
      if (crossings != null) {
        if (crossings.stream().anyMatch(c -> Math.abs(c.distance * c.sine) <= precision())) {
          return Place.BOUNDARY;
        }
        return depth(crossings, 0) > 0 ? Place.INSIDE : Place.OUTSIDE;
      }
    }
    return Place.UNDECIDED;
  }

  /** Returns how many times the material is wound about the point at some distance along a line. */
  public static int depth(List<Crossing> crossings, double distance) {
    int depth = 0;
    for (Crossing crossing : crossings) {
      depth += crossing.distance < distance ? (crossing.sine < 0 ? 1 : -1) : 0;
    }
    return depth;
  }

  private double precision() {
    return Math.max(PRECISION, 0x1p12 * Math.ulp(Boxes.magnitude(boxes.box())));
  }

  /** Returns the crossings of a whole line in order, or null if the line does not count. */
  public @Nullable List<Crossing> crossings(Point p, Point direction, Job job) {
    job.checkpoint();
    List<Crossing> crossings = new ArrayList<>();
    if (Boxes.diameter(boxes.box()) == Double.POSITIVE_INFINITY
        || !collect(boxes, p, direction, job.part(precision()), crossings)) {
      return null;
    }
    crossings.sort(Comparator.comparingDouble(Crossing::distance));
    return depth(crossings, Double.POSITIVE_INFINITY) == 0 ? crossings : null;
  }

  private boolean collect(BoxTree tree, Point p, Point direction, Job job, List<Crossing> found) {
    Interval range = within(tree.box(), p, direction);
    BoxTree low = tree.half(false);
    BoxTree high = tree.half(true);
    if (range == null) {
      return true;
    }
    if (low != null && high != null) {
      return collect(low, p, direction, job, found) && collect(high, p, direction, job, found);
    }
    BrepFace face = faces.get(tree.item());
    Point from = p.plus(direction.times(range.low()));
    CurveMap line = CurveMap.segment(from, p.plus(direction.times(range.high())), range, 3);
    Piercings piercings = Piercings.of(line, face.surface(), job);
    for (Piercings.Piercing piercing : piercings.points()) {
      if (isAtEdge(face, line.point(piercing.t()), 2)) {
        return false;
      }
      if (face.inside(piercing.uv()) != null) {
        double sine = face.normal(piercing.uv()).dot(direction);
        if (Math.abs(sine) < LEAST_SINE) {
          return false;
        }
        found.add(new Crossing(piercing.t(), sine, face));
      }
    }
    return piercings.resolved();
  }

  private boolean isAtEdge(BrepFace face, Point p, double tolerances) {
    for (Coedge coedge : face.coedgesNear(p, tolerances * loosest)) {
      if (p.distance(coedge.from().point()) <= tolerances * coedge.from().tolerance()
          || coedge.edge().curve().isWithin(p, tolerances * coedge.edge().tolerance())) {
        return true;
      }
    }
    return false;
  }

  /** Returns a range of a line that holds its part in a box with room to spare, if it has any. */
  private @Nullable Interval within(double[] box, Point p, Point direction) {
    double room = 1e-3 * Boxes.diameter(box) + 16 * precision();
    double[] origin = Vectors.toArray(p, 3);
    double[] step = Vectors.toArray(direction, 3);
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    for (int c = 0; c < 3; c++) {
      double a = (box[c] - room - origin[c]) / step[c];
      double b = (box[3 + c] + room - origin[c]) / step[c];
      low = Math.max(low, Math.min(a, b));
      high = Math.min(high, Math.max(a, b));
    }
    return low < high ? new Interval(low, high) : null;
  }
}
