package dev.locus.brep.meet;

import dev.locus.brep.BrepEdge;
import dev.locus.brep.BrepFace;
import dev.locus.brep.Coedge;
import dev.locus.brep.CurveMap;
import dev.locus.brep.SurfaceMap;
import dev.locus.brep.Traces;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Point;
import dev.locus.tool.index.Boxes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A face of an operand, with the segments that lie in it. */
public final class Sheet {
  private static final double NEAR = 16;

  private final BrepFace face;
  private final int operand;
  private final int shell;
  private final Map<BrepEdge, Rail> rails;

  final List<Imprint> imprints = new ArrayList<>(0);

  /** The faces of the other operand whose surface this one lies in, where both are. */
  final List<Sheet> coincident = new ArrayList<>(0);

  /** How far the true face may be from the surface, and the most for any of its edges. */
  double radius;

  double loosest;

  /** The widest gap to a face that this one lies in only because it was loosened. */
  double offset;

  Sheet(BrepFace face, int operand, int shell, Map<BrepEdge, Rail> rails) {
    this.face = face;
    this.operand = operand;
    this.shell = shell;
    this.rails = rails;
  }

  /** Returns the face. */
  public BrepFace face() {
    return face;
  }

  /** Returns its surface. */
  public SurfaceMap surface() {
    return face.surface();
  }

  /** Returns 0 or 1. */
  public int operand() {
    return operand;
  }

  /** Returns a number that the faces of one shell share, and no others. */
  public int shell() {
    return shell;
  }

  /** Returns how far the true face may be from the surface. */
  public double radius() {
    return radius;
  }

  /** Returns the rail of one of the face's edges. */
  public Rail rail(Coedge coedge) {
    return Objects.requireNonNull(rails.get(coedge.edge()));
  }

  /** Returns the segments that lie in the face. */
  public List<Imprint> imprints() {
    return imprints;
  }

  /**
   * Returns the trace in this face of a curve between two nodes.
   *
   * @param uv near the foot of the curve's point at t
   */
  public CurveMap trace(CurveMap curve, Node from, Node to, double t, Point uv) {
    return Traces.of(
        curve,
        surface(),
        t,
        uv,
        toPole(curve.point(curve.start()), from),
        toPole(curve.point(curve.end()), to));
  }

  /** Returns whether a node is a pole of this face. */
  boolean hasPole(Node node) {
    return node.root().rails.stream()
        .anyMatch(rail -> rail.edge().isDegenerate() && rail.sheets.contains(this));
  }

  private Point toPole(Point end, Node node) {
    for (Coedge coedge : hasPole(node) ? face.coedges() : List.<Coedge>of()) {
      if (coedge.edge().isDegenerate() && rail(coedge).stopsAt(node)) {
        return surface().point(coedge.entry()).minus(end);
      }
    }
    return Vectors.ZERO;
  }

  /** Returns whether the face comes within a few of its radii of a point. */
  public boolean isNear(Point p) {
    return isWithin(p, NEAR * Math.max(radius, loosest));
  }

  /** Returns whether the face, or the tube of an edge of it, comes within a distance of a point. */
  boolean isWithin(Point p, double reach) {
    return Boxes.near(face.box(), Boxes.around(p, 0), reach)
        && (borderAt(p, reach) != null || face.locate(p, reach) != null);
  }

  /** Returns the nearest edge of the face whose tube comes within a distance of a point, if any. */
  @Nullable Rail borderAt(Point p, double distance) {
    Rail nearest = null;
    double least = Double.POSITIVE_INFINITY;
    for (Coedge coedge : face.coedgesNear(p, distance + loosest)) {
      Rail rail = rail(coedge);
      double gap = coedge.edge().isDegenerate() ? least : rail.curve().distance(p);
      if (gap < least && gap <= distance + rail.radius) {
        nearest = rail;
        least = gap;
      }
    }
    return nearest;
  }
}
