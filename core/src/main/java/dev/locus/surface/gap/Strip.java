package dev.locus.surface.gap;

import dev.locus.surface.pair.Levels;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Bivariate;
import dev.locus.tool.bezier.Chebyshev;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A window with a valley across it: the k-th derivative along the fibres has one sign, so the
 * derivative before it has one root on each fibre. Bounds about that centre line settle the whole
 * window at once, where subdivision would need windows as narrow as the zone of contact.
 */
final class Strip {
  /** Fibres reach this share of the window beyond it, so that a slanting valley stays on them. */
  private static final double TALL = 0.5;

  /** The centre line is kept this share clear of the ends of the fibres. */
  private static final double CLEAR = 0.02;

  private static final int MAX_ORDER = 10;
  private static final int CENTRE_DEGREE = 8;

  /** A valley must cross this share of a window; if less, halving the window is cheaper. */
  private static final double WORTHWHILE = 0.2;

  /** The centre line may be off by this share of the zone's width. */
  private static final double NEGLIGIBLE = 0.003;

  /** A band is worth searching if it is under this share of its length wide. */
  private static final double THIN = 0.05;

  private final Model model;
  private final int fibreAxis;
  private final int order;

  /** The window, turned, and the part of it and its margins that the valley crosses. */
  private final Window given;

  private final Window window;
  private final Bivariate gap;
  private final Bivariate guide;

  /** The share of the window that the strip answers for. */
  final double coverage;

  private Strip(Model model, int fibreAxis, int order, Window given, Window window) {
    this.model = model;
    this.fibreAxis = fibreAxis;
    this.order = order;
    this.given = given;
    this.window = window;
    gap = window.of(model.height(fibreAxis));
    Bivariate derivative = gap;
    for (int k = 1; k < order; k++) {
      derivative = derivative.slope();
    }
    guide = derivative;
    coverage = window.width() / given.width();
  }

  /** Returns the strip of a window whose fibres run along an axis, if it has one. */
  static @Nullable Strip of(Model model, Window window, int fibreAxis, boolean halvable) {
    Window given = window.turned(fibreAxis);
    Window tall = given.enlarged(0, TALL);
    Bivariate guide = tall.of(model.height(fibreAxis)).slope();
    double noise = 16 * model.couple.noise();
    for (int order = 2; order <= MAX_ORDER && guide.degreeY() > 0; order++) {
      Bivariate leading = guide.slope();
      noise *= order;
      if (leading.clearance() > noise) {
        double[] best = {0, 0};
        for (double[] range : differing(guide.row(CLEAR), guide.row(1 - CLEAR))) {
          best = range[1] - range[0] > best[1] - best[0] ? range : best;
        }
        Window crossed = new Window(tall.x(best[0]), tall.x(best[1]), tall.y0(), tall.y1());
        return best[1] - best[0] > (halvable ? WORTHWHILE : CLEAR)
            ? new Strip(model, fibreAxis, order, given, crossed)
            : null;
      }
      guide = leading;
    }
    return null;
  }

  int order() {
    return order;
  }

  /** Returns the parts of the window that the strip does not answer for. */
  List<Window> rest() {
    List<Window> rest = new ArrayList<>();
    if (window.x0() > given.x0()) {
      rest.add(new Window(given.x0(), window.x0(), given.y0(), given.y1()).turned(fibreAxis));
    }
    if (window.x1() < given.x1()) {
      rest.add(new Window(window.x1(), given.x1(), given.y0(), given.y1()).turned(fibreAxis));
    }
    return rest;
  }

  /** Returns the ranges of x over which two polynomials of x differ in sign. */
  private static List<double[]> differing(double[] first, double[] second) {
    double[] cuts = Outline.cuts(Bernstein.crossings(first, 0), Bernstein.crossings(second, 0));
    List<double[]> ranges = new ArrayList<>();
    for (int i = 0; i + 1 < cuts.length; i++) {
      double middle = 0.5 * (cuts[i] + cuts[i + 1]);
      if ((Bernstein.value(first, middle) < 0) != (Bernstein.value(second, middle) < 0)) {
        ranges.add(new double[] {cuts[i], cuts[i + 1]});
      }
    }
    return ranges;
  }

