package dev.locus.brep.bool;

import dev.locus.brep.meet.Network;
import dev.locus.brep.meet.Radii;

/** Counts what the steps of one Boolean did. */
public final class Tally {
  private int numericPairs;
  private int closedFormPairs;
  private double loosest;

  /** Starts at zero. */
  public Tally() {}

  void add(Network network, Radii radii) {
    numericPairs += network.numericPairs();
    closedFormPairs += network.closedFormPairs();
    loosest = Math.max(loosest, radii.loosest());
  }

  /** Returns how many pairs of faces went to the surface intersector. */
  public int numericPairs() {
    return numericPairs;
  }

  /** Returns how many had a closed form, or one surface. */
  public int closedFormPairs() {
    return closedFormPairs;
  }

  /** Returns the largest radius that any face was given beyond its own, or zero. */
  public double loosest() {
    return loosest;
  }
}
