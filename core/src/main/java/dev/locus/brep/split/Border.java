package dev.locus.brep.split;

import dev.locus.brep.Coedge;
import dev.locus.brep.CurveMap;
import dev.locus.brep.Traces;
import dev.locus.brep.meet.Segment;
import dev.locus.brep.meet.Sheet;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;

/** The loops of a face as halves, cut at the nodes on its edges and where curves reach a pole. */
final class Border {
  /** Curves that reach a pole within this share of its range of each other reach one site. */
  private static final double SAME_ANGLE = 1e-4;

  private Border() {}

  /**
   * Returns the loops.
   *
   * @param inner the halves within the face
   */
  static List<List<Half>> of(Sheet sheet, List<Half> inner) {
    List<List<Half>> loops = new ArrayList<>();
    for (List<Coedge> loop : sheet.face().loops()) {
      List<Half> halves = new ArrayList<>();
      for (Coedge coedge : loop) {
        List<Half> parts = new ArrayList<>(1);
        for (Segment whole : sheet.rail(coedge).segments()) {
          for (Segment segment :
              whole.isDegenerate() ? atPole(whole, coedge, sheet, inner) : List.of(whole)) {
            parts.add(new Half(segment, coedge.reversed(), trace(segment, coedge, sheet), coedge));
          }
        }
        if (coedge.reversed()) {
          Collections.reverse(parts);
        }
        halves.addAll(parts);
      }
      dropSpikes(halves);
      if (!halves.isEmpty()) {
        loops.add(halves);
      }
    }
    return loops;
  }

  /** Two edges of a face that became one leave a spike without area, which goes. */
  private static void dropSpikes(List<Half> loop) {
    for (int i = 0; i < loop.size() && loop.size() > 1; i++) {
      Half half = loop.get(i);
      Half next = loop.get((i + 1) % loop.size());
      if (half.segment() != next.segment()
          && half.segment().leader() == next.segment().leader()
          && half.opposesLeader() != next.opposesLeader()) {
        loop.remove(half);
        loop.remove(next);
        i = -1;
      }
    }
  }

  /** A trace that lags behind its edge would not end at the nodes, so a part gets a new one. */
  private static CurveMap trace(Segment segment, Coedge coedge, Sheet sheet) {
    CurveMap curve = segment.curve();
    CurveMap own = coedge.trace().over(curve.start(), curve.end());
    if (own == coedge.trace()
        || segment.isDegenerate()
        || Traces.gap(curve, own, sheet.surface()) <= segment.radius()) {
      return own;
    }
    double middle = curve.range().at(0.5);
    return sheet.trace(curve, segment.from(), segment.to(), middle, own.point(middle));
  }

  private static List<Segment> atPole(Segment pole, Coedge coedge, Sheet sheet, List<Half> inner) {
    CurveMap trace = coedge.trace();
    double room = SAME_ANGLE * trace.range().length();
    TreeSet<Double> cuts = new TreeSet<>(List.of(trace.start(), trace.end()));
    for (Half half : inner) {
      Point uv = half.entry();
      double t = trace.nearest(uv);
      if (half.from() == pole.from()
          && isNearest(coedge, uv, sheet)
          && cuts.subSet(t - room, t + room).isEmpty()) {
        cuts.add(t);
      }
    }
    List<Segment> parts = new ArrayList<>();
    double from = cuts.first();
    for (double to : cuts.tailSet(from, false)) {
      parts.add(cuts.size() == 2 ? pole : pole.part(from, to));
      from = to;
    }
    return parts;
  }

  private static boolean isNearest(Coedge pole, Point uv, Sheet sheet) {
    double distance = pole.trace().distance(uv);
    return sheet.face().coedges().stream()
        .noneMatch(c -> c.edge().isDegenerate() && c.trace().distance(uv) < distance);
  }
}
