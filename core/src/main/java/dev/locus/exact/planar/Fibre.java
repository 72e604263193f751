package dev.locus.exact.planar;

import dev.locus.exact.algebra.AlgebraicPoint;
import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.algebra.Roots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A vertical line of an arrangement, with the points at which curves meet it. */
public final class Fibre {
  private final AlgebraicPoint s;
  private final Ball surroundings;
  private final List<AlgebraicPoint> points = new ArrayList<>();
  private final Map<Poly, List<AlgebraicPoint>> pointsOfCurve = new LinkedHashMap<>();
  private @Nullable Poly vertical;

  /**
   * Solves the curves on the line.
   *
   * @param surroundings an interval around s that holds no other critical value
   */
  Fibre(
      AlgebraicPoint s,
      Ball surroundings,
      Set<Poly> graphs,
      Map<Poly, ? extends Collection<Poly>> marks) {
    this.s = s;
    this.surroundings = surroundings;
    for (Poly curve : graphs) {
      List<AlgebraicPoint> own = new ArrayList<>();
      Roots.above(s, restrict(curve), cluster -> fold(curve, cluster))
          .forEach(root -> own.add(Roots.insert(points, root)));
      pointsOfCurve.put(curve, own);
    }
    marks.forEach(
        (curve, cuts) -> {
          if (curve.degree(1) == 0 && s.isRootOf(curve)) {
            vertical = curve;
            cuts.forEach(
                cut -> Roots.above(s, restrict(cut)).forEach(root -> Roots.insert(points, root)));
          }
        });
  }

  private Poly restrict(Poly p) {
    return s.range().isPoint() ? p.at(0, s.range()) : p;
  }

  /** Returns where the line is. */
  public AlgebraicPoint s() {
    return s;
  }

  /** Returns the points from t = 0 to t = 1, both included. */
  public List<AlgebraicPoint> points() {
    return Collections.unmodifiableList(points);
  }

  /** Returns the curve of which the whole line is a part, if there is one. */
  public @Nullable Poly vertical() {
    return vertical;
  }

  /** Returns the curves through one of the points. */
  public List<Poly> curvesThrough(AlgebraicPoint point) {
    Stream<Poly> graphs =
        pointsOfCurve.entrySet().stream()
            .filter(e -> e.getValue().contains(point))
            .map(Map.Entry::getKey);
    return Stream.concat(graphs, Stream.ofNullable(vertical)).toList();
  }

  /**
   * Returns the points at which the arcs of a curve on one side end. Horizontal segments that the
   * curve avoids part its points on this line (Projectable's segregating boxes), and a helping line
   * is moved in until the segments reach it. The helping points on it (Yang 4.3) then tell.
   */
  int[] ends(Poly curve, boolean onRight, int arcs) {
    List<AlgebraicPoint> own = Objects.requireNonNull(pointsOfCurve.get(curve));
    List<Ball> fences = new ArrayList<>();
    for (int k = 1; k < own.size(); k++) {
      fences.add(Roots.between(own.get(k - 1), own.get(k)));
    }
    int[] below = new int[arcs];
    if (!fences.isEmpty()) {
      Ball strip = stripAvoiding(curve, fences);
      List<AlgebraicPoint> helping = helpingPoints(curve, onRight ? strip.end() : strip.start());
      Arrays.setAll(
          below, k -> (int) fences.stream().filter(t -> isAbove(helping.get(k), t)).count());
    }
    return Arrays.stream(below).map(k -> points.indexOf(own.get(k))).toArray();
  }

  /** Returns an interval around s over which a curve misses some heights that it misses at s. */
  private Ball stripAvoiding(Poly curve, List<Ball> heights) {
    List<Poly> levels = heights.stream().map(t -> curve.at(1, t)).toList();
    for (int places = 8; ; places *= 2) {
      Ball strip = s.last(places).widened(places);
      int working = 2 * places;
      if (strip.isInside(surroundings)
          && levels.stream().allMatch(level -> level.evaluate(working, strip).sign() != 0)) {
        return strip;
      }
    }
  }

  private static List<AlgebraicPoint> helpingPoints(Poly curve, Ball at) {
    return Roots.above(AlgebraicPoint.ORIGIN.with(at), curve.at(0, at));
  }

  private static boolean isAbove(AlgebraicPoint point, Ball t) {
    return point.compareLast(point.parent().with(t)) > 0;
  }

  /**
   * Proves without algebra that a cluster of roots is one double root, where the curve turns back:
   * the second derivative keeps its sign, and two arcs come from one side and none from the other.
   */
  private @Nullable AlgebraicPoint fold(Poly curve, Ball cluster) {
    int places = 3 * cluster.accuracy() + 64;
    List<Ball> ends = List.of(cluster.start(), cluster.end());
    if (!s.range().isInside(Ball.ZERO.hull(Ball.ONE))
        || ends.stream().anyMatch(t -> s.evaluate(curve.at(1, t), places).sign() == 0)) {
      return null;
    }
    Ball strip = stripAvoiding(curve, ends);
    Poly slope = curve.derivative(1);
    if (slope.derivative(1).evaluate(places, strip, cluster).sign() == 0
        || countWithin(curve, strip.start(), cluster) == countWithin(curve, strip.end(), cluster)) {
      return null;
    }
    return s.with(s.trim(slope), cluster);
  }

  private static long countWithin(Poly curve, Ball at, Ball range) {
    return helpingPoints(curve, at).stream()
        .filter(point -> isAbove(point, range.start()) && !isAbove(point, range.end()))
        .count();
  }
}
