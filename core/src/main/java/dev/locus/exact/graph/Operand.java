package dev.locus.exact.graph;

import dev.locus.exact.patch.PatchGrid;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Surface;
import dev.locus.result.Region;
import dev.locus.tool.fit.Carrier;
import java.util.List;

/**
 * An input of the exact route.
 *
 * @param grid the input as written
 * @param rounded a curve or surface in the same parameters, against which edges are fitted
 */
public record Operand(PatchGrid grid, Geometry rounded) {

  /** Returns a surface as an operand. */
  public static Operand of(NurbsSurface surface) {
    return new Operand(PatchGrid.of(surface, null), surface);
  }

  /** Returns a curve as an operand. */
  public static Operand of(NurbsCurve curve) {
    return new Operand(PatchGrid.of(curve, null), curve);
  }

  /** Returns the whole domain. */
  public Region whole() {
    return grid.region(List.of(0, grid.boxes().size() - 1));
  }

  Carrier carrier() {
    return rounded instanceof Surface surface ? Carrier.of(surface) : Carrier.of((Curve) rounded);
  }
}
