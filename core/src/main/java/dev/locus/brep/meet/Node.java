package dev.locus.brep.meet;

import dev.locus.brep.BrepVertex;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A vertex of an operand, or a point at which the operands meet. Nodes may become one. */
public final class Node {
  private final Point point;
  private Node parent = this;

  /** The vertices that this node stands for, with the earliest operand's first. */
  final List<BrepVertex> vertices = new ArrayList<>(1);

  /** The edges of the operands that stop here, and the faces that hold the node within them. */
  final List<Rail> rails = new ArrayList<>(3);

  final List<Sheet> within = new ArrayList<>(0);

  /** A bit for each operand whose vertex or edge this node is on. */
  int owners;

  double radius;

  /** The place in the network's list, which orders nodes; -1 before it is there. */
  int number = -1;

  Node(Point point, double radius) {
    this.point = point;
    this.radius = radius;
  }

  /** Returns the node that stands for this one now. */
  public Node root() {
    Node root = this;
    while (root.parent != root) {
      root = root.parent;
    }
    return root;
  }

  /** Returns where it is. */
  public Point point() {
    return point;
  }

  /** Returns how far from it the things that meet here may be. */
  public double radius() {
    return radius;
  }

  /** Returns the vertices of the operands that it stands for. */
  public List<BrepVertex> vertices() {
    return vertices;
  }

  /** Returns whether it lies on both operands. */
  public boolean isShared() {
    int on = owners;
    for (Sheet sheet : within) {
      on |= 1 << sheet.operand();
    }
    return on == 3;
  }

  /** Returns the widest gap between faces at this node that were loosened into one. */
  public double offset() {
    return !isShared()
        ? 0
        : Stream.concat(within.stream(), rails.stream().flatMap(rail -> rail.sheets.stream()))
            .mapToDouble(sheet -> sheet.offset)
            .max()
            .orElse(0);
  }

  boolean isOwnedBy(int operand) {
    return (owners & (1 << operand)) != 0;
  }

  /** Returns whether the node is known to lie in a face or on its boundary. */
  boolean isOn(Sheet sheet) {
    for (Rail rail : rails) {
      if (rail.sheets.contains(sheet)) {
        return true;
      }
    }
    return within.contains(sheet);
  }

  /** Lets a node that is in no network yet stand for one that is, and returns that. */
  Node become(Node other) {
    parent = other.root();
    return parent;
  }

  /** Makes one node of two; the older keeps its place. */
  static Node merge(Node one, Node other) {
    Node a = one.root();
    Node b = other.root();
    if (a == b) {
      return a;
    }
    Node kept = b.number < 0 || (a.number >= 0 && a.number < b.number) ? a : b;
    Node gone = kept == a ? b : a;
    gone.parent = kept;
    kept.radius = Math.max(kept.radius, Math.max(gone.radius, kept.point.distance(gone.point)));
    kept.owners |= gone.owners;
    kept.vertices.addAll(gone.vertices);
    gone.rails.stream().filter(rail -> !kept.rails.contains(rail)).forEach(kept.rails::add);
    gone.within.stream().filter(sheet -> !kept.within.contains(sheet)).forEach(kept.within::add);
    return kept;
  }
}
