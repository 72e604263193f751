package dev.locus.exact.algebra;

import dev.locus.exact.algebra.Descartes.Bracket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Isolates the distinct real roots in the closed unit interval, in rising order. */
public final class Roots {
  /** Binary places of a first attempt, which settles all but close roots. */
  private static final int FIRST_PRECISION = 96;

  /** Roots that this precision cannot part are taken to be multiple, and go to algebra. */
  private static final int LAST_PRECISION = 384;

  /** Up to this degree one attempt costs less than the square-free part. */
  private static final int LOW_DEGREE = 24;

  private Roots() {}

  /** Returns the roots of a polynomial in variable 0, which must not be zero. */
  public static List<AlgebraicPoint> of(Poly p) {
    return above(AlgebraicPoint.ORIGIN, p);
  }

  /** Extends a point by each root of a polynomial in the next variable. */
  public static List<AlgebraicPoint> above(AlgebraicPoint base, Poly p) {
    return above(base, p, cluster -> null);
  }

  /**
   * Extends a point by each root of a polynomial in the next variable.
   *
   * @param shortcut given an interval that may hold a multiple root, returns the only root in it if
   *     it can prove that there is just one, and otherwise null
   */
  public static List<AlgebraicPoint> above(
      AlgebraicPoint base, Poly p, Function<Ball, @Nullable AlgebraicPoint> shortcut) {
    int variable = base.size();
    Poly rest = base.trim(p);
    if (rest.isZero()) {
      throw new Undecided("an equation that should have finitely many roots vanishes identically");
    }
    Poly withoutZero = deflate(base, rest, Ball.ZERO);
    Poly inner = deflate(base, withoutZero, Ball.ONE);
    List<AlgebraicPoint> roots = new ArrayList<>();
    if (withoutZero.degree(variable) < rest.degree(variable)) {
      roots.add(base.with(Ball.ZERO));
    }
    if (inner.degree(variable) > 0) {
      roots.addAll(inside(base, inner, shortcut));
    }
    if (inner.degree(variable) < withoutZero.degree(variable)) {
      roots.add(base.with(Ball.ONE));
    }
    return roots;
  }

  private static Poly deflate(AlgebraicPoint base, Poly p, Ball root) {
    int variable = base.size();
    Poly linear = Poly.variable(variable).minus(Poly.of(root.low()));
    Poly rest = p;
    for (Poly value = rest.at(variable, root);
        base.isRootOf(value);
        value = rest.at(variable, root)) {
      rest = rest.minus(value).over(linear);
    }
    return rest;
  }

  private static List<AlgebraicPoint> inside(
      AlgebraicPoint base, Poly p, Function<Ball, @Nullable AlgebraicPoint> shortcut) {
    int variable = base.size();
    // With whole coefficients the square-free part costs less than chasing a multiple root.
    int last = !p.isUnivariate() ? LAST_PRECISION : p.degree() <= LOW_DEGREE ? FIRST_PRECISION : 0;
    for (int precision = FIRST_PRECISION; precision <= last; precision *= 4) {
      List<AlgebraicPoint> roots = attempt(base, p, precision, shortcut);
      if (roots != null) {
        return roots;
      }
    }
    Poly repeated = base.gcd(p, p.derivative(variable));
    if (!p.isUnivariate() && repeated.top() == variable) {
      // The quotient has long coefficients, and double roots can do without it.
      List<AlgebraicPoint> multiple = above(base, repeated);
      List<AlgebraicPoint> roots =
          attempt(base, p, LAST_PRECISION, cluster -> doubleRoot(base, p, multiple, cluster));
      if (roots != null) {
        return roots;
      }
    }
    Poly squareFree =
        p.isUnivariate()
            ? p.over(repeated)
            : base.reduce(Resultants.quotient(base.reduce(p), repeated, variable));
    for (int precision = FIRST_PRECISION + squareFree.degree(variable); ; precision *= 2) {
      List<AlgebraicPoint> roots = attempt(base, squareFree, precision, cluster -> null);
      if (roots != null) {
        return roots;
      }
    }
  }

  /** Where the second derivative keeps its sign, a multiple root leaves room for no other root. */
  private static @Nullable AlgebraicPoint doubleRoot(
      AlgebraicPoint base, Poly p, List<AlgebraicPoint> multiple, Ball cluster) {
    int variable = base.size();
    Ball[] box = Arrays.copyOf(base.box(LAST_PRECISION), variable + 1);
    box[variable] = cluster;
    if (p.derivative(variable).derivative(variable).evaluate(LAST_PRECISION, box).sign() == 0) {
      return null;
    }
    return multiple.stream()
        .filter(root -> root.last(LAST_PRECISION).isInside(cluster))
        .findFirst()
        .orElse(null);
  }

  private static @Nullable List<AlgebraicPoint> attempt(
      AlgebraicPoint base,
      Poly p,
      int precision,
      Function<Ball, @Nullable AlgebraicPoint> shortcut) {
    Ball[] powers =
        Arrays.stream(p.coefficients(base.size()))
            .map(c -> base.evaluate(c, precision))
            .toArray(Ball[]::new);
    List<AlgebraicPoint> roots = new ArrayList<>();
    for (Bracket bracket : Descartes.isolate(powers, precision)) {
      AlgebraicPoint root =
          bracket.simple() ? base.with(p, bracket.range()) : shortcut.apply(bracket.range());
      if (root == null) {
        return null;
      }
      roots.add(root);
    }
    return roots;
  }

  /**
   * Puts a point into a list of points with the same parent, sorted by their last coordinate.
   * Returns the member that equals it, which is the point itself if it is new.
   */
  public static AlgebraicPoint insert(List<AlgebraicPoint> sorted, AlgebraicPoint point) {
    int low = 0;
    int high = sorted.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      int order = point.compareLast(sorted.get(middle));
      if (order == 0) {
        return sorted.get(middle);
      }
      low = order > 0 ? middle + 1 : low;
      high = order > 0 ? high : middle;
    }
    sorted.add(low, point);
    return point;
  }

  /** Returns a short dyadic number between the last coordinates of two points, the lower first. */
  public static Ball between(AlgebraicPoint lower, AlgebraicPoint upper) {
    if (lower.compareLast(upper) >= 0) {
      throw new IllegalStateException("the points are not in order");
    }
    int places = lower.range().end().hull(upper.range().start()).accuracy() + 3;
    return lower.last(places).pointBefore(upper.last(places));
  }
}
