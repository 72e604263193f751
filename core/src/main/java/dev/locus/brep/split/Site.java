package dev.locus.brep.split;

import dev.locus.brep.CurveMap;
import dev.locus.brep.Polyline.Chord;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A node at one place in the parameters of a face, with the halves that meet there. They are
 * ordered by where they are at some distance, and not by their tangents: curves that do not cross
 * have the same order at any distance, and it is plainest at the largest that they all reach.
 */
final class Site {
  /** Curves that are nearer in direction than this are compared again, as far out as they go. */
  private static final double CLOSE = 0.2;

  private static final int BISECTIONS = 30;

  /** A half that leaves the site, or one that arrives, seen from the site. */
  private static final class Spoke {
    final Half half;
    final boolean leaves;
    final Point scale;
    final boolean fromStart;
    final Point origin;
    final double reach;
    double angle;

    Spoke(Half half, boolean leaves, Point scale) {
      this.half = half;
      this.leaves = leaves;
      this.scale = scale;
      fromStart = leaves != half.reversed();
      origin = leaves ? half.entry() : half.exit();
      reach =
          half.trace().chords().stream()
              .mapToDouble(c -> Math.max(offset(c.from()).length(), offset(c.to()).length()))
              .max()
              .orElse(0);
    }

    /** Returns the half that arrives along this, if the face lies on its clockwise side. */
    @Nullable Half arriving() {
      return leaves ? half.twin : half;
    }

    Point offset(Point uv) {
      return Vectors.of((uv.x() - origin.x()) * scale.x(), (uv.y() - origin.y()) * scale.y());
    }

    /** Returns the direction in which the curve first leaves a circle about its end. */
    double angleAt(double radius) {
      CurveMap trace = half.trace();
      List<Chord> chords = trace.chords();
      double inner = fromStart ? trace.start() : trace.end();
      double outer = inner;
      for (int i = 0; i < chords.size(); i++) {
        Chord chord = chords.get(fromStart ? i : chords.size() - 1 - i);
        inner = fromStart ? chord.t0() : chord.t1();
        outer = fromStart ? chord.t1() : chord.t0();
        if (offset(fromStart ? chord.to() : chord.from()).length() >= radius) {
          break;
        }
      }
      for (int step = 0; step < BISECTIONS && !trace.isLine(); step++) {
        double t = (inner + outer) / 2;
        boolean within = offset(trace.point(t)).length() < radius;
        inner = within ? t : inner;
        outer = within ? outer : t;
      }
      Point direction = offset(trace.point(outer));
      return Math.atan2(direction.y(), direction.x());
    }
  }

  final Point uv;

  /** The halves of the face's own loops that arrive and leave here. */
  final List<Half> arriving = new ArrayList<>(1);

  final List<Half> leaving = new ArrayList<>(1);

  /** The halves that leave here into the face. */
  final List<Half> inner = new ArrayList<>(2);

  Site(Point uv) {
    this.uv = uv;
  }

  /**
   * Gives each half that arrives the one that follows it: the next clockwise.
   *
   * @param scale lengths in space for steps in u and v, roughly
   * @return whether the halves alternate as those of a face must
   */
  boolean link(Point scale) {
    leaving.forEach(half -> half.site = this);
    inner.forEach(half -> half.site = this);
    List<Spoke> spokes = new ArrayList<>();
    if (leaving.size() == 1 && inner.size() <= 1) {
      arriving.get(0).next = inner.isEmpty() ? leaving.get(0) : inner.get(0);
      inner.forEach(half -> twinOf(half).next = leaving.get(0));
      return true;
    }
    inner.forEach(half -> spokes.add(new Spoke(half, true, scale)));
    leaving.forEach(half -> spokes.add(new Spoke(half, true, scale)));
    arriving.forEach(half -> spokes.add(new Spoke(half, false, scale)));
    if (spokes.size() > 2) {
      if (leaving.size() == 1) {
        sortInCorner(spokes);
      } else {
        sortAround(spokes);
        untangle(spokes);
      }
    }
    if (inner.isEmpty() && !alternate(spokes)) {
      keepCorners();
      return true;
    }
    for (int i = 0; i < spokes.size(); i++) {
      Half arrives = spokes.get(i).arriving();
      if (arrives != null) {
        arrives.next = before(spokes, i).half;
      }
    }
    return alternate(spokes);
  }

