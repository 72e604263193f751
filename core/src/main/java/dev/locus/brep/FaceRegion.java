package dev.locus.brep;

import dev.locus.brep.Polyline.Chord;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Point;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.index.Boxes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of the parameter plane within an odd number of loops. Lines bridge their gaps. */
public final class FaceRegion {
  private static final int MOST_HALVINGS = 30;
  private static final int BISECTIONS = 14;

  /** Where scan lines lie, as shares of the region's width. None is a simple fraction. */
  private static final double[] LEVELS = {0.4871, 0.2713, 0.7459, 0.1123, 0.9047};

  /** A chord of a trace or of a bridge. */
  private record Piece(CurveMap trace, Chord chord) {}

  private final List<CurveMap> curves = new ArrayList<>();
  private final BoxTree boxes;

  /** Prepares the region within some loops. */
  public FaceRegion(List<? extends List<? extends Course>> loops) {
    for (List<? extends Course> loop : loops) {
      for (int i = 0; i < loop.size(); i++) {
        Course course = loop.get(i);
        curves.add(course.trace());
        Point exit = course.exit();
        Point entry = loop.get((i + 1) % loop.size()).entry();
        if (!exit.equals(entry)) {
          curves.add(CurveMap.between(exit, entry));
        }
      }
    }
    boxes = BoxTree.of(curves.stream().map(CurveMap::box).toList());
  }

  /** Returns the chords whose arcs may meet a box. Only their curves are ever cut into chords. */
  private List<Piece> meeting(double[] box) {
    List<Piece> pieces = new ArrayList<>();
    for (int index : boxes.meeting(box)) {
      for (Chord chord : curves.get(index).chords()) {
        if (chord.mayMeet(box)) {
          pieces.add(new Piece(curves.get(index), chord));
        }
      }
    }
    return pieces;
  }

  /** Returns the area that a loop encloses, positive if it runs anticlockwise. */
  public static double area(List<? extends Course> loop) {
    Point origin = loop.get(0).entry();
    double twice = 0;
    for (int i = 0; i < loop.size(); i++) {
      Course course = loop.get(i);
      double own = twiceSwept(course.trace(), origin);
      Point next = loop.get((i + 1) % loop.size()).entry();
      twice +=
          (course.reversed() ? -own : own)
              + course.exit().minus(origin).cross(next.minus(origin)).z();
    }
    return twice / 2;
  }

  /** Each chord of a spline has a parabola over it. */
  private static double twiceSwept(CurveMap trace, Point origin) {
    if (trace.curve() instanceof Conic.Ellipse e) {
      Point step = trace.point(trace.end()).minus(trace.point(trace.start()));
      return e.frame().origin().minus(origin).cross(step).z()
          + e.radiusX()
              * e.radiusY()
              * trace.range().length()
              * e.frame().x().cross(e.frame().y()).z();
    }
    double twice = 0;
    for (Chord chord : trace.chords()) {
      twice += chord.from().minus(origin).cross(chord.to().minus(origin)).z();
      if (chord.sag() > 0) {
        Point middle = trace.point((chord.t0() + chord.t1()) / 2);
        twice += 4.0 / 3 * middle.minus(chord.from()).cross(chord.to().minus(chord.from())).z();
      }
    }
    return twice;
  }

  /** Returns a box around the region, which the caller must not change. */
  public double[] box() {
    return boxes.box();
  }

  /** Returns whether any point of a box may be in the region. */
  public boolean mayMeet(double[] box) {
    return !meeting(box).isEmpty() || contains(Vectors.at(box, 0));
  }

