package dev.locus.exact.parts;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.graph.Operand;
import dev.locus.exact.implicit.Implicitization;
import dev.locus.exact.outline.Containment;
import dev.locus.exact.outline.Loops;
import dev.locus.exact.outline.Outline;
import dev.locus.exact.patch.Bounds;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.exact.patch.Side;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Proves that two branches end at the same point, where an edge that two faces share exactly passes
 * through a third face. All three must be planes, quadrics or tori.
 *
 * <p>Take a box in which the gradients of their three equations are independent, so that those have
 * at most one common root there. A branch can end in it only on a border. If each border of either
 * neighbour in the box lies on the other's surface, and the third face has none, then both ends are
 * that root, and the two branches share no other point in the box.
 */
final class SharedEdges {
  private static final int PLACES = 128;

  /** The boxes that are tried, as powers of two of the smallest face's size. */
  private static final List<Integer> SIZES = List.of(-8, -14, -20);

  private final IdentityHashMap<Operand, Poly> equations = new IdentityHashMap<>();

  /** Returns a box in which two pairs' graphs share one end near a point and no more, or null. */
  @Nullable Box around(Point point, Pair first, Pair second) {
    boolean acrossA = first.b().index() == second.b().index();
    if (!acrossA && first.a().index() != second.a().index()) {
      return null;
    }
    List<Part> parts =
        acrossA
            ? List.of(first.a(), second.a(), first.b())
            : List.of(first.b(), second.b(), first.a());
    List<Operand> faces = parts.stream().map(part -> part.read().orThrow()).toList();
    if (!faces.stream().allMatch(SharedEdges::hasClosedForm)) {
      return null;
    }
    double size = parts.stream().mapToDouble(part -> part.box().diameter()).min().orElseThrow();
    return SIZES.stream()
        .map(power -> Box.around(point, Math.scalb(size, power)))
        .filter(
            box ->
                areIndependent(faces, box)
                    && endsOn(faces.get(0), equation(faces.get(1)), box)
                    && endsOn(faces.get(1), equation(faces.get(0)), box)
                    && endsOn(faces.get(2), Poly.ONE, box))
        .findFirst()
        .orElse(null);
  }

  /** These have one equation, and never fold over where it is regular. */
  private static boolean hasClosedForm(Operand face) {
    return face.rounded() instanceof AnalyticSurface.Plane
        || face.rounded() instanceof AnalyticSurface.Cylinder
        || face.rounded() instanceof AnalyticSurface.Cone
        || face.rounded() instanceof AnalyticSurface.Sphere
        || face.rounded() instanceof AnalyticSurface.Torus;
  }

  private Poly equation(Operand face) {
    return equations.computeIfAbsent(face, key -> Implicitization.of(key.grid().patch(0)));
  }

  private boolean areIndependent(List<Operand> faces, Box box) {
    Ball[] sides = new Ball[3];
    for (int axis = 0; axis < 3; axis++) {
      sides[axis] = Ball.between(box.range(axis).low(), box.range(axis).high());
    }
    Ball[][] rows = new Ball[3][3];
    for (int k = 0; k < 9; k++) {
      rows[k / 3][k % 3] = equation(faces.get(k / 3)).derivative(k % 3).evaluate(PLACES, sides);
    }
    Ball determinant = Ball.ZERO;
    for (int k = 0; k < 3; k++) {
      int next = (k + 1) % 3;
      int last = (k + 2) % 3;
      Ball minor = rows[1][next].times(rows[2][last]).minus(rows[1][last].times(rows[2][next]));
      determinant = determinant.plus(rows[0][k].times(minor));
    }
    return determinant.sign() != 0;
  }

  /** Returns whether an equation holds along every border of a face that may be in a box. */
  private static boolean endsOn(Operand face, Poly equation, Box box) {
    PatchGrid grid = face.grid();
    Outline outline = face.outline();
    if (outline != null
        && outline.inSpace() == null
        && outline.place(Bounds.around(grid, box)) != Containment.INSIDE) {
      return false;
    }
    List<RationalPatch> borders =
        new ArrayList<>(face.flatLoops().stream().flatMap(Loops::curves).toList());
    for (int patch = 0; patch < grid.boxes().size(); patch++) {
      for (Side side : Side.values()) {
        if (grid.boxes().get(patch).meets(box)
            && !grid.isPole(patch, side)
            && grid.neighbour(patch, side) < 0) {
          borders.add(grid.patch(patch).side(side));
        }
      }
    }
    return borders.stream()
        .allMatch(
            border ->
                border.net().partsNear(box).isEmpty() || border.substituteInto(equation).isZero());
  }
}
