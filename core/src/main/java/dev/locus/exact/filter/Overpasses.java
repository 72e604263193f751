package dev.locus.exact.filter;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Effort;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.embedding.Injectivity;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.Candidates;
import dev.locus.exact.patch.Enclosure;
import dev.locus.exact.patch.Net;
import dev.locus.exact.patch.PatchGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the legs of two surfaces cross in space only (Projectable 4.1), and proves that they
 * meet nowhere else but at their ends. Such a crossing is where one surface passes through itself,
 * so it is a crossing of two plane arcs in the parameters of the other.
 */
final class Overpasses {
  /** Binary places of a quotient; more than the doubles that go into it have. */
  private static final int PLACES = 64;

  /** A leg on a pair of patches, which is halved when needed. */
  static final class Part {
    final Leg leg;
    final int[] patches;

    /** The crossings on the leg, if it is not itself a half. */
    final List<Pass> passes = new ArrayList<>();

    private final @Nullable Part whole;
    private @Nullable List<Part> halves;

    Part(Leg leg, int[] patches, @Nullable Part whole) {
      this.leg = leg;
      this.patches = patches;
      this.whole = whole;
    }

    private Part whole() {
      return whole == null ? this : whole;
    }

    private List<Part> halves() {
      if (halves == null) {
        halves = leg.halved().stream().map(half -> new Part(half, patches, whole())).toList();
      }
      return halves;
    }

    private Enclosure net(int surface) {
      return leg.cube().net(2 * surface);
    }
  }

  /**
   * A crossing on one leg.
   *
   * @param node the same number on both legs
   * @param driver encloses the value of the leg's driver there
   * @param share about how far along the leg that is
   */
  record Pass(int node, Ball driver, double share) {}

  private final List<PatchGrid> grids;
  private final Map<List<Integer>, Boolean> wholeSheets = new HashMap<>();
  private int count;

  private Overpasses(List<PatchGrid> grids) {
    this.grids = grids;
  }

  /** Fills in the passes of all legs, in order along each. Their nodes are numbered -1, -2, … */
  static void find(List<PatchGrid> grids, List<Part> legs) {
    List<Box> boxes = legs.stream().map(part -> part.leg.cube().box()).toList();
    Overpasses search = new Overpasses(grids);
    for (int[] pair : Candidates.pairs(boxes, boxes)) {
      if (pair[0] <= pair[1]) {
        Effort.apart(() -> search.settle(legs.get(pair[0]), legs.get(pair[1])));
      }
    }
    for (Part part : legs) {
      part.passes.sort(Comparator.comparingDouble(Pass::share));
      for (int k = 1; k < part.passes.size(); k++) {
        if (part.passes.get(k).driver.minus(part.passes.get(k - 1).driver).sign() == 0) {
          throw new Undecided("three branches may cross at one point");
        }
      }
    }
  }

  private boolean settle(Part p, Part q) {
    Effort.spend(Crossing.CELL_COST);
    if (!p.leg.cube().box().meets(q.leg.cube().box())) {
      return true;
    }
    boolean first = isOneSheet(p, q, 0);
    boolean second = isOneSheet(p, q, 1);
    int common = first ? 0 : 1;
    boolean planar =
        first != second && p.patches[common] == q.patches[common] && !p.leg.adjoins(q.leg);
    if ((first && second) || (planar && cross(p, q, 2 * common))) {
      return true;
    }
    return p.halves().stream()
        .allMatch(
            a ->
                q.halves().stream()
                    .dropWhile(b -> p.equals(q) && !a.equals(b))
                    .allMatch(b -> settle(a, b)));
  }

  /** Returns whether one surface is one-to-one on two parts together, or on their whole patches. */
  private boolean isOneSheet(Part p, Part q, int surface) {
    if (wholeSheets.computeIfAbsent(
        List.of(surface, p.patches[surface], q.patches[surface]),
        key ->
            Injectivity.isOneToOne(grids.get(surface), p.patches[surface], q.patches[surface]))) {
      return true;
    }
    Enclosure a = p.net(surface);
    Enclosure b = q.net(surface);
    if (p.patches[surface] != q.patches[surface]) {
      return p.leg.adjoins(q.leg) && Injectivity.isOneToOne(a, b);
    }
    Net both = grids.get(surface).net(p.patches[surface]);
    for (int d = 0; d < 2; d++) {
      both =
          both.over(
              d,
              Math.min(a.range(d).low(), b.range(d).low()),
              Math.max(a.range(d).high(), b.range(d).high()));
    }
    return Injectivity.isOneToOne(both, both);
  }

  /**
   * The interval Newton test on two arcs in the plane of two parameters, from the given one on.
   * Returns whether it has shown that they miss each other, or has found their one crossing.
   */
  private boolean cross(Part p, Part q, int first) {
    Ball[] r = {p.leg.rate(first), p.leg.rate(first + 1)};
    Ball[] s = {q.leg.rate(first), q.leg.rate(first + 1)};
    Ball[] gap = new Ball[2];
    Arrays.setAll(gap, k -> q.leg.from().enclose(first + k).minus(p.leg.from().enclose(first + k)));
    Ball determinant = wedge(r, s);
    if (determinant.sign() == 0) {
      return false;
    }
    Ball x = wedge(gap, s).over(determinant, PLACES);
    Ball y = wedge(gap, r).over(determinant, PLACES);
    Ball unit = Ball.ZERO.hull(Ball.ONE);
    if (!x.isInside(unit) || !y.isInside(unit)) {
      return x.minus(unit).sign() != 0 || y.minus(unit).sign() != 0;
    }
    double[] shares = {x.toDouble(), y.toDouble()};
    for (int step = 0; step < 60; step++) {
      double[] here = p.leg.at(shares[0]);
      double[] there = q.leg.at(shares[1]);
      Arrays.setAll(gap, k -> Ball.of(there[first + k] - here[first + k]));
      shares[0] += wedge(gap, s).toDouble() / determinant.toDouble();
      shares[1] += wedge(gap, r).toDouble() / determinant.toDouble();
    }
    count++;
    note(p, x, shares[0]);
    note(q, y, shares[1]);
    return true;
  }

  private void note(Part part, Ball enclosed, double share) {
    Leg whole = part.whole().leg;
    int k = whole.driver();
    Ball driver = part.leg.from().enclose(k).plus(enclosed.times(part.leg.rate(k)));
    double along =
        (part.leg.at(share)[k] - whole.from().at[k]) / (whole.to().at[k] - whole.from().at[k]);
    part.whole().passes.add(new Pass(-count, driver, along));
  }

  private static Ball wedge(Ball[] a, Ball[] b) {
    return a[0].times(b[1]).minus(a[1].times(b[0]));
  }
}
