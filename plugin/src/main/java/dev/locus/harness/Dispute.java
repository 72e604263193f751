package dev.locus.harness;

import dev.locus.geometry.Point;
import dev.locus.models.check.PointSet;
import dev.locus.models.check.Polylines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Judges without an answer. A part that only one side found is real if the inputs meet there: then
 * the other side missed it. If they do not, the first side invented it.
 */
final class Dispute {
  /** Above ten tolerances a gap is a miss, and below it a result may read it as contact. */
  private static final double MISS = 10;

  /** Two results can draw one zone of contact this many radii apart, and both be right. */
  private static final double WIDEST_ZONE = 30;

  private static final int PROBES_PER_LINE = 5;
  private static final int PROBES_PER_BRIDGE = 4;
  private static final int NEWTON_STEPS = 20;

  private final Arena arena;
  private final double tolerance;

  Dispute(Arena arena, double tolerance) {
    this.arena = arena;
    this.tolerance = Math.max(tolerance, arena.faceTolerance());
  }

  /** Rules on one finding, given what its rival found. */
  Ruling rule(Finding own, Finding rival) {
    PointSet mine = own.pointSet();
    PointSet theirs = rival.pointSet();
    PointSet onlyTheirs = theirs.beyond(mine, arena.radius);
    PointSet onlyMine = mine.beyond(theirs, arena.radius);
    if (arena.isSelf()) {
      boolean same = onlyMine.isEmpty() && onlyTheirs.isEmpty();
      String reason = same ? "" : "the results differ; distance cannot settle a self-intersection";
      Standing standing = own.complete() ? Standing.UNREFUTED : Standing.UNRESOLVED;
      return new Ruling(standing, reason, Ruling.NOTHING, Ruling.NOTHING);
    }
    double apart = Math.max(MISS * tolerance, arena.edgeTolerance());
    PointSet invented = where(onlyMine, point -> gapNear(point) > apart);
    PointSet missed =
        own.overlaps() > 0
            ? Ruling.NOTHING
            : where(onlyTheirs, point -> gapNear(point) <= tolerance && !sharesZone(point, mine));
    if (!invented.isEmpty()) {
      Point point = invented.example();
      String reason =
          "invented a part near %s, where the inputs are %.1e apart"
              .formatted(text(point), gapNear(point));
      return new Ruling(Standing.WRONG, reason, missed, invented);
    }
    if (!own.complete()) {
      return new Ruling(Standing.UNRESOLVED, "", missed, invented);
    }
    return missed.isEmpty()
        ? new Ruling(Standing.UNREFUTED, "", missed, invented)
        : new Ruling(
            Standing.WRONG,
            "missed a part near " + text(missed.example()) + ", which lies on both inputs",
            missed,
            invented);
  }

  /** Keeps the points that pass a test, and the lines on which most probes do. */
  private static PointSet where(PointSet set, Predicate<Point> test) {
    List<List<Point>> lines = new ArrayList<>();
    for (List<Point> line : set.lines()) {
      int passed = 0;
      for (int i = 0; i < PROBES_PER_LINE; i++) {
        passed += test.test(line.get((2 * i + 1) * line.size() / (2 * PROBES_PER_LINE))) ? 1 : 0;
      }
      if (2 * passed > PROBES_PER_LINE) {
        lines.add(line);
      }
    }
    return new PointSet(set.points().stream().filter(test).toList(), lines);
  }

  /**
   * Returns the least gap between the inputs that Newton's method finds within a radius of a point.
   * The point itself would not do, since it lies on a chord of a fitted curve.
   */
  private double gapNear(Point point) {
    Point onA = arena.a.nearest(point).point();
    double least = Math.max(arena.a.to(point), arena.b.to(point));
    least = least > arena.radius ? least : Double.POSITIVE_INFINITY;
    for (int step = 0; step < NEWTON_STEPS && onA.distance(point) <= arena.radius; step++) {
      Point onB = arena.b.nearest(onA).point();
      Point gap = onB.minus(onA);
      least = Math.min(least, gap.length());
      Point slide = arena.a.nearest(onB).point().minus(onA);
      Point next = onA.plus(slide.times(gap.dot(gap) / slide.dot(gap)));
      if (least <= tolerance || !Double.isFinite(next.length())) {
        break;
      }
      onA = arena.a.nearest(next).point();
    }
    return least;
  }

  /** Returns whether the inputs stay in contact all the way from a point to a result nearby. */
  private boolean sharesZone(Point point, PointSet result) {
    Point nearest =
        Stream.concat(
                result.points().stream(), result.lines().stream().flatMap(l -> feet(point, l)))
            .min(Comparator.comparingDouble(point::distance))
            .orElse(null);
    if (nearest == null || nearest.distance(point) > WIDEST_ZONE * arena.radius) {
      return false;
    }
    for (int i = 1; i <= PROBES_PER_BRIDGE; i++) {
      Point between = point.plus(nearest.minus(point).times(i / (PROBES_PER_BRIDGE + 1.0)));
      if (arena.b.to(arena.a.nearest(between).point()) > MISS * tolerance) {
        return false;
      }
    }
    return true;
  }

  private static Stream<Point> feet(Point point, List<Point> line) {
    return IntStream.range(1, line.size())
        .mapToObj(i -> Polylines.foot(point, line.get(i - 1), line.get(i)));
  }

  private static String text(Point p) {
    return "(%.4f, %.4f, %.4f)".formatted(p.x(), p.y(), p.z());
  }
}
