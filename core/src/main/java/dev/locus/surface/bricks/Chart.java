package dev.locus.surface.bricks;

import dev.locus.surface.spine.Couple;
import dev.locus.tool.bezier.Bivariate;
import java.util.List;

/** The gap of one pair of tiles over a unit square, as a polynomial with a bounded error. */
public interface Chart {
  /** Returns the cursors of the tiles. */
  Couple couple();

  /** Returns the surface on which the square lies. The other is the target. */
  int side();

  /** Returns the gap, turned so that its second variable runs along the given axis. */
  Bivariate height(int fibreAxis);

  /** Returns the most by which the distance to the target can exceed the polynomial. */
  double error();

  /** Returns rectangles that do not overlap, and cover all that the chart answers for. */
  List<Plot> plots();

  /** Returns the seven numbers of a point of the square: its parameters, and a rough foot. */
  double[] guess(double first, double second, double[] point);

  /** Returns the rectangle of the chart's own tile that holds the square. */
  Plot frame();

  /** Returns whether the square is a thin band in its frame. If not, it fills the frame. */
  boolean isBand();

  /** Returns the point of the square's plane that lies at two shares of the frame. */
  double[] toSquare(double first, double second);

  /** Writes the point midway between a point of the square and the target's extension. */
  void lift(double x, double y, double[] point);

  /** Returns the low and the high end of each parameter of the target, about all feet. */
  double[] feet();
}