  /** Returns whether a point is in the region. For one on a loop, either answer may come. */
  public boolean contains(Point uv) {
    double[] ray = Boxes.around(uv, 0);
    int side = 0;
    for (int other : new int[] {1, 3, 4}) {
      side = Math.abs(box()[other] - ray[other]) < Math.abs(box()[side] - ray[side]) ? other : side;
    }
    ray[side] = side < 3 ? -Double.MAX_VALUE : Double.MAX_VALUE;
    boolean inside = false;
    for (Piece piece : meeting(ray)) {
      inside ^= crosses(piece.trace, piece.chord, uv, side, 0);
    }
    return inside;
  }

  /**
   * A chord crosses the ray to a side of the box as often as its arc does, unless the point lies
   * between them.
   */
  private static boolean crosses(CurveMap trace, Chord chord, Point p, int side, int depth) {
    Point a = chord.from();
    Point b = chord.to();
    if (depth < MOST_HALVINGS && Vectors.distanceToSegment(p, a, b) < chord.sag()) {
      double t = (chord.t0() + chord.t1()) / 2;
      Point middle = trace.point(t);
      return crosses(trace, Polyline.chord(trace, chord.t0(), t, a, middle), p, side, depth + 1)
          != crosses(trace, Polyline.chord(trace, t, chord.t1(), middle, b), p, side, depth + 1);
    }
    int axis = side % 3;
    double from = Vectors.coordinate(a.minus(p), 1 - axis);
    double to = Vectors.coordinate(b.minus(p), 1 - axis);
    return (from > 0) != (to > 0)
        && Vectors.coordinate(Vectors.between(a, b, from / (from - to)).minus(p), axis) > 0
            == side >= 3;
  }

  /** Returns up to ten points of the region, each the middle of the widest span of a scan line. */
  public List<Point> samples() {
    return samples(2 * LEVELS.length);
  }

  /** Returns the first of those points. */
  public List<Point> samples(int most) {
    List<Point> samples = new ArrayList<>();
    for (double level : LEVELS) {
      for (int axis = 0; axis < 2 && samples.size() < most; axis++) {
        Point sample = sample(axis, level);
        if (sample != null) {
          samples.add(sample);
        }
      }
    }
    return samples;
  }

  /** Returns the middle of the widest span of one scan line along an axis, if it has any. */
  public @Nullable Point sample(int axis, double share) {
    int other = 1 - axis;
    double[] line = box().clone();
    double level = line[other] + share * (line[3 + other] - line[other]);
    line[other] = level;
    line[3 + other] = level;
    List<Double> crossings = new ArrayList<>();
    for (Piece piece : meeting(line)) {
      Chord chord = piece.chord;
      if (Vectors.coordinate(chord.from(), other) > level
          != Vectors.coordinate(chord.to(), other) > level) {
        crossings.add(Vectors.coordinate(crossing(piece, other, level), axis));
      }
    }
    crossings.sort(null);
    Point best = null;
    double widest = 0;
    for (int i = 1; i < crossings.size(); i += 2) {
      double width = crossings.get(i) - crossings.get(i - 1);
      double middle = crossings.get(i) - 0.4937 * width;
      Point candidate = axis == 0 ? Vectors.of(middle, level) : Vectors.of(level, middle);
      if (width > widest && contains(candidate)) {
        widest = width;
        best = candidate;
      }
    }
    return best;
  }

  private static Point crossing(Piece piece, int axis, double level) {
    Chord chord = piece.chord;
    Point a = chord.from();
    Point b = chord.to();
    double t0 = chord.t0();
    double t1 = chord.t1();
    for (int step = 0; chord.sag() > 0 && step < BISECTIONS; step++) {
      double t = (t0 + t1) / 2;
      Point middle = piece.trace.point(t);
      boolean first =
          Vectors.coordinate(middle, axis) > level == Vectors.coordinate(a, axis) > level;
      a = first ? middle : a;
      t0 = first ? t : t0;
      b = first ? b : middle;
      t1 = first ? t1 : t;
    }
    double from = Vectors.coordinate(a, axis);
    return Vectors.between(a, b, (level - from) / (Vectors.coordinate(b, axis) - from));
  }
}
