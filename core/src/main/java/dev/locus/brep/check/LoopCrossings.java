package dev.locus.brep.check;

import dev.locus.brep.BrepFace;
import dev.locus.brep.BrepVertex;
import dev.locus.brep.Coedge;
import dev.locus.brep.CurveMap;
import dev.locus.brep.Polyline.Chord;
import dev.locus.geometry.Point;
import dev.locus.tool.index.BoxTree;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds where the traces of a face cross. Edges that leave a vertex side by side cross by rounding,
 * so a crossing does not count if the edges stay within their tolerances from it to that vertex.
 */
final class LoopCrossings {
  private static final int MOST_STEPS = 12;

  /** At a smaller sine in the parameter plane, the traces are taken to touch. */
  private static final double LEAST_SINE = 1e-7;

  private static final double SLACK = 2;

  private record Part(Coedge coedge, Chord chord) {}

  private final BrepFace face;
  private final List<Point> places = new ArrayList<>();

  private LoopCrossings(BrepFace face) {
    this.face = face;
  }

  static List<Point> of(BrepFace face) {
    List<Part> parts = new ArrayList<>();
    face.coedges().forEach(c -> c.trace().chords().forEach(chord -> parts.add(new Part(c, chord))));
    List<double[]> boxes = parts.stream().map(part -> part.chord.box()).toList();
    BoxTree tree = BoxTree.of(boxes);
    LoopCrossings crossings = new LoopCrossings(face);
    for (int i = 0; i < parts.size() && crossings.places.isEmpty(); i++) {
      for (int j : tree.meeting(boxes.get(i))) {
        if (j > i + 1 || (j > i && parts.get(i).coedge != parts.get(j).coedge)) {
          crossings.examine(parts.get(i), parts.get(j));
        }
      }
    }
    return crossings.places.subList(0, Math.min(1, crossings.places.size()));
  }

  private void examine(Part a, Part b) {
    CurveMap first = a.coedge.trace();
    CurveMap second = b.coedge.trace();
    double s = (a.chord.t0() + a.chord.t1()) / 2;
    double t = (b.chord.t0() + b.chord.t1()) / 2;
    for (int step = 0; step < MOST_STEPS; step++) {
      Point along = first.slope(s);
      Point other = second.slope(t);
      Point miss = second.point(t).minus(first.point(s));
      double determinant = along.cross(other).z();
      if (!(Math.abs(determinant) > LEAST_SINE * along.length() * other.length())) {
        return;
      }
      double ds = miss.cross(other).z() / determinant;
      double dt = miss.cross(along).z() / determinant;
      s += ds;
      t += dt;
      if (!isNear(a.chord, s, 1) || !isNear(b.chord, t, 1)) {
        return;
      }
      if (Math.abs(ds) <= 1e-11 * (a.chord.t1() - a.chord.t0()) && Math.abs(dt) <= 1e-11 * (b.chord.t1() - b.chord.t0())) {
        if (isNear(a.chord, s, 0) && isNear(b.chord, t, 0) && !isExcused(a.coedge, s, b.coedge, t)) {
          places.add(face.surface().point(first.point(s)));
        }
        return;
      }
    }
  }

  private static boolean isNear(Chord chord, double t, double widths) {
    double room = widths * (chord.t1() - chord.t0());
    return t >= chord.t0() - room && t <= chord.t1() + room;
  }

  private boolean isExcused(Coedge a, double s, Coedge b, double t) {
    Point p = image(a, s);
    double gap = SLACK * (a.edge().tolerance() + b.edge().tolerance());
    for (int end = 0; end < 2; end++) {
      BrepVertex vertex = end == 0 ? a.edge().from() : a.edge().to();
      double reach = Math.max(gap, SLACK * vertex.tolerance());
      if (p.distance(vertex.point()) <= reach || p.distance((end == 0 ? b.edge().from() : b.edge().to()).point()) <= gap) {
        return true;
      }
      if (a != b && staysBeside(a, s, a.trace().range().at(end), b, reach)) {
        return true;
      }
    }
    return a == b && image(a, (s + t) / 2).distance(p) <= gap;
  }

  private boolean staysBeside(Coedge a, double from, double to, Coedge b, double reach) {
    for (int k = 4; k >= 1; k--) {
      if (!b.edge().curve().isWithin(image(a, from + (to - from) * k / 4), reach)) {
        return false;
      }
    }
    return true;
  }

  private Point image(Coedge coedge, double t) {
    return face.surface().point(coedge.trace().point(t));
  }
}
