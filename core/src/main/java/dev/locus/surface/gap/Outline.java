package dev.locus.surface.gap;

import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Bivariate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The outline of that part of a plot which faces the other tile. */
final class Outline {
  /** A fence is halved at most so often, until the gap along it has a low degree. */
  private static final int MAX_HALVINGS = 6;

  private Outline() {}

  /** Returns 0, 1 and the values between them in order, each once. */
  static double[] cuts(double[]... values) {
    double[] all = {0, 1};
    for (double[] some : values) {
      all = Arrays.copyOf(all, all.length + some.length);
      System.arraycopy(some, 0, all, all.length - some.length, some.length);
    }
    Arrays.sort(all);
    int count = 1;
    for (double value : all) {
      if (value > all[count - 1] && value <= 1) {
        all[count++] = value;
      }
    }
    return Arrays.copyOf(all, count);
  }

  /** Returns the four sides of a plot. */
  static List<Segment> sides() {
    Segment.Joint[] corners = new Segment.Joint[4];
    Arrays.setAll(corners, i -> new Segment.Joint(new double[] {i >> 1, i & 1}, true, null));
    return List.of(
        new Segment(0, 0, null, 0, 1, corners[0], corners[1]),
        new Segment(0, 1, null, 0, 1, corners[2], corners[3]),
        new Segment(1, 0, null, 0, 1, corners[0], corners[2]),
        new Segment(1, 1, null, 0, 1, corners[1], corners[3]));
  }

  /** Returns what is left of an outline inside a fence, closed along that fence. */
  static List<Segment> clip(List<Segment> outline, Fence fence) {
    List<Segment> kept = new ArrayList<>();
    for (Segment segment : fence.axis() < 0 ? List.<Segment>of() : outline) {
      double[] inside = segment.along(fence.inside())[0];
      double[] cuts = cuts(Bernstein.crossings(inside, 0));
      List<Segment> parts = segment.cut(cuts);
      for (int i = 0; i < parts.size(); i++) {
        if (Bernstein.value(inside, 0.5 * (cuts[i] + cuts[i + 1])) >= 0) {
          kept.add(parts.get(i));
        }
      }
    }
    int running = 1 - fence.axis();
    List<Segment.Joint> ends = looseEnds(kept, running);
    for (int i = 0; i + 1 < ends.size(); i += 2) {
      Segment.Joint from = ends.get(i);
      Segment.Joint to = ends.get(i + 1);
      kept.add(new Segment(fence.axis(), 0, fence, from.at[running], to.at[running], from, to));
    }
    return kept;
  }

  /**
   * Returns the joints at which some of the segments of an outline end, in order along an axis. A
   * curve that parts them from the others runs from the first to the second, and so on. There is an
   * even number of them, however the roots were rounded.
   */
  static List<Segment.Joint> looseEnds(List<Segment> some, int axis) {
    List<Segment.Joint> ends = new ArrayList<>();
    for (Segment segment : some) {
      for (Segment.Joint joint : List.of(segment.start(), segment.end())) {
        if (!ends.remove(joint)) {
          ends.add(joint);
        }
      }
    }
    ends.sort(Comparator.comparingDouble(joint -> joint.at[axis]));
    return ends;
  }

  /** Returns an outline with its fences in parts along which the gap is known to an accuracy. */
  static List<Segment> refine(List<Segment> outline, Bivariate gap, double accuracy) {
    List<Segment> parts = new ArrayList<>();
    outline.forEach(segment -> refine(segment, gap, accuracy, 0, parts));
    return parts;
  }

  private static void refine(
      Segment segment, Bivariate gap, double accuracy, int halvings, List<Segment> parts) {
    double[] series =
        segment.fence() == null || segment.fence().k() < 0 ? new double[2] : segment.series(gap)[0];
    if (Math.abs(series[series.length - 1]) + Math.abs(series[series.length - 2]) <= accuracy
        || halvings == MAX_HALVINGS) {
      parts.add(segment);
    } else {
      segment
          .cut(new double[] {0, 0.5, 1})
          .forEach(h -> refine(h, gap, accuracy, halvings + 1, parts));
    }
  }
}
