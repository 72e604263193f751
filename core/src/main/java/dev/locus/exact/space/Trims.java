package dev.locus.exact.space;

import dev.locus.exact.algebra.AlgebraicPoint;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.implicit.Barrier;
import dev.locus.exact.implicit.Fence;
import dev.locus.exact.patch.RationalPatch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The trimming curves on one patch of the domain surface, as algebraic curves in its parameters.
 */
final class Trims {
  private final @Nullable Fence fence;
  private final RationalPatch flat;
  private final List<Barrier> barriers;
  private final Map<Poly, Poly> substituted = new HashMap<>();

  /**
   * Takes the loops in the surface's own parameters.
   *
   * @param fence null if nothing is to be cut away
   * @param flat takes the patch's parameters to the surface's own
   */
  Trims(@Nullable Fence fence, RationalPatch flat) {
    this.fence = fence;
    this.flat = flat;
    barriers = fence == null ? List.of() : fence.barriers(flat.box());
  }

  private Poly pull(Poly equation) {
    return substituted.computeIfAbsent(equation, flat::substituteInto);
  }

  /** Returns polynomials that together vanish on all the trimming curves. */
  List<Poly> curves() {
    return barriers.stream()
        .flatMap(
            barrier ->
                barrier.equations().stream().map(this::pull).filter(p -> !p.isZero()).limit(1))
        .toList();
  }

  /** Returns polynomials that vanish where a curve meets or leaves them, and not all along it. */
  List<Poly> marks(Poly curve) {
    return barriers.stream()
        .flatMap(barrier -> barrier.limits(flat.box(), equation -> curve.divides(pull(equation))))
        .map(equation -> pull(equation).primitive())
        .toList();
  }

  /** Returns whether a point of the patch belongs to the face. */
  boolean keep(AlgebraicPoint point) {
    return fence == null || fence.holds(flat, point);
  }
}
