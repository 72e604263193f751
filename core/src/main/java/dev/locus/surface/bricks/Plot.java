package dev.locus.surface.bricks;

import dev.locus.tool.bezier.Bivariate;

/**
 * A rectangle of a chart in which no fibre has a turning point at the level of the zone's outline.
 * The outline therefore neither closes nor turns back there. All turning points lie in the zone, or
 * all lie on one side of it.
 *
 * @param fibreAxis the axis of the chart along which the fibres run. The rectangle is turned so
 *     that this is y
 * @param level the gap at which the zone ends here; neighbours need not agree
 * @param turns where the turning points are: 0 in the zone or nowhere, 1 above it, −1 below it
 */
public record Plot(
    int fibreAxis, double x0, double x1, double y0, double y1, double level, int turns) {

  /** Returns end 0 or 1 of the range of x for direction 0, of y for direction 1. */
  double limit(int direction, int end) {
    return direction == 0 ? (end == 0 ? x0 : x1) : (end == 0 ? y0 : y1);
  }

  /** Returns the axis of the chart that x runs along for direction 0, and y for direction 1. */
  int axis(int direction) {
    return direction == 0 ? 1 - fibreAxis : fibreAxis;
  }

  /** Maps a share of the rectangle to the chart; exact at 0 and 1. */
  double at(int direction, double share) {
    double low = limit(direction, 0);
    return share == 1 ? limit(direction, 1) : low + share * (limit(direction, 1) - low);
  }

  /** Maps a coordinate of the chart to a share of the rectangle. */
  double share(int direction, double value) {
    return (value - limit(direction, 0)) / (limit(direction, 1) - limit(direction, 0));
  }

  /** Returns the point of the chart at two shares. */
  double[] point(double x, double y) {
    return fibreAxis == 1 ? new double[] {at(0, x), at(1, y)} : new double[] {at(1, y), at(0, x)};
  }

  /** Returns whether the rectangle meets a box of the chart: low and high of each axis. */
  boolean meets(double[] box) {
    return box[2 * axis(0)] <= x1
        && box[2 * axis(0) + 1] >= x0
        && box[2 * axis(1)] <= y1
        && box[2 * axis(1) + 1] >= y0;
  }

  /** Returns a polynomial of the chart, already turned, over the rectangle. */
  Bivariate of(Bivariate turned) {
    return turned.part(x0, x1, y0, y1);
  }
}
