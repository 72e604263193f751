package dev.locus.brep;

import dev.locus.brep.support.Motion;
import dev.locus.brep.support.SurfaceSupport;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Copies a model to another place, with all that it shares still shared. */
public final class Copies {
  private final Motion motion;
  private final Map<BrepVertex, BrepVertex> vertices = new HashMap<>();
  private final Map<BrepEdge, BrepEdge> edges = new HashMap<>();
  private final IdentityHashMap<SurfaceSupport, SurfaceSupport> surfaces = new IdentityHashMap<>();

  private Copies(Motion motion) {
    this.motion = motion;
  }

  /** Returns a copy after a turn and a shift. */
  public static Model of(Model model, Motion motion) {
    return new Model(
        model.members().stream().map(new Copies(motion)::member).toList(), model.isCompound());
  }

  private Member member(Member member) {
    if (member instanceof Solid solid) {
      return new Solid(solid.shells().stream().map(this::shell).toList());
    }
    if (member instanceof Shell shell) {
      return shell(shell);
    }
    if (member instanceof Wire wire) {
      return new Wire(wire.strands().stream().map(this::strand).toList(), wire.bare());
    }
    return member instanceof BrepFace face ? face(face) : vertex((BrepVertex) member);
  }

  private Shell shell(Shell shell) {
    return new Shell(shell.faces().stream().map(this::face).toList());
  }

  private BrepFace face(BrepFace face) {
    BrepFace.Marks marks =
        new BrepFace.Marks(
            coedges(face.marks().edges()),
            face.marks().vertices().stream().map(this::vertex).toList());
    return new BrepFace(
        surface(face.support()),
        face.loops().stream().map(this::coedges).toList(),
        marks,
        face.tolerance(),
        face.isReversed());
  }

  private List<Coedge> coedges(List<Coedge> all) {
    return all.stream().map(c -> new Coedge(edge(c.edge()), c.reversed(), c.trace())).toList();
  }

  private Wire.Strand strand(Wire.Strand strand) {
    List<Wire.Trace> traces =
        strand.traces().stream().map(t -> new Wire.Trace(surface(t.surface()), t.curve())).toList();
    return new Wire.Strand(edge(strand.edge()), strand.reversed(), traces);
  }

  private SurfaceSupport surface(SurfaceSupport surface) {
    return surfaces.computeIfAbsent(surface, s -> s.moved(motion));
  }

  private BrepEdge edge(BrepEdge edge) {
    return edges.computeIfAbsent(edge, this::newEdge);
  }

  private BrepEdge newEdge(BrepEdge edge) {
    if (edge.isDegenerate()) {
      return BrepEdge.degenerate(vertex(edge.from()), edge.curve().range(), edge.tolerance());
    }
    return BrepEdge.of(
        new CurveMap(edge.curve().support().moved(motion), edge.curve().range(), 3),
        vertex(edge.from()),
        vertex(edge.to()),
        edge.tolerance(),
        edge.joints().stream()
            .map(j -> new BrepEdge.Joint(surface(j.first()), surface(j.second()), j.continuity()))
            .toList());
  }

  private BrepVertex vertex(BrepVertex vertex) {
    return vertices.computeIfAbsent(
        vertex, v -> new BrepVertex(motion.point(v.point()), v.tolerance()));
  }
}
