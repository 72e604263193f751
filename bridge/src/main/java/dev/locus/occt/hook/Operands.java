package dev.locus.occt.hook;

import dev.locus.brep.Model;
import dev.locus.occt.brep.HostSolid;
import dev.locus.occt.wire.WireReader;
import dev.locus.solid.Body;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The solids of a host's Boolean: the counts of objects and of tools, then each as BREP text. Their
 * parts are numbered through all of them, as in whole/Operands.hpp.
 */
final class Operands {
  /** Which solid a part belongs to, and the part's number. */
  private record Place(int solid, int number) {}

  private final List<byte[]> texts;
  private final int objectCount;
  private final List<Body> solids = new ArrayList<>();
  private final List<Integer> solidNumbers = new ArrayList<>();
  private final Map<Object, Place> places = new HashMap<>();
  private final Body objects;
  private final Body tools;

  private Operands(List<byte[]> texts, int objectCount) {
    this.texts = texts;
    this.objectCount = objectCount;
    int number = 0;
    for (byte[] text : texts) {
      HostSolid solid = HostSolid.read(text);
      solidNumbers.add(number);
      for (Object part : solid.uses()) {
        places.putIfAbsent(part, new Place(solids.size(), number++));
      }
      solids.add(new Body(solid.model()));
    }
    objects = Body.of(solids.subList(0, objectCount));
    tools = Body.of(solids.subList(objectCount, solids.size()));
  }

  /** Reads the operands, or returns earlier ones if they are the same. */
  static Operands read(WireReader in, @Nullable Operands earlier) {
    int objectCount = in.integer();
    List<byte[]> texts = new ArrayList<>();
    for (int left = objectCount + in.integer(); left > 0; left--) {
      texts.add(in.bytes());
    }
    return earlier != null
            && earlier.objectCount == objectCount
            && Arrays.deepEquals(earlier.texts.toArray(), texts.toArray())
        ? earlier
        : new Operands(texts, objectCount);
  }

  Body objects() {
    return objects;
  }

  Body tools() {
    return tools;
  }

  int objectCount() {
    return objectCount;
  }

  /** Returns the objects, then the tools. */
  List<Body> solids() {
    return solids;
  }

  Model model(int solid) {
    return solids.get(solid).model();
  }

  /** Returns whether a vertex, an edge or a face's identity is an operand's. */
  boolean has(Object part) {
    return places.containsKey(part);
  }

  int numberOf(Object part) {
    return Objects.requireNonNull(places.get(part)).number;
  }

  int numberOfSolid(int solid) {
    return solidNumbers.get(solid);
  }

  int solidOf(Object part) {
    return Objects.requireNonNull(places.get(part)).solid;
  }
}
