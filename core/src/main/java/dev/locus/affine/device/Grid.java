package dev.locus.affine.device;

/**
 * A NURBS surface with its finest grid.
 *
 * @param net the control points as x, y, z and weight, with v varying fastest
 */
@SuppressWarnings("ArrayRecordComponent") // They are too large to copy.
public record Grid(Lines u, Lines v, double[] net) {
  /**
   * The grid in one parameter.
   *
   * @param lines the parameters between the finest cells, both ends included
   * @param spans for each finest cell, the index of the knot at which its span starts
   */
  public record Lines(int degree, double[] knots, double[] lines, int[] spans) {}
}
