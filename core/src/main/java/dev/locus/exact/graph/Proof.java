package dev.locus.exact.graph;

import dev.locus.exact.patch.Box;
import dev.locus.result.Unresolved;
import java.util.List;
import java.util.Map;

/**
 * A proved graph, before it is traced. Its first input is the domain operand.
 *
 * @param nodes a box around each node that may have parameters at which none of its strands ends
 * @param senses for each overlap, whether the normals agree on it
 * @param undecided the regions in which it may lack something
 */
public record Proof(
    Operand domain,
    Operand other,
    List<Strand> strands,
    Map<Integer, Box> nodes,
    List<Lone> isolated,
    List<Boolean> senses,
    List<Unresolved> undecided) {

  /** A point that no strand reaches, and a tiny box that holds it. */
  public record Lone(Spot spot, Box box) {}

  /** Returns the first input for 0, and the second for 1. */
  public Operand operand(int input) {
    return input == 0 ? domain : other;
  }
}
