package dev.locus.brep;

import dev.locus.brep.Polyline.Chord;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Point;
import dev.locus.tool.index.BoxTree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds where curves in the plane cross. Two arcs whose directions differ cross at most once, which
 * Newton's method finds. Two that run side by side may cross at any angle and several times, so
 * there the side of one on which the other lies is followed.
 */
public final class TraceCrossings {
  private static final int MOST_STEPS = 40;

  /** The iteration ends with a step of this share of a chord. */
  private static final double STILL = 1e-9;

  /** An arc turns from its chord by less than this many sags for each length. */
  private static final double TURN = 4;

  /** Sides are taken at this many equal steps, and at as many ever smaller ones towards an end. */
  private static final int STEPS = 8;

  /** The parameter s of the curve with the first index, and t of that with the second. */
  public record Crossing(int first, double s, int second, double t) {}

  private record Part(int index, CurveMap curve, Chord chord, boolean chosen) {
    double width() {
      return chord.t1() - chord.t0();
    }

    boolean isNear(double t, double widths) {
      return t >= chord.t0() - widths * width() && t <= chord.t1() + widths * width();
    }

    boolean isAtEnd() {
      return chord.t0() == curve.start() || chord.t1() == curve.end();
    }

    Point step() {
      return chord.to().minus(chord.from());
    }

    /** Returns how far a point is to the left of the chord. */
    double height(Point p) {
      return Vectors.unit(step()).cross(p.minus(chord.from())).z();
    }

    /** Returns how far a point is to the left of the arc. */
    double offset(Point p) {
      double t = curve.nearestOn(chord, p);
      return Vectors.unit(curve.slope(t)).cross(p.minus(curve.point(t))).z();
    }

    /** Returns whether another arc lies wholly to one side of this one's strip. */
    boolean clears(Part other) {
      double from = height(other.chord.from());
      double to = height(other.chord.to());
      double sag = chord.sag() + other.chord.sag();
      return Math.min(from, to) > sag || Math.max(from, to) < -sag;
    }
  }

  private TraceCrossings() {}

  /**
   * Returns the crossings of some curves with each other and with the rest, among them any at which
   * one curve ends and another starts.
   */
  public static List<Crossing> of(List<CurveMap> curves, IntPredicate chosen) {
    BoxTree near =
        BoxTree.of(
            IntStream.range(0, curves.size())
                .filter(chosen)
                .mapToObj(i -> curves.get(i).box())
                .toList());
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < curves.size(); i++) {
      if (near.meets(curves.get(i).box(), 0)) {
        for (Chord chord : curves.get(i).chords()) {
          parts.add(new Part(i, curves.get(i), chord, chosen.test(i)));
        }
      }
    }
    List<double[]> boxes = parts.stream().map(part -> part.chord.box()).toList();
    BoxTree tree = BoxTree.of(boxes);
    List<Crossing> found = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      for (int j : tree.meeting(boxes.get(i))) {
        if (j > i + 1 || (j > i && parts.get(i).index != parts.get(j).index)) {
          intersect(parts.get(i), parts.get(j), found);
        }
      }
    }
    return found;
  }

  private static void intersect(Part a, Part b, List<Crossing> found) {
    if (!(a.chosen || b.chosen) || a.clears(b) || b.clears(a)) {
      return;
    }
    double turn = TURN * (a.chord.sag() * b.step().length() + b.chord.sag() * a.step().length());
    double noise = rounding(a.chord.from()) * (a.step().length() + b.step().length());
    if (Math.abs(a.step().cross(b.step()).z()) > turn + 16 * noise) {
      solve(a, b, found);
    } else {
      follow(a, b, found);
    }
  }

  /** Starts from the middle of the shorter arc, and the nearest point of the other. */
  private static void solve(Part a, Part b, List<Crossing> found) {
    double s = a.chord.t0() + a.width() / 2;
    double t = b.chord.t0() + b.width() / 2;
    if (a.step().length() < b.step().length()) {
      t = b.curve.nearestOn(b.chord, a.curve.point(s));
    } else {
      s = a.curve.nearestOn(a.chord, b.curve.point(t));
    }
    for (int step = 0; step < MOST_STEPS && a.isNear(s, 1) && b.isNear(t, 1); step++) {
      Point along = a.curve.slope(s);
      Point other = b.curve.slope(t);
      Point at = a.curve.point(s);
      Point miss = b.curve.point(t).minus(at);
      double ds = miss.cross(other).z() / along.cross(other).z();
      double dt = miss.cross(along).z() / along.cross(other).z();
      if (miss.length() <= rounding(at)
          || (Math.abs(ds) <= STILL * a.width() && Math.abs(dt) <= STILL * b.width())) {
        if (a.isNear(s, 0) && b.isNear(t, 0)) {
          found.add(new Crossing(a.index, s, b.index, t));
        }
        return;
      }
      s += ds;
      t += dt;
    }
  }

  private static double rounding(Point p) {
    return 16 * Math.ulp(p.length());
  }

  private static void follow(Part a, Part b, List<Crossing> found) {
    double from = a.curve.nearestOn(a.chord, b.chord.from());
    double to = a.curve.nearestOn(a.chord, b.chord.to());
    if (Math.abs(to - from) <= STILL * a.width()) {
      return;
    }
    double before = from;
    double side = 0;
    for (double share : shares(a.isAtEnd() || b.isAtEnd())) {
      double s = from + share * (to - from);
      Point p = a.curve.point(s);
      double offset = b.offset(p);
      if (Math.abs(offset) > 16 * (rounding(p) + rounding(a.step()))) {
        if (offset * side < 0) {
          bisect(a, b, before, s, side, found);
        }
        before = s;
        side = offset;
      }
    }
  }

  private static double[] shares(boolean atEnd) {
    DoubleStream.Builder shares = DoubleStream.builder();
    for (int k = 0; k <= STEPS; k++) {
      shares.add((double) k / STEPS);
      if (atEnd) {
        double near = Math.pow(3, -k - 1) / STEPS;
        shares.add(near).add(1 - near);
      }
    }
    return shares.build().sorted().toArray();
  }

  private static void bisect(
      Part a, Part b, double from, double to, double side, List<Crossing> found) {
    double before = from;
    double after = to;
    while (Math.abs(after - before) > Math.max(STILL * a.width(), 2 * Math.ulp(after))) {
      double s = (before + after) / 2;
      if (b.offset(a.curve.point(s)) * side > 0) {
        before = s;
      } else {
        after = s;
      }
    }
    double t = b.curve.nearestOn(b.chord, a.curve.point(after));
    if (t > b.chord.t0() && t < b.chord.t1()) {
      found.add(new Crossing(a.index, after, b.index, t));
    }
  }
}
