package dev.locus.brep.check;

import dev.locus.brep.BrepFace;
import dev.locus.brep.Coedge;
import dev.locus.brep.Model;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a result has just as its operands had it, and a check need not look into. */
public final class Known {
  /** Everything is to be looked into. */
  public static final Known NOTHING = new Known(List.of(), Model.EMPTY);

  private final Set<Object> faces = new HashSet<>();

  /** For each coedge of a face that was cut, the one after it in its loop. */
  private final Map<Coedge, Coedge> next = new HashMap<>();

  Known(List<Model> operands, Model result) {
    Set<Object> kept = new HashSet<>();
    result.faces().forEach(face -> kept.add(face.identity()));
    for (Model operand : operands) {
      for (BrepFace face : operand.faces()) {
        faces.add(face.identity());
        if (!kept.contains(face.identity())) {
          face.loops().forEach(this::add);
        }
      }
    }
  }

  private void add(List<Coedge> loop) {
    for (int i = 0; i < loop.size(); i++) {
      next.put(loop.get(i), loop.get((i + 1) % loop.size()));
    }
  }

  boolean has(BrepFace face) {
    return faces.contains(face.identity());
  }

  boolean has(Coedge coedge) {
    return next.containsKey(coedge);
  }

  boolean has(List<Coedge> loop) {
    for (int i = 0; i < loop.size(); i++) {
      if (!loop.get((i + 1) % loop.size()).equals(next.get(loop.get(i)))) {
        return false;
      }
    }
    return true;
  }
}
