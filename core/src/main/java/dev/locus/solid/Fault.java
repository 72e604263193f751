package dev.locus.solid;

import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Point;
import java.util.List;

/**
 * Why a body is no valid solid, or why a Boolean has no result.
 *
 * @param reason in words for a user, without the place
 * @param place where it is
 * @param faces the faces there; for a single body, their operand is 0
 */
public record Fault(String reason, Point place, List<FaceId> faces) {
  /** Copies the list. */
  public Fault {
    faces = List.copyOf(faces);
  }

  /** Returns the reason with the place. */
  @Override
  public String toString() {
    return reason + " at " + Vectors.text(place);
  }
}
