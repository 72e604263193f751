package dev.locus.brep.bool;

import dev.locus.brep.SurfaceMap;
import dev.locus.brep.meet.Node;
import dev.locus.brep.meet.Radii;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Two edges that leave a vertex at a sharp corner are nearer to each other than their errors for a
 * long way, and there their traces cross at random. So a fitted trace is moved off the other by a
 * little more than it strays over it.
 */
final class Cusps {
  /** Traces leave a vertex together if the sine between them is less. */
  private static final double TANGENT = 0.02;

  /** A corner is sharp if the sine is less than the first at the second share of the way. */
  private static final double SHARP = 0.3;

  private static final double NEAR = 0.05;

  /** The gap is sampled at this many halvings of the way from the vertex to the middle. */
  private static final int SAMPLES = 24;

  /** A trace that strays over by more radii really crosses, and is left for the check to find. */
  private static final double MOST_RADII = 8;

  /** At a pole, a harmless move in space would be more than this share of the parameters. */
  private static final double POLE = 0.01;

  /** OCCT takes traces to meet that are a tenth of this apart in their parameters. */
  private static final double CLEAR = 1e-9;

  private final SurfaceMap surface;

  private Cusps(SurfaceMap surface) {
    this.surface = surface;
  }

  /** Replaces the uses in the loops of a face whose traces must move. */
  static void open(List<List<Use>> loops, SurfaceMap surface) {
    Map<Node, List<TraceEnd>> ends = new LinkedHashMap<>();
    for (List<Use> loop : loops) {
      for (int i = 0; i < loop.size(); i++) {
        ends.computeIfAbsent(loop.get(i).chain().from(), node -> new ArrayList<>(2))
            .add(new TraceEnd(loop, i, 0));
        ends.computeIfAbsent(loop.get(i).chain().to(), node -> new ArrayList<>(2))
            .add(new TraceEnd(loop, i, 1));
      }
    }
    Cusps cusps = new Cusps(surface);
    ends.forEach(
        (node, all) -> {
          for (int i = 0; i < all.size(); i++) {
            for (TraceEnd other : all.subList(i + 1, all.size())) {
              TraceEnd one = all.get(i);
              TraceEnd moved =
                  one.isFitted() || (!other.isFitted() && cusps.isMovable(one)) ? one : other;
              if (cusps.isMovable(moved)) {
                cusps.open(moved, moved.equals(one) ? other : one, node);
              }
            }
          }
        });
  }

  /** Lines in a plane are exact, and their crossings do no harm. */
  private boolean isMovable(TraceEnd end) {
    return end.isFitted() || (end.use().isNew() && end.trace().isLine() && !surface.isPlane());
  }

  /** Returns the direction from the end of a trace to a share of its way, in space. */
  private Point direction(TraceEnd end, double share) {
    Point uv = end.trace().point(end.at(0));
    return Vectors.unit(surface.slope(uv, end.trace().point(end.at(share)).minus(uv)));
  }

  private void open(TraceEnd moved, TraceEnd fixed, Node node) {
    Point corner = moved.trace().point(moved.at(0));
    Point apart = fixed.trace().point(fixed.at(0)).minus(corner);
    double reach = Math.max(MOST_RADII * node.radius(), 4 * Radii.HARMLESS);
    double ratio =
        fixed.use().chain().curve().roughLength() / moved.use().chain().curve().roughLength();
    double way = Math.min(1, ratio);
    double wayOfFixed = Math.min(1, 1 / ratio);
    if (moved.use().equals(fixed.use())
        || direction(moved, NEAR * way).distance(direction(fixed, NEAR * wayOfFixed)) > SHARP
        || surface.slope(corner, apart).length() > reach) {
      return;
    }
    Point along =
        Vectors.unit(
                fixed
                    .trace()
                    .point(fixed.at(NEAR * wayOfFixed))
                    .minus(fixed.trace().point(fixed.at(0))))
            .times(fixed.end() == 0 ? 1 : -1);
    Point left = Vectors.of(-along.y(), along.x());
    Point ahead = Vectors.unit(surface.slope(corner, along));
    double scale = surface.slope(corner, left).cross(ahead).length();
    double[] offsets = new double[SAMPLES];
    double side = 0;
    for (int k = 0; k < SAMPLES && Math.abs(side) <= reach; k++) {
      Point p = moved.trace().point(moved.at(way * Math.pow(0.6, SAMPLES + 1 - k)));
      double t = fixed.trace().nearest(p);
      offsets[k] =
          scale * Vectors.unit(fixed.trace().slope(t)).cross(p.minus(fixed.trace().point(t))).z();
      side = Math.abs(offsets[k]) > Math.abs(side) ? offsets[k] : side;
    }
    double over = 0;
    for (double offset : offsets) {
      over = Math.max(over, -Math.signum(side) * offset);
    }
    boolean tangent =
        direction(moved, TANGENT * TANGENT * way)
                .distance(direction(fixed, TANGENT * TANGENT * wayOfFixed))
            <= TANGENT;
    boolean pole =
        scale * (surface.range(0).length() + surface.range(1).length()) < Radii.HARMLESS / POLE;
    if (!pole && side != 0 && ((tangent && moved.isFitted()) || over > Radii.LEAST)) {
      moved.move(
          left.times(
              Math.copySign(1.5 * over / scale + Math.max(CLEAR, Radii.LEAST / 5 / scale), side)),
          TraceEnd.FADE,
          surface);
    }
  }
}
