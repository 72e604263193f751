package dev.locus.exact;

import static dev.locus.exact.Graphs.assertOnBoth;
import static dev.locus.exact.Graphs.assertProved;
import static dev.locus.exact.Graphs.length;
import static dev.locus.exact.Graphs.shape;
import static dev.locus.exact.Nets.bezier;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.locus.Exact;
import dev.locus.Locus;
import dev.locus.Method;
import dev.locus.Options;
import dev.locus.RationalSurface;
import dev.locus.geometry.NurbsSurface;
import dev.locus.result.Contact;
import dev.locus.result.Intersection;
import dev.locus.result.Overlap;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Positions that the tolerance cannot tell apart, and that the exact route must. */
class SurfacesTest {
  private static final Options EXACT = Options.defaults().withMethod(Method.EXACT);
  private static final double TINY = 0x1p-40;
  private static final String NOTHING = "[] 0 0";
  private static final String POINT = "[0] 1 0";
  private static final String LOOP = "[] 1 0";
  private static final String ARC = "[1, 1] 1 0";
  private static final NurbsSurface FLOOR =
      bezier(1, 1, (i, j) -> new double[] {8 * i - 4, 8 * j - 4, 0});

  private static Intersection check(String shape, NurbsSurface a, NurbsSurface b) {
    assertProved(shape, Locus.intersect(b, a, EXACT));
    Intersection result = Locus.intersect(a, b, EXACT);
    assertProved(shape, result);
    assertOnBoth(result, a, b);
    return result;
  }

  /** Returns z = x² + y² + lift over the square from -1 to 1. */
  private static NurbsSurface bowl(double lift) {
    return bezier(
        2, 2, (i, j) -> new double[] {i - 1, j - 1, (i == 1 ? -1 : 1) + (j == 1 ? -1 : 1) + lift});
  }

  private static NurbsSurface wall(double x) {
    return bezier(1, 1, (i, j) -> new double[] {x, 8 * i - 3, 8 * j - 3});
  }

  @Test
  void aBowlMissesTouchesOrCutsAPlane() {
    check(NOTHING, bowl(TINY), FLOOR);
    check(POINT, bowl(0), FLOOR);
    Intersection loop = check(LOOP, bowl(-TINY), FLOOR);
    assertEquals(2 * Math.PI * 0x1p-20, length(loop, Contact.TRANSVERSAL), 3e-7);
  }

  @Test
  void theDefaultRouteReadsAllThreeAsOnePoint() {
    for (double lift : new double[] {TINY, 0, -TINY}) {
      assertEquals(POINT, shape(Locus.intersect(bowl(lift), FLOOR)));
    }
  }

  @Test
  void keepsALoopFarSmallerThanADoubleCanShow() {
    RationalSurface floor = RationalSurface.of(FLOOR);
    for (int bits : new int[] {60, 120, 400}) {
      String scale = "2^" + bits;
      String bowl = "%1$s*u, %1$s*v, %1$s*((3*u-1)^2+v^2)-1, %1$s".formatted(scale);
      assertProved(LOOP, Exact.intersect(Formulas.surface(bowl, -1, 1, -1, 1), floor, EXACT));
    }
  }

  @Test
  void followsBranchesThatJustMissEachOther() {
    for (String curve : List.of("u*v", "u^2-v^2", "(3*u-1)*(v-u^2)")) {
      for (int bits : new int[] {20, 40, 100, 300}) {
        String saddle = "%1$s*u, %1$s*v, %1$s*(%2$s)+1, %1$s".formatted("2^" + bits, curve);
        RationalSurface surface = Formulas.surface(saddle, -1, 1, -2, 2);
        RationalSurface floor = RationalSurface.of(FLOOR);
        Intersection result = Exact.intersect(surface, floor, EXACT);
        assertProved("[1, 1, 1, 1] 2 0", result);
        assertOnBoth(result, surface.toNurbs(), FLOOR);
        assertProved("[1, 1, 1, 1] 2 0", Exact.intersect(floor, surface, EXACT));
      }
    }
  }

  @Test
  void passesNearAPoleOrAnApex() {
    NurbsSurface cone =
        Nets.revolved(1, Nets.clamped(1), new double[] {0, 0, 1}, new double[] {1, 1, 1});
    for (double miss : new double[] {0x1p-10, 0x1p-22, 0x1p-30, 0x1p-50, 0}) {
      assertEquals(
          2 * Math.PI, length(check(LOOP, Nets.sphere(), wall(miss)), Contact.TRANSVERSAL), 1e-3);
      check(ARC, cone, wall(miss));
    }
  }

