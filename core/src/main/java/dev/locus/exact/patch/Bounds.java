package dev.locus.exact.patch;

import dev.locus.exact.algebra.Ball;
import dev.locus.geometry.Interval;
import java.util.ArrayList;
import java.util.List;

/** A box of parameters within one patch. */
public record Bounds(int patch, Ball s, Ball t) {
  /** Halves both parameters down to about 10⁻¹¹. */
  private static final int MOST_CUTS = 72;

  /** Returns the parameters of a part of a patch. */
  public static Bounds of(int patch, Enclosure part) {
    return new Bounds(patch, widened(part.range(0)), widened(part.range(1)));
  }

  private static Ball widened(Interval range) {
    return Ball.between(range.low() - Net.RANGE_ERROR, range.high() + Net.RANGE_ERROR);
  }

  /** Returns small boxes that cover all parameters at which an input lies within a tiny box. */
  public static List<Bounds> around(PatchGrid grid, Box box) {
    List<Bounds> all = new ArrayList<>();
    for (int patch = 0; patch < grid.boxes().size(); patch++) {
      if (grid.boxes().get(patch).meets(box)) {
        for (Net part :
            Cover.of(grid.net(patch), Net::acrossLength, net -> net.box().meets(box), MOST_CUTS)) {
          all.add(of(patch, part));
        }
      }
    }
    return all;
  }

  /** Returns the range of one parameter. */
  public Ball get(int direction) {
    return direction == 0 ? s : t;
  }

  /** Returns whether two boxes share a point. */
  public boolean meets(Bounds other) {
    return patch == other.patch && s.meets(other.s) && t.meets(other.t);
  }
}
