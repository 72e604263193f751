package dev.locus.exact.implicit;

import dev.locus.exact.algebra.AlgebraicPoint;
import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.CommonZeros;
import dev.locus.exact.algebra.Krawczyk;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.algebra.Roots;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.Foot;
import dev.locus.exact.patch.Net;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.exact.patch.Side;
import java.util.Arrays;
import java.util.List;

/**
 * Decides exactly whether a point of space lies on a patch. Boxes settle most points that do not,
 * and a contraction most that do. Algebra is left the points on a side of the patch and those where
 * the implicit surface is singular.
 */
public final class Inversion {
  /** Wide enough to hold the error of a foot, and narrow enough for a nearly constant Jacobian. */
  private static final int CUBE_PLACES = 30;

  private static final int PLACES = 128;

  private final RationalPatch patch;
  private final AlgebraicPoint at;
  private final RationalPatch source;

  private Inversion(RationalPatch patch, RationalPatch source, AlgebraicPoint at) {
    this.patch = patch;
    this.source = source;
    this.at = at;
  }

  /**
   * Returns whether a patch holds the image of a point under another patch or curve.
   *
   * @param equation the implicit equation of the patch, which the image must satisfy
   */
  static boolean holds(
      RationalPatch patch, Poly equation, RationalPatch source, AlgebraicPoint at) {
    Ball[] image = source.enclose(at);
    Box box = Box.of(image);
    List<Net> cells = patch.net().partsNear(box);
    if (cells.isEmpty()) {
      return false;
    }
    Inversion inversion = new Inversion(patch, source, at);
    if (inversion.contracts(equation, image, Foot.of(patch.net(), box.centre()))) {
      return true;
    }
    for (Side side : Side.values()) {
      if (cells.stream().anyMatch(cell -> cell.touches(side))
          && curveHolds(patch.side(side), source, at)) {
        return true;
      }
    }
    return inversion.solves();
  }

  /** Returns whether a curve holds the image of a point under a patch or another curve. */
  static boolean curveHolds(RationalPatch curve, RationalPatch source, AlgebraicPoint at) {
    return !curve.net().partsNear(Box.of(source.enclose(at))).isEmpty()
        && haveRoot(at, new Inversion(curve, source, at).equations(0, 1));
  }

  /** Extends a point by each parameter at which a curve, not a constant one, passes its image. */
  public static List<AlgebraicPoint> onCurve(
      RationalPatch curve, RationalPatch source, AlgebraicPoint at) {
    return Roots.above(at, CommonZeros.gcd(at, new Inversion(curve, source, at).equations(0, 1)));
  }

  /**
   * Proves that a point inside the patch agrees with the image in two coordinates. Both satisfy the
   * equation, so where that is monotone in the third coordinate they are the same point.
   */
  private boolean contracts(Poly equation, Ball[] image, Foot foot) {
    Ball[] centre = {Ball.of(foot.u()), Ball.of(foot.v())};
    Ball[] cube = {centre[0].widened(CUBE_PLACES), centre[1].widened(CUBE_PLACES)};
    Ball unit = Ball.ZERO.hull(Ball.ONE);
    Ball[] around = patch.enclose(PLACES, cube);
    if (around == null || !cube[0].isInside(unit) || !cube[1].isInside(unit)) {
      return false;
    }
    Ball[] both = new Ball[3];
    Arrays.setAll(both, c -> around[c].hull(image[c]));
    for (int free = 0; free < 3; free++) {
      if (equation.derivative(free).evaluate(PLACES, both).sign() == 0) {
        continue;
      }
      Ball[] residual = new Ball[2];
      Ball[][] jacobian = new Ball[2][2];
      Poly weight = patch.coordinates().get(3);
      for (int k = 0; k < 2; k++) {
        Poly p = patch.coordinates().get((free + k + 1) % 3);
        Ball target = image[(free + k + 1) % 3];
        residual[k] = gap(p, weight, target, centre);
        Arrays.setAll(jacobian[k], d -> gap(p.derivative(d), weight.derivative(d), target, cube));
      }
      if (Krawczyk.provesOneRoot(residual, jacobian, Ball.ZERO.widened(CUBE_PLACES))) {
        return true;
      }
    }
    return false;
  }

  private static Ball gap(Poly p, Poly weight, Ball target, Ball[] box) {
    return p.evaluate(PLACES, box).minus(target.times(weight.evaluate(PLACES, box)));
  }

  /** Solves the moving planes for one parameter and then the other, in whichever order works. */
  private boolean solves() {
    for (int first = 0; first < 2; first++) {
      List<Poly> system = equations(first, 1 - first);
      Poly projection = CommonZeros.project(at, system);
      if (!projection.isZero()) {
        return Roots.above(at, projection).stream().anyMatch(root -> haveRoot(root, system));
      }
    }
    throw new Undecided("a patch collapses a slanting curve to a point of the intersection");
  }

  /** Returns the equations for the image, with u and v this far past the point's variables. */
  private List<Poly> equations(int u, int v) {
    return RationalPatch.coincidence(
        patch.coordinates(Poly.variable(at.size() + u), Poly.variable(at.size() + v)),
        source.coordinates());
  }

  private static boolean haveRoot(AlgebraicPoint base, List<Poly> system) {
    Poly common = CommonZeros.gcd(base, system);
    return common.isZero() || !Roots.above(base, common).isEmpty();
  }
}
