package dev.locus.models.check;

import dev.locus.geometry.Compound;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Finds the nearest point of an input, by descent from the nearest few of a grid of samples. The
 * distance is that to a real point of the input, so it errs only upwards. Trims are not applied.
 */
public final class Distance {
  /** Enough to try both sides of a seam, and each sheet of a fold. */
  private static final int SEEDS = 8;

  private static final int STEPS = 60;

  /**
   * A step of this share of the domain balances truncation and rounding in a central difference.
   */
  private static final double DIFFERENCE_STEP = 1e-6;

  /**
   * A place on an input.
   *
   * @param part the index of the curve or face
   * @param s the first parameter, as a share of its range
   * @param t the same for the second parameter; 0 on a curve
   * @param point where that is in space
   */
  public record Foot(int part, double s, double t, Point point) {}

  private final List<Sheet> sheets;
  private final List<Foot> samples = new ArrayList<>();

  /** Samples an input. */
  public Distance(Geometry input) {
    List<Geometry> parts = input instanceof Compound all ? all.parts() : List.of(input);
    sheets = parts.stream().map(Sheet::new).toList();
    for (int part = 0; part < sheets.size(); part++) {
      for (double s : sheets.get(part).gridS()) {
        for (double t : sheets.get(part).gridT()) {
          samples.add(foot(part, s, t));
        }
      }
    }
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
    for (Foot sample : samples) {
      if (sample.point.distance(point) < worst) {
        seeds.add(sample);
        if (seeds.size() > SEEDS * Math.min(sheets.size(), 4)) {
          worst = seeds.remove().point.distance(point);
        }
      }
    }
    return seeds.stream().map(seed -> descend(seed, point)).min(nearer).orElseThrow();
  }

  /** Returns the place that Gauss-Newton steps lead to from a given one. */
  public Foot descend(Foot start, Point target) {
    Foot at = start;
    for (int step = 0; step < STEPS; step++) {
      Foot next = improve(at, target);
      double before = at.point.distance(target);
      double after = next.point.distance(target);
      if (!(after < before * (1 - 1e-6))) {
        return after < before ? next : at;
      }
      at = next;
    }
    return at;
  }

  /** Tries the full step, then each parameter alone, which is what helps on a boundary. */
  private Foot improve(Foot at, Point target) {
    Point byS = derivative(at, DIFFERENCE_STEP, 0);
    Point byT = derivative(at, 0, DIFFERENCE_STEP);
    Point rest = target.minus(at.point);
    double ss = byS.dot(byS);
    double st = byS.dot(byT);
    double tt = byT.dot(byT);
    double s = byS.dot(rest);
    double t = byT.dot(rest);
    double determinant = ss * tt - st * st;
    double[][] steps = {
      {(tt * s - st * t) / determinant, (ss * t - st * s) / determinant}, {s / ss, 0}, {0, t / tt}
    };
    for (double share = 1; share > 0.01; share /= 3) {
      for (double[] step : steps) {
        if (Double.isFinite(step[0] + step[1])) {
          Foot next = foot(at.part, at.s + share * step[0], at.t + share * step[1]);
          if (next.point.distance(target) < rest.length() * (1 - 1e-6)) {
            return next;
          }
        }
      }
    }
    return at;
  }

  private Point derivative(Foot at, double ds, double dt) {
    Foot before = foot(at.part, at.s - ds, at.t - dt);
    Foot after = foot(at.part, at.s + ds, at.t + dt);
    return after.point.minus(before.point).times(1 / (after.s - before.s + after.t - before.t));
  }

  private Foot foot(int part, double s, double t) {
    double inS = Math.max(0, Math.min(1, s));
    double inT = Math.max(0, Math.min(1, t));
    return new Foot(part, inS, inT, sheets.get(part).point(inS, inT));
  }
}