  @Test
  void aSeamIsClosedOnlyIfItIsClosedExactly() {
    for (double gap : new double[] {0, TINY}) {
      double[][] ring = {{0, 0}, {3, 2}, {-3, 2}, {-gap, 0}};
      NurbsSurface tube = bezier(3, 1, (i, j) -> new double[] {ring[i][0], ring[i][1], 3 * j - 1});
      check(gap == 0 ? LOOP : ARC, tube, FLOOR);
    }
  }

  @Test
  void tellsTwoSheetsFromOneThatIsCoveredTwice() {
    for (double gap : new double[] {0, TINY}) {
      double[] knots = {0, 0, 1, 2, 2};
      double[][] points = {{0, 0, -1}, {0, 0, 1}, {1, 0, -1}, {1, 0, 1}, {0, gap, -1}, {0, gap, 1}};
      Intersection result =
          check(ARC, NurbsSurface.of(1, 1, knots, Nets.clamped(1), points), FLOOR);
      assertEquals(gap == 0 ? 1 : 2, length(result, Contact.TRANSVERSAL), 1e-3);
    }
  }

  @Test
  void aBoundaryStopsShortOfReachesOrCrossesAPlane() {
    Function<Double, NurbsSurface> fin =
        z -> bezier(2, 1, (i, j) -> new double[] {i, 0, (i == 1 ? -1 : 1) + z + 4 * j});
    check(NOTHING, fin.apply(TINY), FLOOR);
    check(POINT, fin.apply(0.0), FLOOR);
    check(ARC, fin.apply(-TINY), FLOOR);
  }

  @Test
  void aGeneralBicubicRestsOnAPlaneAlongOneSide() {
    Random random = new Random(1);
    check(
        ARC,
        bezier(
            3,
            3,
            (i, j) ->
                new double[] {
                  i + random.nextDouble(), j + random.nextDouble(), i < 2 ? 0 : random.nextDouble()
                }),
        FLOOR);
  }

  @Test
  void aClosedSurfaceOverlapsItselfWithoutEdges() {
    Intersection result = check("[] 0 1", Nets.sphere(), Nets.sphere());
    assertEquals(new Overlap(List.of(), true), result.overlaps().get(0));
  }

  @Test
  void aDiscOverlapsAPlaneUpToItsRim() {
    NurbsSurface disc =
        Nets.revolved(1, Nets.clamped(1), new double[] {0, 0, 1}, new double[] {1, 0, 1});
    Intersection result = check("[] 1 1", disc, FLOOR);
    assertEquals(2 * Math.PI, length(result, Contact.TANGENTIAL), 1e-3);
    assertFalse(result.overlaps().get(0).sameSense());
    assertEquals(result.edges().size(), result.overlaps().get(0).edges().size());
  }

  @Test
  void coplanarPatchesMeetInARegionASideOrACorner() {
    BiFunction<Integer, Integer, NurbsSurface> tile =
        (x, y) -> bezier(1, 1, (i, j) -> new double[] {x + 2 * i, y + j * (2 + i), 0});
    check("[] 1 1", tile.apply(3, 0), FLOOR);
    assertEquals(2, length(check(ARC, tile.apply(4, 0), FLOOR), Contact.TANGENTIAL), 1e-6);
    check(POINT, tile.apply(4, 4), FLOOR);
  }

  @Test
  void dropsWhatIsOnTheImplicitSurfaceOnly() {
    // Whitney's umbrella x² = y²z has a handle, the z axis below 0, that no parameters reach.
    RationalSurface umbrella = Formulas.surface("u*v, u, v^2, 1", -1, 1, -1, 1);
    RationalSurface below =
        Formulas.surface("4*u, 4*v, 8*u^4+8*v^4-1, 4", -0.25, 0.25, -0.25, 0.25);
    assertProved(NOTHING, Exact.intersect(umbrella, below, EXACT));
    RationalSurface above = Formulas.surface("4*u, 4*v, 1, 4", -2, 2, -2, 2);
    assertProved("[1, 1, 1, 1, 4] 1 0", Exact.intersect(umbrella, above, EXACT));
    Intersection along =
        Exact.intersect(umbrella, Formulas.surface("u, 0, v, 1", -2, 2, -2, 2), EXACT);
    assertProved(ARC, along);
    assertEquals(1, length(along, Contact.TRANSVERSAL), 1e-6);
  }
}
