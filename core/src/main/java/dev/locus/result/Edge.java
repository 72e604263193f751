package dev.locus.result;

import dev.locus.geometry.NurbsCurve;

/**
 * A branch of the intersection. Its three curves share one parameter.
 *
 * @param from the index of the vertex at the start of the curves
 * @param to the index of the vertex at their end; the same for a loop
 * @param contact how the inputs meet along it
 * @param curve the branch in space
 * @param a the branch in the first input's parameters: 2D on a surface, 1D on a curve
 * @param b the branch in the second input's parameters
 * @param partA the index of the curve or face of the first input, if it has several; otherwise 0
 * @param partB the same for the second input
 * @param error the largest distance found from {@code curve} to either input at {@code a} or {@code
 *     b}
 * @param left the sign of the gap to the left of the edge
 * @param right the sign of the gap to its right
 */
public record Edge(
    int from,
    int to,
    Contact contact,
    NurbsCurve curve,
    NurbsCurve a,
    NurbsCurve b,
    int partA,
    int partB,
    double error,
    Flank left,
    Flank right) {

  /** Creates an edge that says nothing about the gap beside it. */
  public Edge(
      int from,
      int to,
      Contact contact,
      NurbsCurve curve,
      NurbsCurve a,
      NurbsCurve b,
      int partA,
      int partB,
      double error) {
    this(from, to, contact, curve, a, b, partA, partB, error, Flank.NONE, Flank.NONE);
  }
}
