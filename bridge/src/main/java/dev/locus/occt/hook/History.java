package dev.locus.occt.hook;

import dev.locus.brep.BrepEdge;
import dev.locus.brep.BrepFace;
import dev.locus.brep.Coedge;
import dev.locus.brep.Lineage;
import dev.locus.brep.Model;
import dev.locus.brep.Solid;
import dev.locus.geometry.Point;
import dev.locus.solid.Booleans;
import dev.locus.solid.Outcome;
import dev.locus.solid.Side;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Where the parts of a result came from, in OCCT's terms. A part is a <em>modification</em> of its
 * parents. One without parents is <em>generated</em> by the edges and faces that meet in it.
 */
final class History {
  private final Booleans.Kind kind;
  private final Operands operands;
  private final Lineage lineage;

  /** For each edge, the operands' faces that it bounds parts of. */
  private final Map<Object, Set<Object>> beside = new HashMap<>();

  private final Map<Object, List<BrepEdge>> edgesAt = new HashMap<>();

  History(Booleans.Kind kind, Operands operands, Outcome outcome) {
    this.kind = kind;
    this.operands = operands;
    lineage = outcome.lineage();
    Model result = outcome.body().model();
    for (BrepFace face : result.faces()) {
      for (Coedge coedge : face.coedges()) {
        beside.computeIfAbsent(coedge.edge(), e -> new LinkedHashSet<>()).add(sourceOf(face));
      }
    }
    for (BrepEdge edge : result.edges()) {
      edgesAt.computeIfAbsent(edge.from(), v -> new ArrayList<>(3)).add(edge);
      edgesAt.computeIfAbsent(edge.to(), v -> new ArrayList<>(3)).add(edge);
    }
  }

  /** Returns the parents of a vertex, an edge or a face's identity. */
  List<?> parentsOf(Object part) {
    return lineage.of(part);
  }

  /** Returns the identity of the face whose surface a face has. */
  Object sourceOf(BrepFace face) {
    return parentsOf(face.identity()).get(0);
  }

  /** Returns the operands' edges and faces that have generated a vertex or an edge. */
  List<Object> generatorsOf(Object part) {
    if (!parentsOf(part).isEmpty()) {
      return List.of();
    }
    Set<Object> all = new LinkedHashSet<>(beside.getOrDefault(part, Set.of()));
    List<BrepEdge> edges = edgesAt.getOrDefault(part, List.of());
    List<?> cut = edges.stream().flatMap(edge -> parentsOf(edge).stream()).toList();
    all.addAll(cut);
    for (BrepEdge edge : edges) {
      for (Object face : beside.getOrDefault(edge, Set.of())) {
        if (cut.stream().noneMatch(one -> operands.solidOf(one) == operands.solidOf(face))) {
          all.add(face);
        }
      }
    }
    return List.copyOf(all);
  }

  /** Returns whether an edge is new, or has faces of two operands beside it. */
  boolean isSection(BrepEdge edge) {
    return parentsOf(edge).isEmpty()
        || beside.getOrDefault(edge, Set.of()).stream().map(operands::solidOf).distinct().count()
            > 1;
  }

  /** Returns the indices of the solids that a solid is part of. To OCCT a fused one is new. */
  List<Integer> parentsOfSolid(Solid solid) {
    int objects = operands.objectCount();
    List<Integer> parents = new ArrayList<>();
    if (kind != Booleans.Kind.FUSE) {
      parents.addAll(holders(solid, 0, objects));
    }
    if (kind == Booleans.Kind.COMMON) {
      parents.addAll(holders(solid, objects, operands.solids().size()));
    }
    return parents;
  }

  /** Finds the one among some separate solids that holds a solid. */
  private List<Integer> holders(Solid solid, int from, int to) {
    if (to == from + 1) {
      return List.of(from);
    }
    for (BrepFace face : solid.faces()) {
      for (Object parent : parentsOf(face.identity())) {
        int owner = operands.solidOf(parent);
        if (owner >= from && owner < to) {
          return List.of(owner);
        }
      }
    }
    Point corner = Model.of(solid).vertices().get(0).point();
    return IntStream.range(from, to)
        .filter(i -> operands.solids().get(i).locate(corner) != Side.OUTSIDE)
        .limit(1)
        .boxed()
        .toList();
  }
}
