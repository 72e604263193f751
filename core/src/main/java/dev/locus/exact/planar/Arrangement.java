package dev.locus.exact.planar;

import dev.locus.exact.algebra.AlgebraicPoint;
import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Effort;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.algebra.Resultants;
import dev.locus.exact.algebra.Roots;
import dev.locus.exact.patch.Cell;
import dev.locus.exact.patch.Side;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The cells into which some curves cut the unit square.
 *
 * @param fibres the vertical lines from s = 0 to s = 1
 * @param slabs the strips between them; slab k follows fibre k
 */
public record Arrangement(List<Fibre> fibres, List<Slab> slabs) {

  /**
   * An open strip.
   *
   * @param sample a dyadic value of s within it
   * @param arcs from the bottom side to the top side, both included
   */
  public record Slab(AlgebraicPoint sample, List<Arc> arcs) {}

  /**
   * The graph of a function over a slab.
   *
   * @param curve the polynomial that vanishes on it
   * @param root its place among that polynomial's roots t from 0 to 1
   * @param sample its point over the slab's sample
   * @param left the index of its end among the points of the fibre before
   * @param right the same for the fibre after
   */
  public record Arc(Poly curve, int root, AlgebraicPoint sample, int left, int right) {}

  /**
   * Decomposes the square.
   *
   * @param marks for each curve, an irreducible primitive polynomial, some polynomials that it does
   *     not divide. The curve is also cut where those vanish
   */
  public static Arrangement of(Map<Poly, ? extends Collection<Poly>> marks) {
    Set<Poly> graphs = new LinkedHashSet<>(List.of(Side.BOTTOM.line(), Side.TOP.line()));
    marks.keySet().stream().filter(curve -> curve.degree(1) > 0).forEach(graphs::add);
    List<AlgebraicPoint> values = criticalValues(List.copyOf(graphs), marks);
    List<Ball> samples = new ArrayList<>();
    for (int k = 1; k < values.size(); k++) {
      samples.add(Roots.between(values.get(k - 1), values.get(k)));
    }
    List<Fibre> fibres = new ArrayList<>();
    for (int k = 0; k < values.size(); k++) {
      Ball before = k == 0 ? Ball.of(-1) : samples.get(k - 1);
      Ball after = k == samples.size() ? Ball.of(2) : samples.get(k);
      fibres.add(new Fibre(values.get(k), before.hull(after), graphs, marks));
    }
    List<Slab> slabs = new ArrayList<>();
    for (int k = 0; k < samples.size(); k++) {
      slabs.add(slab(samples.get(k), graphs, fibres.get(k), fibres.get(k + 1)));
    }
    return new Arrangement(fibres, slabs);
  }

  /** Returns the roots of Yang's R(s), and of the resultants with sides, marks and other curves. */
  private static List<AlgebraicPoint> criticalValues(
      List<Poly> graphs, Map<Poly, ? extends Collection<Poly>> marks) {
    Set<Poly> events = new LinkedHashSet<>(List.of(Side.LEFT.line(), Side.RIGHT.line()));
    marks.keySet().stream().filter(curve -> curve.degree(1) == 0).forEach(events::add);
    for (int k = 0; k < graphs.size(); k++) {
      Poly curve = graphs.get(k);
      Set<Poly> others = new LinkedHashSet<>(graphs.subList(0, k));
      others.add(curve.derivative(1));
      Collection<Poly> own = marks.get(curve);
      others.addAll(own == null ? List.of() : own);
      for (Poly other : others) {
        if (Cell.mayHoldZero(List.of(curve, other))) {
          // Isolating the roots of a resultant costs about as much again.
          Effort.require(2 * Resultants.cost(curve, other, 1));
          events.add(Resultants.eliminate(curve, other, 1).primitive());
        }
      }
    }
    List<AlgebraicPoint> values = new ArrayList<>();
    // Of equal values the first is kept, and so the one with the simplest polynomial.
    for (Poly event : events.stream().sorted(Comparator.comparingInt(Poly::degree)).toList()) {
      Roots.of(event).forEach(root -> Roots.insert(values, root));
    }
    return values;
  }

  private static Slab slab(Ball s, Set<Poly> graphs, Fibre before, Fibre after) {
    AlgebraicPoint base = AlgebraicPoint.ORIGIN.with(s);
    List<AlgebraicPoint> order = new ArrayList<>();
    List<Arc> arcs = new ArrayList<>();
    for (Poly curve : graphs) {
      List<AlgebraicPoint> roots = Roots.above(base, curve.at(0, s));
      if (roots.isEmpty()) {
        continue;
      }
      int[] left = before.ends(curve, true, roots.size());
      int[] right = after.ends(curve, false, roots.size());
      for (int k = 0; k < roots.size(); k++) {
        int place = order.indexOf(Roots.insert(order, roots.get(k)));
        arcs.add(place, new Arc(curve, k, roots.get(k), left[k], right[k]));
      }
    }
    return new Slab(base, arcs);
  }
}
