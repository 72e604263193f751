package dev.locus.result;

import java.util.List;

/**
 * A connected region that two surfaces share.
 *
 * @param edges the indices of the edges that bound it; none if it is a whole closed surface
 * @param sameSense whether the two normals agree there
 */
public record Overlap(List<Integer> edges, boolean sameSense) {

  /** Copies the list. */
  public Overlap {
    edges = List.copyOf(edges);
  }
}
