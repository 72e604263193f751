package dev.locus.surface.pair;

import dev.locus.tool.cull.Block;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pair of tiles while it is searched, and the part of it that is left undecided. */
public final class Findings {
  private final Couple couple;
  private double @Nullable [] undecided;
  private String reason = "";

  /** Starts with nothing undecided. */
  public Findings(Block.Pair tiles, double tolerance) {
    couple = new Couple(tiles, tolerance);
  }

  /** Returns the cursors of the pair. */
  public Couple couple() {
    return couple;
  }

  /** Reports a box of unit parameters, given as low and high of each of the four, as undecided. */
  public void giveUp(double[] box, String why) {
    double[] hull = undecided == null ? box.clone() : undecided;
    for (int k = 0; k < 8; k += 2) {
      hull[k] = Math.max(0, Math.min(Math.min(hull[k], box[k]), 1));
      hull[k + 1] = Math.min(1, Math.max(Math.max(hull[k + 1], box[k + 1]), 0));
    }
    reason = undecided == null ? why : reason;
    undecided = hull;
  }

  /** Reports the whole pair as undecided. */
  public void giveUp(String why) {
    giveUp(new double[] {0, 1, 0, 1, 0, 1, 0, 1}, why);
  }

  /** Returns the place that was left undecided, in the parameters of the NURBS surfaces. */
  public @Nullable Doubt doubt() {
    if (undecided == null) {
      return null;
    }
    double[] low = {0, 0, 0, undecided[0], undecided[2], undecided[4], undecided[6]};
    double[] high = {0, 0, 0, undecided[1], undecided[3], undecided[5], undecided[7]};
    return new Doubt(List.of(couple.toSurfaces(low), couple.toSurfaces(high)), reason);
  }
}
