package dev.locus.exact.outline;

import dev.locus.exact.patch.Bounds;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.patch.Scale;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The loops that trim a grid.
 *
 * @param own the loops in the surface's own parameters
 * @param inSpace their image, if the surface is a plane. Algebra can then decide every contact
 */
public record Outline(PatchGrid grid, Loops own, @Nullable Loops inSpace) {

  /** Places a box of parameters. */
  public Containment place(Bounds bounds) {
    Interval u = grid.scale(bounds.patch(), 0).enclose(bounds.s());
    Interval v = grid.scale(bounds.patch(), 1).enclose(bounds.t());
    return own.place(new Box(new Point(u.low(), v.low(), 0), new Point(u.high(), v.high(), 0)));
  }

  /** Places several boxes at once, which is unsure unless they all agree. */
  public Containment place(List<Bounds> all) {
    List<Containment> places = all.stream().map(this::place).distinct().toList();
    return places.size() == 1 ? places.get(0) : Containment.UNSURE;
  }

  /**
   * Returns whether the loops are algebraic in the patches' parameters, as they are on a spline.
   */
  public boolean isAlgebraic() {
    return Stream.of(0, 1)
        .flatMap(direction -> grid.scales(direction).stream())
        .allMatch(Scale.Linear.class::isInstance);
  }

  /** Returns the same loops on a grid that is cut differently. */
  public Outline on(PatchGrid other) {
    return new Outline(other, own, inSpace);
  }
}