  /** Where sides run along each other and nothing new arrives, the face's own loops say how. */
  private void keepCorners() {
    for (int i = 0; i < leaving.size(); i++) {
      arriving.get(i).next = leaving.get(i);
      leaving.get(i).site = null;
    }
  }

  private static Spoke before(List<Spoke> spokes, int index) {
    return spokes.get((index + spokes.size() - 1) % spokes.size());
  }

  private static boolean alternate(List<Spoke> spokes) {
    return IntStream.range(0, spokes.size())
        .allMatch(i -> (spokes.get(i).arriving() != null) == before(spokes, i).leaves);
  }

  /**
   * The two sides of a neck may cross by their errors. Their order is the one that a face can have.
   */
  private static void untangle(List<Spoke> spokes) {
    for (int i = 1; i < spokes.size() && !alternate(spokes); i++) {
      if (!spokes.get(i - 1).leaves
          && spokes.get(i).half.twin == null
          && spokes.get(i).angle - spokes.get(i - 1).angle < CLOSE) {
        Collections.swap(spokes, i - 1, i);
        if (!alternate(spokes)) {
          Collections.swap(spokes, i - 1, i);
        }
      }
    }
  }

  private static Half twinOf(Half half) {
    return Objects.requireNonNull(half.twin);
  }

  /** The two sides of a lone corner are the outermost, whatever their rounding says. */
  private static void sortInCorner(List<Spoke> spokes) {
    Spoke last = spokes.remove(spokes.size() - 1);
    Spoke first = spokes.remove(spokes.size() - 1);
    double radius = Math.min(radius(spokes), radius(List.of(first, last)));
    double start = first.angleAt(radius);
    double opening = turn(last.angleAt(radius) - start);
    if (opening < CLOSE || opening > 2 * Math.PI - CLOSE) {
      boolean slit =
          spokes.stream()
              .anyMatch(
                  s ->
                      Math.abs(Math.IEEEremainder(s.angleAt(radius) - start, 2 * Math.PI))
                          > 2 * CLOSE);
      opening = slit == opening > Math.PI ? opening : slit ? 2 * Math.PI : 0;
    }
    sort(spokes, radius, start + opening / 2);
    spokes.add(0, first);
    spokes.add(last);
  }

  /** Angles are counted from the middle of the widest gap, so that no close pair is parted. */
  private static void sortAround(List<Spoke> spokes) {
    double radius = radius(spokes);
    double[] angles =
        spokes.stream().mapToDouble(spoke -> spoke.angleAt(radius)).sorted().toArray();
    double widest = 0;
    double middle = 0;
    for (int i = 0; i < angles.length; i++) {
      double gap =
          i == 0 ? angles[0] + 2 * Math.PI - angles[angles.length - 1] : angles[i] - angles[i - 1];
      if (gap > widest) {
        widest = gap;
        middle = angles[i] - gap / 2 + Math.PI;
      }
    }
    sort(spokes, radius, middle);
  }

  private static void sort(List<Spoke> spokes, double radius, double middle) {
    spokes.forEach(
        s -> s.angle = middle + Math.IEEEremainder(s.angleAt(radius) - middle, 2 * Math.PI));
    spokes.sort(Comparator.comparingDouble(spoke -> spoke.angle));
    for (int from = 0, to = 1; from < spokes.size(); from = to++) {
      while (to < spokes.size() && spokes.get(to).angle - spokes.get(to - 1).angle < CLOSE) {
        to++;
      }
      List<Spoke> close = spokes.subList(from, to);
      if (close.size() > 1 && radius(close) > radius) {
        sort(close, radius(close), close.get(0).angle);
      }
    }
  }

  private static double radius(List<Spoke> spokes) {
    return spokes.stream().mapToDouble(spoke -> spoke.reach).min().orElse(0) / 2;
  }

  private static double turn(double angle) {
    return angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI));
  }
}
