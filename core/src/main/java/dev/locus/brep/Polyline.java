package dev.locus.brep;

import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Point;
import dev.locus.tool.index.Boxes;
import java.util.ArrayList;
import java.util.List;

/** Chords that follow a curve closely enough to start an iteration from. */
public final class Polyline {
  /** A chord is halved while the curve leaves it by more than this share of its length. */
  private static final double FLAT = 0.02;

  private static final int MOST_HALVINGS = 7;

  /** The distance at a third of a parabola is 8/9 of the largest; the rest is a margin. */
  private static final double MARGIN = 2;

  /**
   * One chord, from the parameter t0 to t1.
   *
   * @param sag how far the curve may be from it, by samples with a margin
   */
  public record Chord(double t0, double t1, Point from, Point to, double sag) {
    /** Returns whether the curve may meet a box. */
    public boolean mayMeet(double[] box) {
      return mayMeet(from.x(), to.x(), box, 0)
          && mayMeet(from.y(), to.y(), box, 1)
          && mayMeet(from.z(), to.z(), box, 2);
    }

    private boolean mayMeet(double a, double b, double[] box, int axis) {
      return Math.min(a, b) - sag <= box[3 + axis] && Math.max(a, b) + sag >= box[axis];
    }

    /** Returns a box that holds the curve. */
    public double[] box() {
      double[] ends = {from.x(), from.y(), from.z(), to.x(), to.y(), to.z()};
      return Boxes.widened(Boxes.around(ends), sag);
    }
  }

  private final CurveMap curve;
  private final List<Chord> chords = new ArrayList<>();

  private Polyline(CurveMap curve) {
    this.curve = curve;
  }

  static List<Chord> of(CurveMap curve, int degree) {
    Polyline polyline = new Polyline(curve);
    double[] breaks = curve.breaks();
    int parts = breaks.length > 2 ? (degree + 2) / 3 : (degree + 1) / 2;
    double t = breaks[0];
    Point at = curve.point(t);
    for (int i = 1; i < breaks.length; i++) {
      for (int k = 1; k <= parts; k++) {
        double next =
            k == parts ? breaks[i] : breaks[i - 1] + (breaks[i] - breaks[i - 1]) * k / parts;
        Point to = curve.point(next);
        if (degree == 1) {
          polyline.chords.add(new Chord(t, next, at, to, 0));
        } else {
          polyline.add(t, next, at, to, 0);
        }
        t = next;
        at = to;
      }
    }
    return List.copyOf(polyline.chords);
  }

  /** Returns the chord of a range of a curve, between its points at the two ends. */
  static Chord chord(CurveMap curve, double t0, double t1, Point from, Point to) {
    double sag =
        Math.max(
            Vectors.distanceToSegment(curve.point(t0 + (t1 - t0) / 3), from, to),
            Vectors.distanceToSegment(curve.point(t1 - (t1 - t0) / 3), from, to));
    return new Chord(t0, t1, from, to, MARGIN * sag);
  }

  private void add(double t0, double t1, Point from, Point to, int depth) {
    Chord chord = chord(curve, t0, t1, from, to);
    if (chord.sag <= MARGIN * FLAT * from.distance(to) || depth == MOST_HALVINGS) {
      chords.add(chord);
      return;
    }
    double middle = (t0 + t1) / 2;
    Point at = curve.point(middle);
    add(t0, middle, from, at, depth + 1);
    add(middle, t1, at, to, depth + 1);
  }
}
