package dev.locus.surface.gap;

import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Bivariate;
import dev.locus.tool.bezier.Chebyshev;
import dev.locus.tool.bezier.Series;

/**
 * A thin band about a centre line, as a unit square of its own. Branches that run close together
 * are straight and well apart in it, where rectangles would have to be as small as their distance.
 */
final class Band {
  private final int fibreAxis;
  private final Window window;
  private final double[] centre;
  private final double halfWidth;

  /** The window is turned, and the centre line and the half width are in its shares. */
  Band(int fibreAxis, Window window, double[] centre, double halfWidth) {
    this.fibreAxis = fibreAxis;
    this.window = window;
    this.centre = centre;
    this.halfWidth = halfWidth;
  }

  /** Returns the highest degree of a centre line about which a gap can be written exactly. */
  static int highestDegree(Bivariate gap) {
    return (Chebyshev.MAX_DEGREE - gap.degreeX()) / gap.degreeY();
  }

  /** Returns the gap over the band, from that over the window. Both are turned. */
  Series straighten(Bivariate gap) {
    Chebyshev along =
        Chebyshev.of(Math.max(1, gap.degreeX() + gap.degreeY() * (centre.length - 1)));
    Chebyshev across = Chebyshev.of(gap.degreeY());
    double[] samples = new double[along.size() * across.size()];
    for (int i = 0; i < along.size(); i++) {
      double[] fibre = gap.fibre(along.node(i));
      for (int j = 0; j < across.size(); j++) {
        samples[i * across.size() + j] = Bernstein.value(fibre, y(along.node(i), across.node(j)));
      }
    }
    return Series.through(along.size() - 1, across.size() - 1, samples);
  }

  int fibreAxis() {
    return fibreAxis;
  }

  /** Maps a point of the band's square to that of the model it lies in. Neither is turned. */
  double[] toModel(double first, double second) {
    double along = fibreAxis == 1 ? first : second;
    double across = window.y(y(along, fibreAxis == 1 ? second : first));
    return fibreAxis == 1
        ? new double[] {window.x(along), across}
        : new double[] {across, window.x(along)};
  }

  /** Returns the window of the model that the band lies in, not turned. */
  Window frame() {
    return window.turned(fibreAxis);
  }

  /** Maps two shares of the frame to the plane of the band's square. Neither is turned. */
  double[] fromFrame(double first, double second) {
    double along = fibreAxis == 1 ? first : second;
    double off = (fibreAxis == 1 ? second : first) - Bernstein.value(centre, along);
    double across = 0.5 + 0.5 * off / halfWidth;
    return fibreAxis == 1 ? new double[] {along, across} : new double[] {across, along};
  }

  private double y(double along, double across) {
    return Bernstein.value(centre, along) + (2 * across - 1) * halfWidth;
  }
}
