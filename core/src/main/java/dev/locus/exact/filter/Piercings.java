package dev.locus.exact.filter;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Effort;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.graph.Operand;
import dev.locus.exact.graph.Place;
import dev.locus.exact.graph.Proof;
import dev.locus.exact.graph.Proof.Lone;
import dev.locus.exact.graph.Spot;
import dev.locus.exact.patch.Bounds;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.Candidates;
import dev.locus.exact.patch.Enclosure;
import dev.locus.exact.patch.Net;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The filter for a curve and a surface, or two curves in the plane z = 0. */
public final class Piercings {
  /**
   * A box of one parameter on a curve and two on a patch, with its image in space.
   *
   * @param certain whether it holds one simple root, strictly inside both. Otherwise nothing is
   *     known
   */
  public record Root(Ball along, Ball s, Ball t, Box box, boolean certain) {}

  private Piercings() {}

  /**
   * Returns the intersection without regard to trims, or throws {@link Undecided}.
   *
   * @param partners for each span of the curve, the other input's patches that it may meet
   */
  public static Proof prove(
      Operand curve, Operand other, Map<Integer, List<Integer>> partners, Job job) {
    List<Lone> roots =
        job
            .map(
                List.copyOf(partners.entrySet()),
                span ->
                    Effort.metered(
                        job,
                        () -> roots(curve.grid(), span.getKey(), other.grid(), span.getValue())))
            .stream()
            .flatMap(List::stream)
            .toList();
    List<Box> boxes = roots.stream().map(Lone::box).toList();
    if (Candidates.pairs(boxes, boxes).size() > boxes.size()) {
      throw new Undecided("two points of the intersection may be one");
    }
    return new Proof(curve, other, List.of(), Map.of(), roots, List.of(), List.of());
  }

  /**
   * Returns tiny boxes that hold all that a curve and a patch share, or throws {@link Undecided}.
   */
  public static List<Root> roots(Enclosure curve, Net patch) {
    List<Cube> open = new ArrayList<>();
    List<Root> roots = new ArrayList<>();
    for (Crossing root : Crossing.besides(new Cube(curve, patch), open)) {
      roots.add(new Root(root.enclose(0), root.enclose(2), root.enclose(3), root.box, true));
    }
    for (Cube cube : open) {
      Bounds there = Bounds.of(0, cube.b());
      roots.add(new Root(Bounds.of(0, cube.a()).s(), there.s(), there.t(), cube.box(), false));
    }
    return roots;
  }

  private static List<Lone> roots(
      PatchGrid curve, int span, PatchGrid other, List<Integer> patches) {
    List<Lone> roots = new ArrayList<>();
    for (int index : patches) {
      Net net = other.net(index);
      // Curves meet where one pierces the wall over the other, if both are in the same plane.
      List<Crossing> crossings =
          Crossing.on(
              new Cube(curve.net(span), other.isCurve() ? net.extruded(net.length(0)) : net), 1);
      if (other.isCurve()
          && !crossings.isEmpty()
          && !(isFlat(curve.patch(span)) && isFlat(other.patch(index)))) {
        throw new Undecided("floating point cannot prove that two curves in space meet");
      }
      for (Crossing crossing : crossings) {
        double[] x = crossing.at;
        Place there = new Place(other, index, x[2], other.isCurve() ? 0 : x[3]);
        roots.add(new Lone(new Spot(new Place(curve, span, x[0], 0), there), crossing.box));
      }
    }
    return roots;
  }

  private static boolean isFlat(RationalPatch curve) {
    return curve.coordinates().get(2).isZero();
  }
}
