package dev.locus.brep;

import java.util.List;

/** A connected body: one shell around it, and one for each cavity, in any order. */
public record Solid(List<Shell> shells) implements Member {
  /** Copies the list. */
  public Solid {
    shells = List.copyOf(shells);
  }

  /** Returns the faces of all shells. */
  public List<BrepFace> faces() {
    return shells.stream().flatMap(shell -> shell.faces().stream()).toList();
  }
}
