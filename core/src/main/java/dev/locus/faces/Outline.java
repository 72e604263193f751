package dev.locus.faces;

import dev.locus.curves.zone.Spans;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Face;
import dev.locus.geometry.Face.Trim;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import java.util.ArrayList;
import java.util.List;

/** The trimming loops of a face in its parameter plane, as closed chains of Bézier sides. */
final class Outline {
  /** A trimming curve, or a line across the gap between two. */
  record Run(List<TrimSpan> sides, double tolerance) {}

  private final List<Run> runs = new ArrayList<>();

  /** Every side, and the lines that close the loops exactly. */
  private final List<TrimSpan> sides = new ArrayList<>();

  Outline(Face face) {
    (face.loops().isEmpty() ? List.of(rim(face.surface())) : face.loops()).forEach(this::add);
  }

  private static List<Trim> rim(Surface surface) {
    Interval u = surface.domainU();
    Interval v = surface.domainV();
    double[][] corners = {
      {u.low(), v.low()}, {u.high(), v.low()}, {u.high(), v.high()}, {u.low(), v.high()}
    };
    List<Trim> trims = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      double[][] ends = {corners[i], corners[(i + 1) % 4]};
      trims.add(new Trim(NurbsCurve.of(1, new double[] {0, 0, 1, 1}, ends), 0));
    }
    return trims;
  }

  private void add(List<Trim> loop) {
    List<Run> curves = loop.stream().map(t -> new Run(sidesOf(t.curve()), t.tolerance())).toList();
    Run second = curves.get(1 % curves.size());
    Run first = curves.get(0);
    boolean backward = gap(end(first, false), second) < gap(end(first, true), second);
    Point start = end(first, backward);
    Point at = start;
    for (int i = 0; i < curves.size(); i++) {
      Run run = curves.get(i);
      backward = i == 0 ? backward : at.distance(end(run, true)) < at.distance(end(run, false));
      bridge(at, end(run, backward), run.tolerance);
      runs.add(run);
      for (int k = 0; k < run.sides.size(); k++) {
        sides.add(run.sides.get(k));
        if (k > 0) {
          close(run.sides.get(k - 1).end(true), run.sides.get(k).end(false));
        }
      }
      at = end(run, !backward);
    }
    bridge(at, start, first.tolerance);
  }

  private static List<TrimSpan> sidesOf(Curve curve) {
    Spans spans = Spans.of(curve.toNurbs());
    List<TrimSpan> sides = new ArrayList<>();
    for (int i = 0; i < spans.size(); i++) {
      sides.add(
          new TrimSpan(
              spans.coefficients(i, 0), spans.coefficients(i, 1), spans.coefficients(i, 3)));
    }
    return sides;
  }

  private static Point end(Run run, boolean last) {
    return run.sides.get(last ? run.sides.size() - 1 : 0).end(last);
  }

  private static double gap(Point point, Run run) {
    return Math.min(point.distance(end(run, false)), point.distance(end(run, true)));
  }

  private void bridge(Point from, Point to, double tolerance) {
    if (close(from, to)) {
      runs.add(new Run(List.of(TrimSpan.between(from, to)), tolerance));
    }
  }

  private boolean close(Point from, Point to) {
    return from.distance(to) > 0 && sides.add(TrimSpan.between(from, to));
  }

  List<Run> runs() {
    return runs;
  }

  /** Returns whether a ray from a point crosses the loops an odd number of times. */
  boolean contains(double u, double v) {
    boolean inside = false;
    for (TrimSpan side : sides) {
      if (v >= side.box[1] && v <= side.box[4]) {
        for (double t : side.crossings(false, v)) {
          inside ^= side.at(t).x() > u;
        }
      }
    }
    return inside;
  }

  /** Returns false only if a rectangle lies wholly outside the face. */
  boolean mayMeet(Interval u, Interval v) {
    double[] box = {u.low(), v.low(), 0, u.high(), v.high(), 0};
    return contains(u.low(), v.low()) || sides.stream().anyMatch(side -> side.meets(box));
  }
}
