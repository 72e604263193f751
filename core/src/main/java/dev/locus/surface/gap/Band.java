package dev.locus.surface.gap;

import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Bivariate;
import dev.locus.tool.bezier.Chebyshev;
import dev.locus.tool.bezier.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A thin band about a centre line, which holds all the zone of a window. Branches that run close
 * together are straight and well apart in it, where rectangles would have to be as small as their
 * distance. So it is cut lengthwise into lanes, each with one branch or valley.
 */
final class Band {
  /** The band is searched in strips down to this share of its width. */
  private static final double NARROWEST = 0x1p-7;

  private final double[] centre;
  private final double halfWidth;
  private final List<double[]> lanes = new ArrayList<>();

  /** The centre line and the half width are in the shares of a turned window. */
  Band(double[] centre, double halfWidth) {
    this.centre = centre;
    this.halfWidth = halfWidth;
  }

  /** Returns the highest degree of a centre line about which a gap can be written exactly. */
  static int highestDegree(Bivariate gap) {
    return (Chebyshev.MAX_DEGREE - gap.degreeX()) / gap.degreeY();
  }

  /**
   * Returns a plot for each lane, or none if some lane is not settled.
   *
   * @param tall the turned window that the band and the gap are written in
   * @param inside the part of it that the plots answer for, of the same width
   */
  List<Plot> plots(Model model, int fibreAxis, Bivariate gap, Window tall, Window inside) {
    double unseen = Residual.UNSEEN * model.couple.tolerance();
    Series exact = straighten(gap);
    Series trimmed = exact.trimmed(unseen);
    double rounding =
        Chebyshev.lebesgue(exact.degree(0)) * exact.degree(1) * Math.ulp(gap.magnitude());
    if (rounding > unseen || trimmed.degree(0) > Footprint.MAX_DEGREE) {
      return List.of();
    }
    Bivariate straight = trimmed.toBernstein();
    double error = exact.spread(0, 1) - trimmed.spread(0, 1) + rounding;
    findLanes(straight, 0, 1, model.near + error);
    List<Plot> plots = new ArrayList<>();
    for (double[] lane : lanes) {
      Bivariate part = straight.part(0, 1, lane[0], lane[1]);
      int order =
          part.slope().clearance() > model.error + error
              ? 1
              : Strip.valleyOrder(part, model.near - error, rounding);
      if (order == 0) {
        return List.of();
      }
      Plot.Shape shape = order == 1 ? Plot.Shape.SLOPE : Plot.Shape.VALLEY;
      List<double[]> sides = List.of(side(lane[0], tall, inside), side(lane[1], tall, inside));
      plots.add(new Plot(fibreAxis, inside, shape, order, model.near, model.near, sides));
    }
    return plots;
  }

  /** Notes the runs of strips that the zone may reach. */
  private void findLanes(Bivariate straight, double from, double to, double level) {
    if (straight.part(0, 1, from, to).clearance() > level) {
      return;
    }
    if (to - from > NARROWEST) {
      findLanes(straight, from, 0.5 * (from + to), level);
      findLanes(straight, 0.5 * (from + to), to, level);
    } else if (!lanes.isEmpty() && lanes.get(lanes.size() - 1)[1] == from) {
      lanes.get(lanes.size() - 1)[1] = to;
    } else {
      lanes.add(new double[] {from, to});
    }
  }

  /** Returns a line along the band, in the shares of a part of the window. */
  private double[] side(double across, Window tall, Window inside) {
    double[] side = new double[centre.length];
    Arrays.setAll(
        side,
        i -> (tall.y(centre[i] + (2 * across - 1) * halfWidth) - inside.y0()) / inside.height());
    return side;
  }

  /** Returns the gap over the band, from that over the window. */
  private Series straighten(Bivariate gap) {
    Chebyshev along =
        Chebyshev.of(Math.max(1, gap.degreeX() + gap.degreeY() * (centre.length - 1)));
    Chebyshev across = Chebyshev.of(gap.degreeY());
    double[] samples = new double[along.size() * across.size()];
    for (int i = 0; i < along.size(); i++) {
      double[] fibre = gap.fibre(along.node(i));
      double middle = Bernstein.value(centre, along.node(i));
      for (int j = 0; j < across.size(); j++) {
        samples[i * across.size() + j] =
            Bernstein.value(fibre, middle + (2 * across.node(j) - 1) * halfWidth);
      }
    }
    return Series.through(along.size() - 1, across.size() - 1, samples);
  }
}
