package dev.locus.brep;

import dev.locus.brep.Polyline.Chord;
import dev.locus.geometry.Point;
import dev.locus.tool.index.BoxTree;
import java.util.ArrayList;
import java.util.List;

/** Finds where curves in the plane cross, by Newton's method from each pair of near chords. */
public final class TraceCrossings {
  private static final int MOST_STEPS = 40;

  /** The iteration ends with a step of this share of a chord. */
  private static final double STILL = 1e-9;

  /** The parameter s of the curve with the first index, and t of that with the second. */
  public record Crossing(int first, double s, int second, double t) {}

  private record Part(int index, CurveMap curve, Chord chord) {
    double width() {
      return chord.t1() - chord.t0();
    }

    boolean isNear(double t, double widths) {
      return t >= chord.t0() - widths * width() && t <= chord.t1() + widths * width();
    }
  }

  private TraceCrossings() {}

  /** Returns the crossings, among them any at which one curve ends and another starts. */
  public static List<Crossing> of(List<CurveMap> curves) {
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < curves.size(); i++) {
      for (Chord chord : curves.get(i).chords()) {
        parts.add(new Part(i, curves.get(i), chord));
      }
    }
    List<double[]> boxes = parts.stream().map(part -> part.chord.box()).toList();
    BoxTree tree = BoxTree.of(boxes);
    List<Crossing> found = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      for (int j : tree.meeting(boxes.get(i))) {
        if (j > i + 1 || (j > i && parts.get(i).index != parts.get(j).index)) {
          solve(parts.get(i), parts.get(j), found);
        }
      }
    }
    return found;
  }

  private static void solve(Part a, Part b, List<Crossing> found) {
    double s = a.chord.t0() + a.width() / 2;
    double t = b.chord.t0() + b.width() / 2;
    for (int step = 0; step < MOST_STEPS && a.isNear(s, 1) && b.isNear(t, 1); step++) {
      Point along = a.curve.slope(s);
      Point other = b.curve.slope(t);
      Point at = a.curve.point(s);
      Point miss = b.curve.point(t).minus(at);
      double ds = miss.cross(other).z() / along.cross(other).z();
      double dt = miss.cross(along).z() / along.cross(other).z();
      if (miss.length() <= 16 * Math.ulp(at.length())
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
}
