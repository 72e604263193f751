package dev.locus.result;

import dev.locus.geometry.Interval;
import java.util.List;

/**
 * A box in the parameters of one input.
 *
 * @param part the index of the curve or face, if the input has several; otherwise 0
 * @param ranges one range on a curve, two on a surface
 */
public record Region(int part, List<Interval> ranges) {

  /** Copies the list. */
  public Region {
    ranges = List.copyOf(ranges);
  }
}
