package dev.locus.brep.check;

import dev.locus.brep.BrepFace;
import dev.locus.geometry.Point;
import java.util.List;

/**
 * A reason why a model is no valid solid, or not the right one.
 *
 * @param what the reason, without the place
 * @param faces those at fault, if any can be named
 */
public record Flaw(String what, Point where, List<BrepFace> faces) {
  /** Copies the list. */
  public Flaw {
    faces = List.copyOf(faces);
  }

  static Flaw of(String what, Point where, BrepFace face) {
    return new Flaw(what, where, List.of(face));
  }
}
