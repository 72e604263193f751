package dev.locus.brep.bool;

import dev.locus.brep.Lineage;
import dev.locus.brep.meet.Network;
import dev.locus.brep.meet.Radii;
import java.util.ArrayList;
import java.util.List;

/** Counts what the steps of one Boolean did. */
public final class Tally {
  private final List<Network.Solved> solved = new ArrayList<>();
  private final Lineage lineage = new Lineage();
  private double loosest;

  /** Starts at zero. */
  public Tally() {}

  void add(Network network, Radii radii, Lineage step) {
    lineage.append(step);
    solved.addAll(network.solved());
    loosest = Math.max(loosest, radii.loosest());
  }

  /** Returns the pairs of faces that were intersected. */
  public List<Network.Solved> solved() {
    return solved;
  }

  /** Returns what the parts of the resulting solids came from. */
  public Lineage lineage() {
    return lineage;
  }

  /** Returns the largest radius that any face was given beyond its own, or zero. */
  public double loosest() {
    return loosest;
  }
}
