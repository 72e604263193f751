package dev.locus.surface.gap;

import dev.locus.geometry.Point;
import dev.locus.surface.boundary.Clipper;
import dev.locus.surface.boundary.Sides;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Bivariate;
import dev.locus.tool.bezier.Chebyshev;
import dev.locus.tool.trace.Tracer;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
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

  /** A strip runs this share of the window past it, so that neighbours overlap. */
  private static final double OVERLAP = 0.02;

  /** A valley must cross this share of a window; if less, halving the window is cheaper. */
  private static final double WORTHWHILE = 0.2;

  /** The centre line may be off by this share of the zone's width. */
  private static final double NEGLIGIBLE = 0.003;

  /** The zone is measured on three fibres, and may be this much wider between them. */
  private static final double WIDER = 1.2;

  /** A band is worth a model of its own if it is under this share of its length wide. */
  private static final double THIN = 0.01;

  /** A fibre on which the zone is this many times as wide as on another has met a second valley. */
  private static final double CROSSED = 3;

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
  static @Nullable Strip of(Model model, Window window, int fibreAxis) {
    Window given = window.turned(fibreAxis);
    Window tall = given.enlarged(OVERLAP, TALL);
    Bivariate guide = tall.of(model.height(fibreAxis)).slope();
    double noise = 16 * model.couple.noise();
    for (int order = 2; order <= MAX_ORDER && guide.degreeY() > 0; order++) {
      Bivariate leading = guide.slope();
      noise *= order;
      if (leading.clearance() > noise) {
        double[] best = {0, 0};
        for (double[] range : Roots.differing(guide.row(CLEAR), guide.row(1 - CLEAR))) {
          best = range[1] - range[0] > best[1] - best[0] ? range : best;
        }
        Window crossed = new Window(tall.x(best[0]), tall.x(best[1]), tall.y0(), tall.y1());
        return best[1] - best[0] > WORTHWHILE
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

  /** Returns the part of the window that the strip answers for, turned. */
  private Window answered() {
    return new Window(
        Math.max(given.x0(), window.x0()),
        Math.min(given.x1(), window.x1()),
        given.y0(),
        given.y1());
  }

  /** Adds what the strip holds, if that is the same along its whole length. */
  boolean settle(Sides sides) {
    Chebyshev nodes = Chebyshev.of(CENTRE_DEGREE);
    double[] samples = new double[CENTRE_DEGREE + 1];
    double[] floor = new double[CENTRE_DEGREE + 1];
    for (int i = 0; i <= CENTRE_DEGREE; i++) {
      samples[i] = centre(nodes.node(i));
      floor[i] = gap.value(nodes.node(i), samples[i]);
    }
    if (!isUniform(Bernstein.min(floor), Bernstein.max(floor))) {
      return false;
    }
    double[] centre = polynomial(nodes.series(samples, 1));
    if (Bernstein.min(centre) < 0 || Bernstein.max(centre) > 1) {
      return false;
    }
    Bivariate leading = guide.slope();
    Unfolding bounds = new Unfolding(gap, order, leading, centre);
    double low = bounds.low - bounds.ripple;
    double high = bounds.high + bounds.ripple;
    if (low >= -model.near && high <= model.near) {
      addValley(sides, bounds.radius(2 * model.near));
      model.settle(fibreAxis, answered(), model.near, 0);
      return true;
    }
    if (!isUniform(low, high)) {
      return false;
    }
    model.settle(fibreAxis, answered(), model.far, low > 0 ? 1 : -1);
    // All turning points are out of contact, on one side. Roots lie beyond them, if anywhere.
    if (order % 2 == 1 || (low > 0) != (leading.min() > 0)) {
      new Roots(sides, model, fibreAxis, window, gap)
          .addBeside(x -> Bernstein.value(centre, x), low);
    }
    return true;
  }

  /**
   * Returns the model over a band that holds all the zone of the strip, if that is thin. Several
   * turning points, at different heights, then run side by side.
   */
  @Nullable Model narrowed() {
    int degree = Math.min(CENTRE_DEGREE, Band.highestDegree(gap));
    double thin =
        THIN
            * window.width()
            * model.lengths[1 - fibreAxis]
            / (window.height() * model.lengths[fibreAxis]);
    if (order == 2 || model.isBand() || !(spread(0.5) < thin && spread(0) < thin)) {
      return null;
    }
    Chebyshev nodes = Chebyshev.of(degree);
    double[] samples = new double[degree + 1];
    Arrays.setAll(samples, i -> centre(nodes.node(i)));
    double[] centre = nodes.bernstein(nodes.series(samples, 1), 1);
    double half = new Unfolding(gap, order, guide.slope(), centre).enclosure(model.near);
    return half < thin && Bernstein.min(centre) > half && Bernstein.max(centre) < 1 - half
        ? model.over(new Band(fibreAxis, window, centre, half), gap)
        : null;
  }

  /** Returns how far from the centre line one fibre turns. */
  private double spread(double x) {
    double middle = centre(x);
    return Arrays.stream(Bernstein.crossings(Bernstein.derivative(gap.fibre(x)), 0))
        .map(turn -> Math.abs(turn - middle))
        .max()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private boolean isUniform(double low, double high) {
    return (low >= -model.near && high <= model.near) || low > model.far || high < -model.far;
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

  private void addValley(Sides sides, double radius) {
    List<Track> tracks =
        Tracer.trace(
            (t, point) -> {
              double x = window.x(t);
              double y = window.y(centre(t));
              model.lift(fibreAxis == 1 ? x : y, fibreAxis == 1 ? y : x, point);
            },
            model.couple,
            model.couple.tolerance());
    double[] widths =
        DoubleStream.of(0, 0.5, 1).map(x -> halfWidth(x, radius, tracks)).sorted().toArray();
    // Where two valleys cross, a fibre of one runs along the other, and measures no width.
    double widest = Math.min(widths[2], Math.max(widths[1], CROSSED * widths[0]));
    Clipper.addValley(sides, tracks, order, WIDER * widest);
  }

  /** Returns how far in space the zone extends from the valley at one fibre, at most to a bound. */
  private double halfWidth(double x, double bound, List<Track> tracks) {
    double middle = centre(x);
    double[] fibre = gap.fibre(x);
    double reach = 0;
    for (int way = -1; way <= 1; way += 2) {
      double[] outward = fibre.clone();
      Bernstein.restrict(outward, 0, fibre.length - 1, 1, middle, middle + way * bound);
      double exit = 1;
      for (double level : new double[] {-model.near, model.near}) {
        double[] crossings = Bernstein.crossings(outward, level);
        exit = crossings.length > 0 ? Math.min(exit, crossings[0]) : exit;
      }
      reach = Math.max(reach, exit * bound);
    }
    Track track = tracks.get((int) (x * (tracks.size() - 1)));
    Point along = track.velocity(x);
    Point across = point(x, middle + 0.5 * reach).minus(point(x, middle - 0.5 * reach));
    return across.cross(along).length() / along.length();
  }

  private Point point(double x, double y) {
    return fibreAxis == 1
        ? model.point(window.x(x), window.y(y))
        : model.point(window.y(y), window.x(x));
  }
}
