package dev.locus.exact.graph;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.outline.Containment;
import dev.locus.exact.outline.Loops;
import dev.locus.exact.outline.Outline;
import dev.locus.exact.outline.TrimmedGrid;
import dev.locus.exact.patch.Bounds;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.shape.Curves;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Face;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Surface;
import dev.locus.result.Region;
import dev.locus.tool.fit.Carrier;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An input of the exact route.
 *
 * @param grid the input as written
 * @param rounded a curve or surface in the same parameters, against which edges are fitted
 * @param outline the loops that trim the grid, if any do
 */
public record Operand(PatchGrid grid, Geometry rounded, @Nullable Outline outline) {

  /** Creates an operand without trims. */
  public Operand(PatchGrid grid, Geometry rounded) {
    this(grid, rounded, null);
  }

  /** Reads a curve, a surface or a face, or throws {@link dev.locus.exact.algebra.Undecided}. */
  public static Operand of(Geometry part) {
    if (part instanceof Curve curve) {
      return new Operand(Curves.of(curve, curve.domain()), curve);
    }
    Face face = part instanceof Surface whole ? Face.of(whole, List.of()) : (Face) part;
    TrimmedGrid read = TrimmedGrid.of(face);
    return new Operand(read.grid(), face.surface(), read.outline());
  }

  /** Returns the same input on a grid that is cut differently. */
  public Operand on(PatchGrid other) {
    return new Operand(other, rounded, outline == null ? null : outline.on(other));
  }

  /** Returns the whole domain. */
  public Region whole() {
    return grid.region(List.of(0, grid.boxes().size() - 1));
  }

  /** Returns false only if a box of parameters lies wholly outside the trimming loops. */
  public boolean mayReach(Bounds bounds) {
    return outline == null || outline.place(bounds) != Containment.OUTSIDE;
  }

  /** Does the same for a whole patch. */
  public boolean mayReach(int patch) {
    return mayReach(new Bounds(patch, Ball.between(0, 1), Ball.between(0, 1)));
  }

  /**
   * Returns whether there are trimming loops, and they are algebraic in the patches' parameters.
   */
  public boolean hasAlgebraicTrims() {
    return outline != null && outline.isAlgebraic();
  }

  /** Returns the trimming loops in space, if this is a trimmed plane. */
  public List<Loops> flatLoops() {
    return Stream.ofNullable(outline == null ? null : outline.inSpace()).toList();
  }

  Carrier carrier() {
    return (rounded instanceof Surface surface ? Carrier.of(surface) : Carrier.of((Curve) rounded))
        .inOwnParameters();
  }
}
