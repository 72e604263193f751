package dev.locus.brep.measure;

import dev.locus.brep.BrepFace;
import dev.locus.brep.Coedge;
import dev.locus.brep.CurveMap;
import dev.locus.brep.Polyline.Chord;
import dev.locus.brep.SurfaceMap;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.tool.index.Boxes;
import java.util.List;

/**
 * Integrates over one face. By Green's theorem that is an integral along its loops of an inner one
 * along {@link Lines}. The outer is cut at the knots of the trace and of the surface, and then
 * halved until Kronrod's rule is near enough to the Gauss rule within it.
 */
final class FaceIntegral {
  /** What a face adds to an area and a volume. */
  record Sums(double area, Point normal, Point centre, double moment) {
    /**
     * Returns the volume of the cone from a point to the face, on the side away from its normal.
     */
    double volumeFrom(Point apex) {
      return (moment + centre.minus(apex).dot(normal)) / 3;
    }
  }

  private static final int SUMS = 5;
  private static final double RELATIVE_ERROR = 1e-11;
  private static final double ROUGH_ERROR = 1e-5;
  private static final int ROUGH_PIECES = 6;
  private static final int MOST_HALVINGS = 7;
  private static final int STEPS_TO_A_KNOT = 5;

  /** Kronrod's seven nodes on [−1, 1], with his weights and those of Gauss's three. */
  private static final double[] NODES = {
    -0.9604912687080203,
    -0.7745966692414834,
    -0.4342437493468026,
    0,
    0.4342437493468026,
    0.7745966692414834,
    0.9604912687080203
  };

  private static final double[] KRONROD = {
    0.1046562260264673,
    0.2684880898683334,
    0.4013974147759622,
    0.4509165386584741,
    0.4013974147759622,
    0.2684880898683334,
    0.1046562260264673
  };
  private static final double[] GAUSS = {0, 5.0 / 9, 0, 8.0 / 9, 0, 5.0 / 9, 0};

  private final SurfaceMap surface;
  private final double size;
  private final boolean rough;
  private final Lines lines;
  private final int outer;
  private final double[] knots;
  private final double[] sums = new double[SUMS];

  private FaceIntegral(SurfaceMap surface, Point centre, double size, boolean rough) {
    this.rough = rough;
    this.surface = surface;
    this.size = size;
    lines = new Lines(surface, centre, rough);
    outer = 1 - lines.axis;
    knots = surface.breaks(outer);
  }

  /** Returns the sums; if rough, to about five digits, and without regard to knots. */
  static Sums of(BrepFace face, boolean rough) {
    double[] box = face.box();
    Point centre = Vectors.between(Vectors.at(box, 0), Vectors.at(box, 3), 0.5);
    FaceIntegral integral = new FaceIntegral(face.surface(), centre, Boxes.diameter(box), rough);
    Interval u = face.surface().range(0);
    Interval v = face.surface().range(1);
    for (int k = 0; k < 4 && face.loops().isEmpty(); k++) {
      integral.along(corner(u, v, k), corner(u, v, k + 1));
    }
    for (List<Coedge> loop : face.loops()) {
      for (int i = 0; i < loop.size(); i++) {
        integral.along(loop.get(i).trace(), loop.get(i).reversed() ? -1 : 1);
        integral.along(loop.get(i).exit(), loop.get((i + 1) % loop.size()).entry());
      }
    }
    return new Sums(
        Math.abs(integral.sums[0]), Vectors.at(integral.sums, 1), centre, integral.sums[4]);
  }

  private static Point corner(Interval u, Interval v, int k) {
    return Vectors.of(k == 1 || k == 2 ? u.high() : u.low(), k == 2 || k == 3 ? v.high() : v.low());
  }

  private void along(Point from, Point to) {
    if (isWide(Math.abs(Vectors.coordinate(from, outer) - Vectors.coordinate(to, outer)))) {
      along(CurveMap.segment(from, to, new Interval(0, 1), 2), 1);
    }
  }

  private boolean isWide(double width) {
    return width > 1e-13 * surface.range(outer).length();
  }

  private void along(CurveMap trace, int sense) {
    if (!isWide(trace.box()[3 + outer] - trace.box()[outer])) {
      return;
    }
    double factor = outer == 1 ? sense : -sense;
    double[] breaks = trace.breaks();
    if (rough || knots.length == 2) {
      int step = rough ? 1 + breaks.length / ROUGH_PIECES : 1;
      for (int i = 0; i < breaks.length - 1; i += step) {
        piece(trace, breaks[i], breaks[Math.min(i + step, breaks.length - 1)], factor, 0);
      }
      return;
    }
    double from = trace.start();
    int next = 1;
    for (Chord chord : trace.chords()) {
      double a = Vectors.coordinate(chord.from(), outer);
      double b = Vectors.coordinate(chord.to(), outer);
      for (int i = 1; i < knots.length - 1; i++) {
        double knot = knots[a < b ? i : knots.length - 1 - i];
        if (a < knot != b < knot) {
          double cut = Math.max(from, crossing(trace, chord, (knot - a) / (b - a), knot));
          piece(trace, from, cut, factor, 0);
          from = cut;
        }
      }
      if (chord.t1() >= breaks[next]) {
        piece(trace, from, chord.t1(), factor, 0);
        from = chord.t1();
        next = Math.min(next + 1, breaks.length - 1);
      }
    }
  }

  private double crossing(CurveMap trace, Chord chord, double share, double knot) {
    double t = chord.t0() + share * (chord.t1() - chord.t0());
    double[] jet = new double[6];
    for (int step = 0; step < STEPS_TO_A_KNOT; step++) {
      trace.at(t, jet);
      double next = t + (knot - jet[outer]) / jet[3 + outer];
      t = next >= chord.t0() && next <= chord.t1() ? next : t;
    }
    return t;
  }

  /** Kronrod's rule has twice the order, so its error is about the square of the difference. */
  private void piece(CurveMap trace, double from, double to, double factor, int depth) {
    if (!(to > from)) {
      return;
    }
    double[] fine = new double[SUMS];
    double[] difference = new double[SUMS];
    double[] jet = new double[6];
    double magnitude = 0;
    for (int i = 0; i < NODES.length; i++) {
      double[] line = new double[SUMS];
      trace.at((from + to + (to - from) * NODES[i]) / 2, jet);
      lines.add(jet[lines.axis], jet[outer], (to - from) / 2 * jet[3 + outer], line);
      magnitude += KRONROD[i] * Math.abs(line[0]);
      for (int c = 0; c < SUMS; c++) {
        fine[c] += KRONROD[i] * line[c];
        difference[c] += (KRONROD[i] - GAUSS[i]) * line[c];
      }
    }
    double error =
        Math.abs(difference[0])
            + Vectors.at(difference, 1).length()
            + Math.abs(difference[4]) / size;
    boolean coarse =
        rough
            ? error > ROUGH_ERROR * size * size
            : error * error > RELATIVE_ERROR * size * size * magnitude;
    if (!coarse || depth == MOST_HALVINGS) {
      for (int c = 0; c < SUMS; c++) {
        sums[c] += factor * fine[c];
      }
    } else {
      piece(trace, from, (from + to) / 2, factor, depth + 1);
      piece(trace, (from + to) / 2, to, factor, depth + 1);
    }
  }
}
