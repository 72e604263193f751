package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.Zone;
import dev.locus.tool.cull.Probe;

/**
 * Moves to where the normals of the surfaces are parallel, by damped Newton steps on the slope of
 * the gap. Along a curve of contact every point will do, and the damping keeps the nearest.
 */
final class Tangency {
  private static final int MAX_STEPS = 40;

  /** Directions that are this much flatter than the other, squared, are left alone. */
  private static final double DAMPING = 1e-12;

  /** The step of the difference quotients, as a share of the zone. */
  private static final double PROBE = 1e-3;

  /** A step under this share of the tolerance changes nothing. */
  private static final double SETTLED = 1e-4;

  /** A step that fails is tried again at this share of its length. */
  private static final double SHORTER = 0.3;

  private final Zone zone;
  private final Probe own;
  private final Probe other;
  private final double[] limits;
  private final double extent;

  private Tangency(Zone zone, int side, double[] limits, double extent) {
    this.zone = zone;
    this.limits = limits;
    this.extent = extent;
    own = zone.probe(side);
    other = zone.probe(1 - side);
  }

  /**
   * Moves the zone's cursors, within limits on the parameters of one side.
   *
   * @param extent the size of the part of the zone to search
   */
  static void seek(Zone zone, int side, double[] limits, double extent) {
    new Tangency(zone, side, limits, extent).seek();
  }

  private void seek() {
    double u = own.u;
    double v = own.v;
    double scaleU = limits[0] == limits[1] ? 0 : 1 / own.speed(0);
    double scaleV = limits[2] == limits[3] ? 0 : 1 / own.speed(1);
    if (!Double.isFinite(scaleU + scaleV)) {
      return;
    }
    double h = PROBE * extent;
    Point slope = slope(u, v, scaleU, scaleV);
    for (int step = 0; step < MAX_STEPS; step++) {
      double hu = u + h * scaleU > limits[1] ? -h : h;
      double hv = v + h * scaleV > limits[3] ? -h : h;
      Point byU = slope(u + hu * scaleU, v, scaleU, scaleV).minus(slope).times(1 / hu);
      Point byV = slope(u, v + hv * scaleV, scaleU, scaleV).minus(slope).times(1 / hv);
      double damping = DAMPING * (byU.dot(byU) + byV.dot(byV));
      double uu = byU.dot(byU) + damping;
      double uv = byU.dot(byV);
      double vv = byV.dot(byV) + damping;
      double du = (uv * byV.dot(slope) - vv * byU.dot(slope)) / (uu * vv - uv * uv);
      double dv = (uv * byU.dot(slope) - uu * byV.dot(slope)) / (uu * vv - uv * uv);
      double length = Math.sqrt(du * du + dv * dv);
      boolean better = false;
      for (double share = Math.min(1, extent / length), tries = 0;
          tries < 4 && !better && share * length > SETTLED * zone.tolerance();
          share *= SHORTER, tries++) {
        double nextU = Math.max(limits[0], Math.min(limits[1], u + share * du * scaleU));
        double nextV = Math.max(limits[2], Math.min(limits[3], v + share * dv * scaleV));
        Point next = slope(nextU, nextV, scaleU, scaleV);
        // A bent valley is left for a moment by a step along it, so a small rise is let pass.
        better = next.length() < (tries == 0 && step < 8 ? 2 : 1) * slope.length();
        better &= zone.gap() <= zone.contact();
        u = better ? nextU : u;
        v = better ? nextV : v;
        slope = better ? next : slope;
      }
      if (!better) {
        break;
      }
    }
    slope(u, v, scaleU, scaleV);
  }

  /** Moves the cursors, and returns the slopes of the gap by distance along the two parameters. */
  private Point slope(double u, double v, double scaleU, double scaleV) {
    own.evaluate(u, v);
    other.project(own.point());
    Point normal = other.normal();
    return new Point(normal.dot(own.tangent(0)) * scaleU, normal.dot(own.tangent(1)) * scaleV, 0);
  }
}
