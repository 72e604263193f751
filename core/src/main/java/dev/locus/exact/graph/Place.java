package dev.locus.exact.graph;

import dev.locus.exact.patch.Foot;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.patch.Side;
import dev.locus.geometry.Point;
import dev.locus.result.Location;
import java.util.Arrays;
import java.util.stream.Stream;

/** A position within one patch of an input, in floating point. */
public record Place(PatchGrid grid, int index, double u, double v) {
  /** A side is reached if it is this near, as a share of the patch: feet are no more accurate. */
  private static final double ON_SIDE = 1e-9;

  /** Parameters that differ by this share of a patch are the same. */
  private static final double SAME = 1e-12;

  /** Returns the place on a patch of a point that lies on it. */
  public static Place of(PatchGrid grid, int index, Point point) {
    Foot foot = Foot.of(grid.net(index), point);
    return new Place(grid, index, foot.u(), foot.v());
  }

  /** Returns the point in space. */
  public Point point() {
    return grid.net(index).point(u, v);
  }

  Location location() {
    return grid.locate(index, u, v);
  }

  /** Returns the unit normal of a surface, or the unit tangent of a curve. */
  Point axis() {
    if (!grid.isCurve()) {
      return grid.net(index).unitNormal(u, v);
    }
    Point tangent = grid.net(index).jet(u, v)[1];
    return tangent.times(1 / (tangent.length() + Double.MIN_NORMAL));
  }

  /** Returns whether the other place has the same parameters, so that one curve can pass both. */
  boolean continues(Place other) {
    for (int k = 0; k < (grid.isCurve() ? 1 : 2); k++) {
      double jump = location().parameters().get(k) - other.location().parameters().get(k);
      if (Math.abs(jump) > SAME * grid.region(index).ranges().get(k).length()) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the place is on the boundary of the input; seams and poles are not. */
  boolean isOnBoundary() {
    return sides()
        .anyMatch(side -> (grid.isCurve() || !isPole(side)) && grid.neighbour(index, side) < 0);
  }

  /** Returns whether the place is at a pole of a surface. */
  boolean isAtPole() {
    return !grid.isCurve() && sides().anyMatch(this::isPole);
  }

  private boolean isPole(Side side) {
    return grid.isPole(index, side);
  }

  private Stream<Side> sides() {
    return Arrays.stream(Side.values())
        .filter(side -> side.direction() == 0 || !grid.isCurve())
        .filter(
            side -> Math.abs((side.direction() == 0 ? u : v) - (side.isHigh() ? 1 : 0)) <= ON_SIDE);
  }
}
