package dev.locus.tool.cull;

import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Patch;
import dev.locus.tool.spline.Knots;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Finds the knot spans that need no tiles of their own: hair-thin ones over which the polynomial of
 * a neighbour is the surface, to rounding error. Trimming and file formats leave many. Their own
 * nets hold few digits of any derivative, and cannot be extended as far as a tolerance.
 */
final class Slivers {
  /** A polynomial is extended by at most this share of its span, which magnifies no rounding. */
  private static final double THIN = 1e-3;

  /** The most that the two polynomials may differ, in units in the last place of a coordinate. */
  private static final double ULPS = 16;

  private static final double MOST_BLUR = 1e-13;

  private final NurbsSurface surface;
  private final int axis;
  private final Knots knots;
  private final int[] spans;

  Slivers(NurbsSurface surface, int axis, Knots knots) {
    this.surface = surface;
    this.axis = axis;
    this.knots = knots;
    spans = knots.spans();
  }

  /** Returns, for each span that is not empty, the one whose polynomial stands for it. */
  int[] owners() {
    boolean any = false;
    for (int i = 1; i < spans.length; i++) {
      any |= Math.min(width(i - 1), width(i)) <= THIN * Math.max(width(i - 1), width(i));
    }
    int[] owners = spans.clone();
    if (any) {
      Arrays.fill(owners, -1);
      IntStream.range(0, spans.length)
          .boxed()
          .sorted(Comparator.comparingDouble(i -> -width(i)))
          .forEach(i -> claim(i, owners));
    }
    return owners;
  }

  private double width(int index) {
    return knots.get(spans[index] + 1) - knots.get(spans[index]);
  }

  private void claim(int wide, int[] owners) {
    if (owners[wide] >= 0) {
      return;
    }
    owners[wide] = spans[wide];
    for (int step : new int[] {-1, 1}) {
      double room = THIN * width(wide);
      for (int i = wide + step; i >= 0 && i < spans.length && owners[i] < 0; i += step) {
        room -= width(i);
        if (room < 0 || !agree(spans[wide], spans[i])) {
          break;
        }
        owners[i] = spans[wide];
      }
    }
  }

  /** Compares Bézier coefficients over the thin span, along each line of control points. */
  private boolean agree(int wide, int thin) {
    double width = knots.get(wide + 1) - knots.get(wide);
    double from = (knots.get(thin) - knots.get(wide)) / width;
    double to = (knots.get(thin + 1) - knots.get(wide)) / width;
    // The knots are rounded too, and so blur the place of a point by a share of its span.
    double blur = Math.ulp(1.0) + Math.min(MOST_BLUR, Math.ulp(knots.get(thin)) / width);
    double allowed = 0;
    double apart = 0;
    for (int line = 0; line < (axis == 0 ? surface.sizeV() : surface.sizeU()); line++) {
      Point origin = point(thin, line);
      double[] own = bezier(thin, line, origin);
      double[] extended = bezier(wide, line, origin);
      Bernstein.restrict(extended, 0, knots.degree(), Patch.WIDTH, from, to);
      double size = point(wide, line).distance(point(wide - knots.degree(), line));
      allowed = Math.max(allowed, ULPS * (Math.ulp(origin.length()) + blur * size));
      for (int at = 0; at < own.length; at++) {
        double difference = Math.abs(own[at] - extended[at]) / own[at - at % Patch.WIDTH + 3];
        if (at % Patch.WIDTH < 3) {
          apart = Math.max(apart, difference);
        } else if (difference > ULPS * blur) {
          return false;
        }
      }
    }
    return apart <= allowed;
  }

  private double[] bezier(int span, int line, Point origin) {
    double[] net = new double[Patch.WIDTH * (knots.degree() + 1)];
    for (int i = span - knots.degree(), at = 0; i <= span; i++) {
      Point point = point(i, line).minus(origin);
      double weight = axis == 0 ? surface.weight(i, line) : surface.weight(line, i);
      net[at++] = weight * point.x();
      net[at++] = weight * point.y();
      net[at++] = weight * point.z();
      net[at++] = weight;
    }
    knots.toBezier(span, net, 0, Patch.WIDTH, Patch.WIDTH);
    return net;
  }

  private Point point(int index, int line) {
    return axis == 0 ? surface.controlPoint(index, line) : surface.controlPoint(line, index);
  }
}
