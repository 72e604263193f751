package dev.locus.exact.clip;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.filter.Piercings;
import dev.locus.exact.graph.Proof;
import dev.locus.exact.outline.Outline;
import dev.locus.exact.patch.Bounds;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.patch.RationalPatch;
import java.util.ArrayList;
import java.util.List;

/**
 * A point at which a trimming curve passes through the other input at an angle.
 *
 * @param input the input that the curve trims
 * @param point tiny boxes that hold it, strictly inside one patch of each input
 */
record Hit(int input, List<Bounds> point) {

  /** Returns all on one patch of a face and some of the other input, or leaves them undecided. */
  static List<Hit> on(Proof proof, int input, Outline outline, int patch, List<Integer> others) {
    PatchGrid other = proof.operand(1 - input).grid();
    List<Hit> hits = new ArrayList<>();
    for (RationalPatch curve : outline.own().curves().toList()) {
      Trace trace = new Trace(curve.net(), outline.grid(), patch);
      for (int index : trace.mayLieOnPatch() ? others : List.<Integer>of()) {
        for (List<Ball> root : Piercings.roots(trace, other.net(index))) {
          Bounds here = trace.over(root.get(0));
          Bounds there = new Bounds(index, root.get(1), root.get(2));
          hits.add(new Hit(input, input == 0 ? List.of(here, there) : List.of(there, here)));
        }
      }
    }
    return hits;
  }

  /** Encloses one of the four parameters. */
  Ball get(int parameter) {
    return point.get(parameter / 2).get(parameter % 2);
  }
}