  /** Returns the plot of the strip, if it holds the same along its whole length. */
  @Nullable Plot settle() {
    Chebyshev nodes = Chebyshev.of(CENTRE_DEGREE);
    double[] samples = new double[CENTRE_DEGREE + 1];
    double[] floor = new double[CENTRE_DEGREE + 1];
    for (int i = 0; i <= CENTRE_DEGREE; i++) {
      samples[i] = centre(nodes.node(i));
      floor[i] = gap.value(nodes.node(i), samples[i]);
    }
    if (!isUniform(Bernstein.min(floor), Bernstein.max(floor))) {
      return null;
    }
    double[] centre = polynomial(nodes.series(samples, 1));
    if (Bernstein.min(centre) < 0 || Bernstein.max(centre) > 1) {
      return null;
    }
    Bivariate leading = guide.slope();
    Unfolding bounds = new Unfolding(gap, order, leading, centre);
    double low = bounds.low - bounds.ripple;
    double high = bounds.high + bounds.ripple;
    Window inside = new Window(window.x0(), window.x1(), given.y0(), given.y1());
    if (low >= -model.near && high <= model.near) {
      return new Plot(
          fibreAxis, inside, Plot.Shape.VALLEY, order, model.near, Math.max(high, -low));
    }
    double level = Math.max(low, -high) > model.near ? model.near : model.far;
    return isUniform(low, high)
        ? new Plot(fibreAxis, inside, Plot.Shape.RIDGE, order, level, Math.max(high, -low))
        : null;
  }

  /** Returns the plots of a thin band that holds several branches side by side, if there is one. */
  List<Plot> lanes(double[] lengths) {
    double thin =
        THIN * window.width() * lengths[1 - fibreAxis] / (window.height() * lengths[fibreAxis]);
    if (order == 2 || !(spread(0.5) < thin && spread(0) < thin)) {
      return List.of();
    }
    Chebyshev nodes = Chebyshev.of(Math.min(CENTRE_DEGREE, Band.highestDegree(gap)));
    double[] samples = new double[nodes.size()];
    Arrays.setAll(samples, i -> centre(nodes.node(i)));
    double[] centre = nodes.bernstein(nodes.series(samples, 1), 1);
    double half = new Unfolding(gap, order, guide.slope(), centre).enclosure(model.near);
    Window inside = new Window(window.x0(), window.x1(), given.y0(), given.y1());
    return half < thin && Bernstein.min(centre) > half && Bernstein.max(centre) < 1 - half
        ? new Band(centre, half).plots(model, fibreAxis, gap, window, inside)
        : List.of();
  }

  /** Returns how far from the centre line one fibre turns. */
  private double spread(double x) {
    double middle = centre(x);
    return Arrays.stream(Bernstein.crossings(Bernstein.derivative(gap.fibre(x)), 0))
        .map(turn -> Math.abs(turn - middle))
        .max()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the order of a valley that runs the length of a square within a level, or 0. */
  static int valleyOrder(Bivariate gap, double level, double noise) {
    Bivariate guide = gap.slope();
    for (int order = 2; order <= MAX_ORDER && guide.degreeY() > 0; order++) {
      Bivariate leading = guide.slope();
      if (leading.clearance() > noise) {
        Chebyshev nodes = Chebyshev.of(CENTRE_DEGREE);
        double[] samples = new double[nodes.size()];
        for (int i = 0; i < samples.length; i++) {
          samples[i] = Bernstein.root(guide.fibre(nodes.node(i)));
        }
        double[] centre = nodes.bernstein(nodes.series(samples, 1), 1);
        Unfolding bounds = new Unfolding(gap, order, leading, centre);
        boolean within = Bernstein.min(centre) >= 0 && Bernstein.max(centre) <= 1;
        return within && Math.max(bounds.high, -bounds.low) + bounds.ripple <= level ? order : 0;
      }
      guide = leading;
    }
    return 0;
  }

  /** A plot ends the zone below the usual level only if the hole that it may make can be filled. */
  private boolean isUniform(double low, double high) {
    double most = Math.max(high, -low);
    boolean shallow = most <= Levels.SHALLOW * model.couple.tolerance();
    return most <= model.near || Math.max(low, -high) > (shallow ? model.far : model.near);
  }

  /** Drops the terms that move the centre line by far less than the width of any zone. */
  private double[] polynomial(double[] series) {
    double steepness = guide.slope().magnitude();
    double negligible = NEGLIGIBLE * StrictMath.pow(model.far / steepness, 1.0 / order);
    int degree = CENTRE_DEGREE;
    double dropped = Math.abs(series[degree]);
    while (degree > 1 && dropped < negligible) {
      dropped += Math.abs(series[--degree]);
    }
    return Chebyshev.of(degree).bernstein(series, 1);
  }

  private double centre(double x) {
    return Bernstein.root(guide.fibre(x));
  }
}
