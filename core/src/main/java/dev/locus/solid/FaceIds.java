package dev.locus.solid;

import dev.locus.brep.BrepFace;
import dev.locus.brep.check.Flaw;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Names the faces of some bodies. */
final class FaceIds {
  private final Map<Object, FaceId> ids = new HashMap<>();

  FaceIds(List<Body> bodies) {
    for (int operand = 0; operand < bodies.size(); operand++) {
      List<BrepFace> faces = bodies.get(operand).model().faces();
      for (int face = 0; face < faces.size(); face++) {
        ids.putIfAbsent(faces.get(face).identity(), new FaceId(operand, face));
      }
    }
  }

  /** Gives faces that were made from those of the bodies the names of these. */
  void inherit(Map<Object, List<BrepFace>> origins) {
    origins.forEach((made, sources) -> of(sources).forEach(id -> ids.putIfAbsent(made, id)));
  }

  List<FaceId> of(List<BrepFace> faces) {
    return faces.stream()
        .map(face -> ids.get(face.identity()))
        .filter(Objects::nonNull)
        .distinct()
        .sorted(Comparator.comparingInt(FaceId::operand).thenComparingInt(FaceId::face))
        .toList();
  }

  Fault of(Flaw flaw) {
    return new Fault(flaw.what(), flaw.where(), of(flaw.faces()));
  }
}
