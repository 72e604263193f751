package dev.locus.surface.gap;

import java.util.List;

/**
 * A window in which a bound has shown that no fibre turns on the outline of the zone. The zone then
 * has no hole there, and shrinks along the fibres onto the spine and the window's own outline.
 *
 * @param fibreAxis the axis of the model along which the fibres run
 * @param window the rectangle, turned so that the fibres run along y
 * @param order the derivative along the fibres that has one sign
 * @param level the gap at which the zone ends here; neighbours need not agree
 * @param summit a bound on the gap wherever a fibre turns
 * @param lane nothing, or the two curves y(x) outside the zone between which all this holds
 */
record Plot(
    int fibreAxis,
    Window window,
    Shape shape,
    int order,
    double level,
    double summit,
    List<double[]> lane) {
  Plot(int fibreAxis, Window window, Shape shape, int order, double level, double summit) {
    this(fibreAxis, window, shape, order, level, summit, List.of());
  }

  /** What the fibres look like. */
  enum Shape {
    /** They are monotone, and the spine is their root. */
    SLOPE,
    /** They turn only in the zone, and the spine is the root of a derivative. */
    VALLEY,
    /** They turn only outside the zone, and the spine is their root on either side. */
    RIDGE,
    /** They lie wholly in the zone, or wholly outside it. There is no spine. */
    LEVEL
  }

  /** Returns the point of the model at two shares of the plot. */
  double[] toModel(double x, double y) {
    return fibreAxis == 1
        ? new double[] {window.x(x), window.y(y)}
        : new double[] {window.y(y), window.x(x)};
  }
}
