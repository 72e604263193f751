package dev.locus.exact.implicit;

import dev.locus.exact.algebra.AlgebraicPoint;
import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Effort;
import dev.locus.exact.outline.Containment;
import dev.locus.exact.outline.Loops;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.RationalPatch;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Trimming loops as rational curves in a plane: that of a planar face, or that of a surface's
 * parameters. They limit a path just as the sides of a sheet do. It is safe to share between
 * threads.
 */
public final class Fence {
  private static final int FIRST_PLACES = 128;

  private final Loops loops;
  private final Map<RationalPatch, Barrier> barriers = new ConcurrentHashMap<>();

  /** Starts without equations, and finds each when first asked. */
  public Fence(Loops loops) {
    this.loops = loops;
  }

  /** Returns the curves that may meet a box. */
  public List<Barrier> barriers(Box box) {
    return loops
        .curves()
        .filter(curve -> curve.box().meets(box))
        .map(
            curve -> barriers.computeIfAbsent(curve, key -> Effort.apart(() -> Barrier.along(key))))
        .toList();
  }

  /**
   * Returns whether the image of a point, which must lie in the plane, is within or on the loops.
   */
  public boolean holds(RationalPatch source, AlgebraicPoint at) {
    Containment place = loops.place(Box.of(source.enclose(at)));
    if (place == Containment.UNSURE
        && loops.curves().anyMatch(curve -> Inversion.curveHolds(curve, source, at))) {
      return true;
    }
    for (int places = FIRST_PLACES; place == Containment.UNSURE; places *= 2) {
      Ball[] image = source.enclose(places, at.box(places));
      place = image == null ? place : loops.place(image, places);
    }
    return place == Containment.INSIDE;
  }
}
