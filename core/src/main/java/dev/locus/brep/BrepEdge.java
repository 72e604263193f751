package dev.locus.brep;

import dev.locus.brep.support.SurfaceSupport;
import dev.locus.geometry.Interval;
import java.util.List;

/** A curve between two vertices, with the radius of the tube in which its traces stay. */
public final class BrepEdge {
  /**
   * What a file says of how two surfaces join along an edge. Hosts use it to hide smooth edges.
   *
   * @param continuity such as "G1"
   */
  public record Joint(SurfaceSupport first, SurfaceSupport second, String continuity) {}

  private final CurveMap curve;
  private final BrepVertex from;
  private final BrepVertex to;
  private final double tolerance;
  private final boolean degenerate;
  private final List<Joint> joints;

  private BrepEdge(
      CurveMap curve,
      BrepVertex from,
      BrepVertex to,
      double tolerance,
      boolean degenerate,
      List<Joint> joints) {
    this.curve = curve;
    this.from = from;
    this.to = to;
    this.tolerance = tolerance;
    this.degenerate = degenerate;
    this.joints = List.copyOf(joints);
  }

  /** Makes an edge that is distinct from every other. */
  public static BrepEdge of(
      CurveMap curve, BrepVertex from, BrepVertex to, double tolerance, List<Joint> joints) {
    return new BrepEdge(curve, from, to, tolerance, false, joints);
  }

  /** Makes the edge that stands for a pole. Its curve stays at the vertex. */
  public static BrepEdge degenerate(BrepVertex vertex, Interval range, double tolerance) {
    CurveMap still = CurveMap.segment(vertex.point(), vertex.point(), range, 3);
    return new BrepEdge(still, vertex, vertex, tolerance, true, List.of());
  }

  /** Returns the curve in space. */
  public CurveMap curve() {
    return curve;
  }

  /** Returns the vertex at the start of the curve. */
  public BrepVertex from() {
    return from;
  }

  /** Returns the vertex at its end. */
  public BrepVertex to() {
    return to;
  }

  /** Returns the radius of the tube. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns whether the edge stands for a pole. */
  public boolean isDegenerate() {
    return degenerate;
  }

  /** Returns what is known of how its faces join. */
  public List<Joint> joints() {
    return joints;
  }
}
