package dev.locus.exact.implicit;

import dev.locus.exact.algebra.AlgebraicPoint;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.patch.RationalPatch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An implicitized patch, or a span of a curve.
 *
 * <p>Away from barriers a patch is a whole branch of its implicit surface. Where that surface has
 * constant multiplicity along a path, each of its branches holds the path. So a path on the
 * implicit surface that is cut by {@link #limits} and {@link #singularities} falls into arcs that
 * are wholly on the sheet or wholly off it, and one point of each decides (Yang 4.4).
 *
 * @param index its number in its grid
 * @param equation the implicit equation; zero for a curve, which is its own barrier
 * @param fences the trims of a plane, outside which it is cut away
 */
public record Sheet(
    int index, RationalPatch patch, Poly equation, List<Barrier> barriers, List<Fence> fences) {

  /** Implicitizes one patch of a grid. */
  static Sheet of(PatchGrid grid, int index, List<Fence> fences) {
    RationalPatch patch = grid.patch(index);
    Poly equation = grid.isCurve() ? Poly.ZERO : Implicitization.of(patch);
    List<Barrier> barriers =
        new ArrayList<>(grid.isCurve() ? List.of(Barrier.along(patch)) : Barrier.of(patch));
    fences.forEach(fence -> barriers.addAll(fence.barriers(patch.box())));
    return new Sheet(index, patch, equation, barriers, fences);
  }

  /** Returns whether the patch holds the image of a point, which must satisfy the equation. */
  public boolean holds(RationalPatch source, AlgebraicPoint point) {
    boolean onPatch =
        equation.isZero()
            ? Inversion.curveHolds(patch, source, point)
            : Inversion.holds(patch, equation, source, point);
    return onPatch && fences.stream().allMatch(fence -> fence.holds(source, point));
  }

  /**
   * Returns equations that vanish where a path meets or leaves a barrier, and not all along it.
   *
   * @param box a box around the path
   * @param satisfied whether an equation vanishes all along the path
   */
  public List<Poly> limits(Box box, Predicate<Poly> satisfied) {
    return barriers.stream().flatMap(barrier -> barrier.limits(box, satisfied)).toList();
  }

  /** Returns an equation that vanishes where the multiplicity rises, and not all along a path. */
  public Poly singularities(Predicate<Poly> satisfied) {
    List<Poly> derivatives = gradient();
    while (!equation.isZero() && derivatives.stream().allMatch(satisfied)) {
      derivatives = derivatives.stream().flatMap(Sheet::partials).distinct().toList();
    }
    return derivatives.stream().filter(satisfied.negate()).findFirst().orElse(Poly.ONE);
  }

  /** Returns the partial derivatives of the equation. */
  public List<Poly> gradient() {
    return partials(equation).toList();
  }

  private static Stream<Poly> partials(Poly p) {
    return IntStream.range(0, 3).mapToObj(p::derivative);
  }
}
