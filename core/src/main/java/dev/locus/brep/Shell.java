package dev.locus.brep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Faces that hang together by their edges. Those of a solid face away from its material. */
public record Shell(List<BrepFace> faces) implements Member {
  /** Copies the list. */
  public Shell {
    faces = List.copyOf(faces);
  }

  /** Returns whether as many faces run along each edge one way as the other. */
  public boolean isClosed() {
    return unbalanced().isEmpty();
  }

  /** Returns the edges along which more faces run one way than the other, and by how many. */
  public Map<BrepEdge, Integer> unbalanced() {
    Map<BrepEdge, Integer> sums = new LinkedHashMap<>();
    for (BrepFace face : faces) {
      for (Coedge coedge : face.coedges()) {
        if (!coedge.edge().isDegenerate()) {
          sums.merge(coedge.edge(), coedge.reversed() == face.isReversed() ? 1 : -1, Integer::sum);
        }
      }
    }
    sums.values().removeIf(sum -> sum == 0);
    return sums;
  }
}
