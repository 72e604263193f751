package dev.locus.models.check;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Finds the nearest point of an input, by descent from the nearest few of a grid of samples. The
 * distance is that to a real point of the input, so it errs only upwards.
 */
public final class Distance {
  /** Enough to try both sides of a seam, each sheet of a fold and the faces at a corner. */
  private static final int SEEDS = 16;

  private static final int STEPS = 60;

  /** This share of the domain balances truncation and rounding in a central difference. */
  private static final double DIFFERENCE_STEP = 1e-6;

  /** A step that gains less than this share of the distance ends the descent. */
  private static final double LEAST_GAIN = 1e-6;

  /** Trims are polygons, so a place this little outside one still counts as on the face. */
  private static final double TRIM_SLACK = 2e-4;

  /** A {@linkplain Sheet place} on a part of the input, and its point in space. */
  public record Foot(int part, Point place, Point point) {}

  private final List<Sheet> sheets;
  private final List<Foot> samples = new ArrayList<>();

  /** Samples an input, which must have a part. */
  public Distance(Geometry input) {
    sheets = Sheet.of(input);
    for (int part = 0; part < sheets.size(); part++) {
      Sheet sheet = sheets.get(part);
      double[] gridT = sheet.gridT();
      for (double s : sheet.gridS()) {
        for (double t : gridT) {
          if (sheet.contains(new Point(s, t, 0))) {
            samples.add(foot(part, new Point(s, t, 0)));
          }
        }
      }
      for (List<Point> loop : sheet.loops()) {
        for (Point place : Polylines.evenly(loop, gridT[1])) {
          samples.add(foot(part, place));
        }
      }
    }
  }

  /** Returns the parts of the input. */
  public List<Sheet> sheets() {
    return sheets;
  }

  /** Returns points that are spread over the input. */
  public List<Point> samples() {
    return samples.stream().map(Foot::point).toList();
  }

  /** Returns the distance from a point to the input. */
  public double to(Point point) {
    return nearest(point).point.distance(point);
  }

  /** Returns the nearest place to a point. */
  public Foot nearest(Point point) {
    Comparator<Foot> nearer = Comparator.comparingDouble(foot -> foot.point.distance(point));
    PriorityQueue<Foot> seeds = new PriorityQueue<>(nearer.reversed());
    double worst = Double.POSITIVE_INFINITY;
    int wanted = sheets.size() == 1 ? SEEDS : 4 * SEEDS;
    for (Foot sample : samples) {
      if (seeds.isEmpty() || sample.point.distance(point) < worst) {
        seeds.add(sample);
        if (seeds.size() > wanted) {
          worst = seeds.remove().point.distance(point);
        }
      }
    }
    return seeds.stream().map(seed -> descend(seed, point)).min(nearer).orElseThrow();
  }

  /**
   * Returns a place near a point, found quickly from that of a neighbour.
   *
   * @param enough a distance below which it does not matter whether another place is nearer
   */
  public Foot follow(Foot neighbour, Point point, double enough) {
    Foot near = descend(neighbour, point);
    if (near.point.distance(point) <= enough) {
      return near;
    }
    Foot other = nearest(point);
    return other.point.distance(point) < near.point.distance(point) ? other : near;
  }

  private Foot descend(Foot start, Point target) {
    Foot at = start;
    for (int step = 0; step < STEPS; step++) {
      Foot next = improve(at, target);
      if (next.equals(at)) {
        break;
      }
      at = next;
    }
    Point trimmed = sheets.get(at.part).trim(at.place);
    return trimmed.distance(at.place) <= TRIM_SLACK ? at : foot(at.part, trimmed);
  }

  /** Tries Gauss-Newton's step, then each parameter alone, which is what helps on a boundary. */
  private Foot improve(Foot at, Point target) {
    Point byS = derivative(at, new Point(DIFFERENCE_STEP, 0, 0));
    Point byT = derivative(at, new Point(0, DIFFERENCE_STEP, 0));
    Point rest = target.minus(at.point);
    double ss = byS.dot(byS);
    double st = byS.dot(byT);
    double tt = byT.dot(byT);
    double s = byS.dot(rest);
    double t = byT.dot(rest);
    List<Point> steps =
        List.of(
            new Point(tt * s - st * t, ss * t - st * s, 0).times(1 / (ss * tt - st * st)),
            new Point(s / ss, 0, 0),
            new Point(0, t / tt, 0));
    for (double share = 1; share > 0.01; share /= 3) {
      for (Point step : steps) {
        if (Double.isFinite(step.length())) {
          Foot next = foot(at.part, at.place.plus(step.times(share)));
          if (next.point.distance(target) < rest.length() * (1 - LEAST_GAIN)) {
            return next;
          }
        }
      }
    }
    return at;
  }

  private Point derivative(Foot at, Point step) {
    Foot before = foot(at.part, at.place.minus(step));
    Foot after = foot(at.part, at.place.plus(step));
    return after.point.minus(before.point).times(1 / after.place.distance(before.place));
  }

  private Foot foot(int part, Point place) {
    Point inside =
        new Point(Math.max(0, Math.min(1, place.x())), Math.max(0, Math.min(1, place.y())), 0);
    return new Foot(part, inside, sheets.get(part).point(inside));
  }
}
