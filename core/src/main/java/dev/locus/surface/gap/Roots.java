package dev.locus.surface.gap;

import dev.locus.surface.boundary.Clipper;
import dev.locus.surface.boundary.Sides;
import dev.locus.surface.spine.Couple;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Bivariate;
import dev.locus.tool.trace.Arc;
import dev.locus.tool.trace.Tracer;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Traces a regular branch in a window: the one root that the gap has on each of its fibres. */
final class Roots {
  /** A root farther from the model's than this share of the zone's width is another root. */
  private static final double STRAY = 0.3;

  /** Rounding over a small angle scatters roots; past this share of the tolerance, too far. */
  private static final double NOISY = 0.03;

  private final Sides sides;
  private final Model model;

  /**
   * Whether the arc is traced on the patches themselves. If that fails anywhere, it starts again.
   */
  private boolean onPatches;

  private final int fibreAxis;
  private final Window window;
  private final Bivariate gap;

  /** The window and the gap over it are turned so that fibres run along their second variable. */
  Roots(Sides sides, Model model, int fibreAxis, Window window, Bivariate gap) {
    this.sides = sides;
    this.model = model;
    this.fibreAxis = fibreAxis;
    this.window = window;
    this.gap = gap;
  }

  /** Returns the ranges of x over which two polynomials of x differ in sign. */
  static List<double[]> differing(double[] first, double[] second) {
    double[] some = Bernstein.crossings(first, 0);
    double[] more = Bernstein.crossings(second, 0);
    double[] cuts = Arrays.copyOf(some, some.length + more.length + 2);
    System.arraycopy(more, 0, cuts, some.length, more.length);
    cuts[cuts.length - 1] = 1;
    Arrays.sort(cuts);
    List<double[]> ranges = new ArrayList<>();
    for (int i = 0; i + 1 < cuts.length; i++) {
      double middle = 0.5 * (cuts[i] + cuts[i + 1]);
      if (cuts[i] < cuts[i + 1]
          && (Bernstein.value(first, middle) < 0) != (Bernstein.value(second, middle) < 0)) {
        ranges.add(new double[] {cuts[i], cuts[i + 1]});
      }
    }
    return ranges;
  }

  /** Adds the branch of a gap that is monotone along the fibres. */
  void addOnly() {
    for (double[] range : differing(gap.row(0), gap.row(1))) {
      add(range, x -> 0, 1);
    }
  }

  /** Adds the branch on each side of a curve along which the gap has a constant sign. */
  void addBeside(DoubleUnaryOperator centre, double sign) {
    for (int edge = 0; edge < 2; edge++) {
      for (double[] range : differing(gap.row(edge), new double[] {sign})) {
        add(range, centre, edge);
      }
    }
  }

  private void add(double[] range, DoubleUnaryOperator from, double to) {
    Arc arc =
        (t, point) -> {
          double x = range[0] + t * (range[1] - range[0]);
          double start = Math.min(from.applyAsDouble(x), to);
          double end = Math.max(from.applyAsDouble(x), to);
          double[] fibre = gap.fibre(x);
          Bernstein.restrict(fibre, 0, fibre.length - 1, 1, start, end);
          place(x, start + (end - start) * Bernstein.root(fibre), point);
        };
    onPatches = true;
    List<Track> tracks = Tracer.trace(arc, model.couple, model.couple.tolerance());
    if (!onPatches) {
      tracks = Tracer.trace(arc, model.couple, model.couple.tolerance());
    }
    Clipper.addRegular(sides, tracks);
  }

  /** Moves a root of the model onto the patches, for as long as that is the more accurate. */
  private void place(double x, double y, double[] point) {
    double first = fibreAxis == 1 ? window.x(x) : window.y(y);
    double second = fibreAxis == 1 ? window.y(y) : window.x(x);
    Couple couple = model.couple;
    model.lift(first, second, point);
    if (onPatches) {
      double sine = couple.sine();
      double[] root = point.clone();
      onPatches =
          couple.noise() <= NOISY * couple.tolerance() * sine
              && couple.solve(root, 2 * model.side + 1 - fibreAxis)
              && Track.position(root).distance(Track.position(point)) * sine
                  <= STRAY * couple.tolerance();
      System.arraycopy(onPatches ? root : point, 0, point, 0, Track.WIDTH);
    }
  }
}
