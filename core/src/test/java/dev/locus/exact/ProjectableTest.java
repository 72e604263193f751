package dev.locus.exact;

import static dev.locus.exact.Formulas.patch;
import static dev.locus.exact.Formulas.poly;
import static dev.locus.exact.Formulas.surface;
import static dev.locus.exact.Graphs.assertProved;
import static dev.locus.exact.Graphs.length;
import static dev.locus.exact.Graphs.vertexAt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.locus.Exact;
import dev.locus.Options;
import dev.locus.RationalSurface;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.implicit.Dixon;
import dev.locus.exact.implicit.Implicitization;
import dev.locus.exact.implicit.Projectable;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.result.Contact;
import dev.locus.result.Intersection;
import dev.locus.result.VertexKind;
import org.junit.jupiter.api.Test;

/** The examples of the paper on the intersection of a projectable and a rational surface. */
class ProjectableTest {
  /** The printed parametrization misses the printed equation; this one has x = (y² + z² + z)/2. */
  private static final String PARABOLOID = "u^2+v^2+v, 2*u, 2*v, 2";

  private static final String TUBE =
      "2*(v^3+v)*(1+u^2), 2*(v^2+v^2*u^2+u), 1-u^2+2*v+2*v*u^2, 2*(1+u^2)";

  private static Poly equation(String text) {
    return poly(text, "xyz").primitive();
  }

  private static Poly phi(String implicit, String parametric) {
    return patch(parametric).substituteInto(Implicitization.of(patch(implicit))).primitive();
  }

  private static Intersection intersect(RationalSurface a, RationalSurface b) {
    return Exact.intersect(a, b, Options.defaults());
  }

  @Test
  void example23IsAHyperboloid() {
    RationalPatch ruled = patch("1-u^2-2*v*u, 2*u+v*(1-u^2), v*(1+u^2), 1+u^2");
    assertEquals(equation("x^2+y^2-z^2-1"), Projectable.implicitize(ruled));
  }

  @Test
  void thePrintedParaboloidMissesItsEquation() {
    RationalPatch printed = patch("v*u^2+v+1, 2*v*u, 2*u, 2");
    assertFalse(printed.substituteInto(equation("2*x-y^2-z^2-z")).isZero());
    assertEquals(equation("2*x-y^2-z^2-z"), Implicitization.of(patch(PARABOLOID)));
  }

  @Test
  void example44CrossesItselfInSpaceOnly() {
    String second = "4*u, 4*(v-1)*v-u, 4*(v+1)*(v-1)*v, 4";
    assertEquals(
        poly("32*u+16*v^4+16*v^3+8*v^2*u-32*v^2-8*v*u-u^2-16*v^6+16*v", "uv").primitive(),
        phi(PARABOLOID, second));
    Intersection result =
        intersect(surface(PARABOLOID, -12, 12, -12, 12), surface(second, -4, 64, -3, 3));
    assertProved("[4, 4] 1 0", result);
    assertEquals(VertexKind.SPATIAL, vertexAt(result, 0, 0, 0).kind());
    assertEquals(VertexKind.SPATIAL, vertexAt(result, 32, -8, 0).kind());
  }

  @Test
  void example61HasACircleAndATangentRuling() {
    String cone = "(1-u^2)*(1+v), 2*u*(1+v), (1+v)*(1+u^2), 1+u^2";
    String cylinder = "1-u^2, 2*u+v*(1+u^2), (1+v)*(1+u^2), 1+u^2";
    assertEquals(poly("v*(1+u^2)*(u-1)^2", "uv"), phi(cone, cylinder));
    Intersection result = intersect(surface(cone, -2, 2, -2, 2), surface(cylinder, -2, 2, -0.5, 1));
    assertProved("[1, 1, 1, 1, 4] 1 0", result);
    assertEquals(VertexKind.CROSSING, vertexAt(result, 0, 1, 1).kind());
    assertEquals(1.5 * Math.sqrt(2), length(result, Contact.TANGENTIAL), 1e-4);
    assertEquals(4 * Math.atan(2), length(result, Contact.TRANSVERSAL), 1e-4);
  }

  @Test
  void example62HasThePrintedSextic() {
    Poly printed =
        equation(
            "-1+256*y*z^4+16*y+384*x^2*z^2*y-768*x*z*y^3-52*y^2+832*z^2*x^2+208*z^4+192*y^4*z^2"
                + "+192*x*z*y+64*x*z+64*z^6+512*y^3*z^2-768*y^2*x*z-128*y^3*x^2-52*z^2-128*y*z^2"
                + "-384*x^3*z+256*y^5-96*y*x^2+320*y^2*x^2-128*y^3-768*y*x*z^3-16*x^2+64*x^4+64*y^6"
                + "+192*y^2*z^4-768*z^3*x+208*y^4+416*y^2*z^2");
    assertEquals(printed, Projectable.implicitize(patch(TUBE)));
    assertEquals(printed, new Dixon(patch(TUBE)).implicitize());
    String whirled = "-2*(v^2-1)*u, 4*v*u, u*(3+u^2)*(1+v^2), (1+v^2)*(1+u^2)";
    Intersection result = intersect(surface(TUBE, -4, 4, -2, 2), surface(whirled, -2, 2, -4, 4));
    assertProved("[1, 1, 1, 1, 1, 1] 3 0", result);
  }

  @Test
  void example63HasItsCrossingAtTheApex() {
    String cone = "v*(1-u^2), 2*u*v, v*(1+u^2), 1+u^2";
    // The paper prints the term 2u² of the second factor as 2u²v.
    assertEquals(poly("v*(v*u^4+3*u^4+6*v*u^2+v+2*u^2-1)", "uv"), phi(PARABOLOID, cone));
    Intersection result = intersect(surface(PARABOLOID, -3, 3, -3, 3), surface(cone, -3, 3, -2, 2));
    assertProved("[1, 1, 4] 1 0", result);
    assertEquals(VertexKind.CROSSING, vertexAt(result, 0, 0, 0).kind());
  }
}
