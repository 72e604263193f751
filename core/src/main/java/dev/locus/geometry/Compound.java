package dev.locus.geometry;

import java.util.List;

/**
 * Curves, surfaces and faces that are intersected as one, such as the faces of a solid. Which parts
 * are neighbours is read from the geometry.
 *
 * @param parts the members, which results refer to by index; none of them is a compound
 */
public record Compound(List<Geometry> parts) implements Geometry {

  /** Copies the list, and checks that it is flat. */
  public Compound {
    parts = List.copyOf(parts);
    if (parts.stream().anyMatch(Compound.class::isInstance)) {
      throw new IllegalArgumentException("a compound cannot hold another compound");
    }
  }

  /** Returns the compound of a list of any one kind of part. */
  public static Compound of(List<? extends Geometry> parts) {
    return new Compound(List.copyOf(parts));
  }
}
