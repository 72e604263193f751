package dev.locus.brep;

import dev.locus.tool.index.Boxes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What one file holds, with its compounds flattened. Faces, edges and vertices are listed once
 * each, in the order in which a walk from the top first meets them, which is how OCCT numbers them.
 */
public final class Model {
  /** A model of nothing. */
  public static final Model EMPTY = new Model(List.of(), true);

  private record Parts(List<BrepFace> faces, List<BrepEdge> edges, List<BrepVertex> vertices) {}

  private final List<Member> members;
  private final boolean compound;
  private final Lazy<Parts> parts = new Lazy<>(this::walk);
  private final Lazy<double[]> box = new Lazy<>(this::enclose);

  /** Makes a model. Unless it is a compound, it must have exactly one member. */
  public Model(List<? extends Member> members, boolean compound) {
    this.members = List.copyOf(members);
    this.compound = compound || members.size() != 1;
  }

  /** Returns the model that is one member. */
  public static Model of(Member member) {
    return new Model(List.of(member), false);
  }

  /** Returns the members. */
  public List<Member> members() {
    return members;
  }

  /** Returns whether the members stand in a compound. */
  public boolean isCompound() {
    return compound;
  }

  /** Returns the members that are solids. */
  public List<Solid> solids() {
    return members.stream().filter(Solid.class::isInstance).map(Solid.class::cast).toList();
  }

  /** Returns every face. */
  public List<BrepFace> faces() {
    return parts.get().faces;
  }

  /** Returns every edge. */
  public List<BrepEdge> edges() {
    return parts.get().edges;
  }

  /** Returns every vertex. */
  public List<BrepVertex> vertices() {
    return parts.get().vertices;
  }

  /** Returns the faces of one member. */
  public static List<BrepFace> facesOf(Member member) {
    if (member instanceof Solid solid) {
      return solid.faces();
    }
    if (member instanceof Shell shell) {
      return shell.faces();
    }
    return member instanceof BrepFace face ? List.of(face) : List.of();
  }

  private Parts walk() {
    Set<BrepFace> faces = new LinkedHashSet<>();
    Set<BrepEdge> edges = new LinkedHashSet<>();
    Set<BrepVertex> vertices = new LinkedHashSet<>();
    for (Member member : members) {
      List<BrepEdge> met = new ArrayList<>();
      for (BrepFace face : facesOf(member)) {
        faces.add(face);
        face.coedges().forEach(coedge -> met.add(coedge.edge()));
        face.marks().edges().forEach(coedge -> met.add(coedge.edge()));
      }
      if (member instanceof Wire wire) {
        wire.strands().forEach(strand -> met.add(strand.edge()));
      }
      for (BrepEdge edge : met) {
        edges.add(edge);
        vertices.add(edge.from());
        vertices.add(edge.to());
      }
      facesOf(member).forEach(face -> vertices.addAll(face.marks().vertices()));
      if (member instanceof BrepVertex vertex) {
        vertices.add(vertex);
      }
    }
    return new Parts(List.copyOf(faces), List.copyOf(edges), List.copyOf(vertices));
  }

  /** Returns the largest tolerance of any face, edge or vertex. */
  public double tolerance() {
    double largest = faces().stream().mapToDouble(BrepFace::tolerance).reduce(0, Math::max);
    largest = edges().stream().mapToDouble(BrepEdge::tolerance).reduce(largest, Math::max);
    return vertices().stream().mapToDouble(BrepVertex::tolerance).reduce(largest, Math::max);
  }

  /**
   * Returns a box around the model, which the caller must not change; the origin if it is empty.
   */
  public double[] box() {
    return box.get();
  }

  private double[] enclose() {
    List<double[]> boxes = new ArrayList<>();
    faces().forEach(face -> boxes.add(face.box()));
    edges().forEach(edge -> boxes.add(edge.curve().box()));
    vertices().forEach(vertex -> boxes.add(Boxes.around(vertex.point(), 0)));
    return boxes.stream().reduce(Boxes::union).orElse(new double[6]);
  }

  /** Returns the diagonal of the box. */
  public double size() {
    return Boxes.diameter(box());
  }
}
