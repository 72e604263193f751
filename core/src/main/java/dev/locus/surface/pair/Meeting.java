package dev.locus.surface.pair;

import dev.locus.tool.bezier.Sheet;

/** Brings the cursors on two surfaces together. */
public final class Meeting {
  private static final int MAX_ROUNDS = 12;

  /** Projections go on while each round shrinks the gap to this share. */
  private static final double PROGRESS = 0.95;

  private Meeting() {}

  /** Writes the seven numbers midway between two cursors, and returns the gap between them. */
  public static double read(Sheet a, Sheet b, double[] point) {
    point[0] = 0.5 * (a.x + b.x);
    point[1] = 0.5 * (a.y + b.y);
    point[2] = 0.5 * (a.z + b.z);
    point[3] = a.u;
    point[4] = a.v;
    point[5] = b.u;
    point[6] = b.v;
    return a.distance(b.x, b.y, b.z);
  }

  /** Projects each cursor onto the other's surface in turn, within limits, and returns the gap. */
  public static double settle(Sheet a, double[] limitsA, Sheet b, double[] limitsB) {
    double gap = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      double halfway = b.project(a.x, a.y, a.z, limitsB);
      double before = round == 0 ? halfway : gap;
      gap = a.project(b.x, b.y, b.z, limitsA);
      if (!(gap < PROGRESS * before) && round > 0) {
        break;
      }
    }
    return gap;
  }
}
