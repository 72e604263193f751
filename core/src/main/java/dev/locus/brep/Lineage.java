package dev.locus.brep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The vertices, edges and faces of the operands that each one of a result is all or part of. There
 * are several where the operands coincide. A face goes by its {@link BrepFace#identity}.
 */
public final class Lineage {
  private final Map<Object, List<?>> parents = new HashMap<>();

  /** Starts with everything as its own only parent. */
  public Lineage() {}

  /** Notes what something is all or part of. That is nothing if it is new. */
  public void put(Object made, List<?> from) {
    if (from.size() != 1 || from.get(0) != made) {
      parents.put(made, from);
    }
  }

  /** Goes on with a later step, whose operands may be results of this one. */
  public void append(Lineage later) {
    Map<Object, List<?>> traced = new HashMap<>();
    later.parents.forEach(
        (made, from) ->
            traced.put(made, from.stream().flatMap(one -> of(one).stream()).distinct().toList()));
    parents.putAll(traced);
  }

  /** Returns the parents of something. A face's first parent is the one whose surface it has. */
  public List<?> of(Object made) {
    return parents.getOrDefault(made, List.of(made));
  }
}
