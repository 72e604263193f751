package dev.locus.occt.hook;

import dev.locus.brep.BrepEdge;
import dev.locus.brep.BrepFace;
import dev.locus.brep.BrepVertex;
import dev.locus.brep.Coedge;
import dev.locus.brep.Model;
import dev.locus.brep.Shell;
import dev.locus.brep.Solid;
import dev.locus.occt.brep.CurveText;
import dev.locus.occt.wire.WireWriter;
import dev.locus.solid.Booleans;
import dev.locus.solid.Outcome;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Writes a result as changes to the host's operands, for whole/Assembly.cpp: the new curves and
 * traces, then vertices, edges, faces and solids. Each part has its parents, its generators, and
 * the number of the operand's part that it is, or else {@link #NONE} and how to make it.
 */
final class SolidsWriter {
  private static final int NONE = -1;

  private final Operands operands;
  private final History history;
  private final Model result;
  private final WireWriter out = new WireWriter();
  private final CurveText curves = new CurveText(3);
  private final CurveText traces = new CurveText(2);
  private final Map<Object, Integer> indices = new HashMap<>();

  /** OCCT keeps traces in the edge, so an operand's edge that gains one is written anew. */
  private final Set<BrepEdge> retraced = new HashSet<>();

  SolidsWriter(Booleans.Kind kind, Operands operands, Outcome outcome) {
    this.operands = operands;
    history = new History(kind, operands, outcome);
    result = outcome.body().model();
    Map<Object, BrepFace> sources = new HashMap<>();
    operands.solids().stream()
        .flatMap(solid -> solid.model().faces().stream())
        .forEach(face -> sources.put(face.identity(), face));
    Map<Object, Set<Coedge>> own = new HashMap<>();
    for (BrepFace face : result.faces()) {
      if (!operands.has(face.identity())) {
        Set<Coedge> before =
            own.computeIfAbsent(
                history.sourceOf(face),
                source -> new HashSet<>(Objects.requireNonNull(sources.get(source)).coedges()));
        face.coedges().stream()
            .filter(c -> !before.contains(c))
            .forEach(c -> retraced.add(c.edge()));
      }
    }
  }

  void write(WireWriter reply) {
    out.reals(result.vertices().size());
    result.vertices().forEach(this::vertex);
    out.reals(result.edges().size());
    result.edges().forEach(this::edge);
    out.reals(result.faces().size());
    result.faces().forEach(this::face);
    out.reals(result.solids().size());
    result.solids().forEach(this::solid);
    reply.reals(curves.size()).text(curves.toString());
    reply.reals(traces.size()).text(traces.toString()).reals(out.toArray());
  }

  /** Writes what every part begins with, and returns whether the host has to make the part. */
  private boolean begin(Object part, boolean kept) {
    indices.put(part, indices.size());
    numbers(history.parentsOf(part));
    numbers(history.generatorsOf(part));
    out.reals(kept ? operands.numberOf(part) : NONE);
    return !kept;
  }

  private void numbers(List<?> parts) {
    out.reals(parts.size());
    parts.forEach(part -> out.reals(operands.numberOf(part)));
  }

  private int indexOf(Object part) {
    return Objects.requireNonNull(indices.get(part));
  }

  private void vertex(BrepVertex vertex) {
    if (begin(vertex, operands.has(vertex))) {
      out.point(vertex.point()).reals(vertex.tolerance());
    }
  }

  private boolean isKept(BrepEdge edge) {
    return operands.has(edge) && !retraced.contains(edge);
  }

  private void edge(BrepEdge edge) {
    if (begin(edge, isKept(edge))) {
      BrepEdge source =
          history.parentsOf(edge).stream()
              .map(BrepEdge.class::cast)
              .filter(parent -> hasCurveOf(parent, edge))
              .findFirst()
              .orElse(null);
      if (source != null) {
        out.reals(operands.numberOf(source));
      } else {
        out.reals(NONE, edge.isDegenerate() ? NONE : curves.indexOf(edge.curve().support()));
      }
      out.reals(indexOf(edge.from()), indexOf(edge.to()));
      out.reals(edge.curve().start(), edge.curve().end(), edge.tolerance());
    }
    out.flag(history.isSection(edge));
  }

  @SuppressWarnings("ReferenceEquality") // Supports are shared by identity.
  private static boolean hasCurveOf(BrepEdge parent, BrepEdge edge) {
    return edge.isDegenerate()
        ? parent.isDegenerate()
        : parent.curve().support() == edge.curve().support();
  }

  private boolean isKept(BrepFace face) {
    return operands.has(face.identity())
        && face.coedges().stream().allMatch(coedge -> isKept(coedge.edge()));
  }

  private void face(BrepFace face) {
    if (begin(face.identity(), isKept(face))) {
      out.reals(face.loops().size());
      for (List<Coedge> loop : face.loops()) {
        out.reals(loop.size());
        for (Coedge coedge : loop) {
          out.reals(indexOf(coedge.edge())).flag(coedge.reversed());
          out.reals(isKept(coedge.edge()) ? NONE : traces.indexOf(coedge.trace().support()));
        }
      }
    }
  }

  private void solid(Solid solid) {
    List<Integer> parents = history.parentsOfSolid(solid);
    out.reals(parents.size());
    parents.forEach(parent -> out.reals(operands.numberOfSolid(parent)));
    out.reals(0);
    int owner = operands.solidOf(history.sourceOf(solid.faces().get(0)));
    List<BrepFace> before = operands.model(owner).faces();
    if (before.size() == solid.faces().size()
        && new HashSet<>(before).containsAll(solid.faces())
        && solid.faces().stream().allMatch(this::isKept)) {
      out.reals(operands.numberOfSolid(owner));
      return;
    }
    out.reals(NONE, solid.shells().size());
    for (Shell shell : solid.shells()) {
      out.reals(shell.faces().size());
      shell.faces().forEach(face -> out.reals(indexOf(face.identity())).flag(face.isReversed()));
    }
  }
}
