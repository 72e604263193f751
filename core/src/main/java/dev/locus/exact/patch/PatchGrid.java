package dev.locus.exact.patch;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Effort;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.result.Location;
import dev.locus.result.Region;
import dev.locus.tool.spline.Knots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The patches of one input, numbered row by row and extracted when first asked for. A curve has one
 * column. It is safe to share between threads.
 */
public final class PatchGrid {
  /** A box around a patch, and the ways to the patch itself and to its net. */
  record Source(Box box, Supplier<RationalPatch> exact, Supplier<Net> rounded) {
    static Source of(RationalPatch patch) {
      return new Source(patch.box(), () -> patch, patch::net);
    }
  }

  private final List<Scale> spansU;
  private final List<Scale> spansV;
  private final List<Source> sources;
  private final List<Box> boxes;
  private final boolean continuous;
  private final Map<Integer, RationalPatch> patches = new ConcurrentHashMap<>();
  private final Map<Integer, Net> nets = new ConcurrentHashMap<>();
  private final Map<List<Integer>, Boolean> seams = new ConcurrentHashMap<>();

  PatchGrid(
      List<? extends Scale> u, List<? extends Scale> v, List<Source> sources, boolean continuous) {
    spansU = List.copyOf(u);
    spansV = List.copyOf(v);
    this.sources = sources;
    this.continuous = continuous;
    boxes = sources.stream().map(Source::box).toList();
  }

  private static PatchGrid of(Spline spline) {
    Knots v = spline.v();
    List<Source> sources = new ArrayList<>();
    for (int row : spline.u().spans()) {
      for (int column : v == null ? new int[1] : v.spans()) {
        sources.add(
            new Source(
                spline.box(row, column),
                () -> spline.patch(row, column),
                () -> spline.net(row, column)));
      }
    }
    return new PatchGrid(
        spans(spline.u()), v == null ? List.of() : spans(v), sources, spline.isContinuous());
  }

  /** Returns the grid of one patch, which stands for the given one or two ranges. */
  public static PatchGrid of(RationalPatch patch, List<Interval> ranges) {
    List<Scale.Linear> scales = ranges.stream().map(Scale.Linear::new).toList();
    return of(scales.subList(0, 1), scales.subList(1, scales.size()), index -> patch);
  }

  /** Returns the grid of some patches, numbered row by row. A curve has no spans in v. */
  public static PatchGrid of(
      List<? extends Scale> u, List<? extends Scale> v, IntFunction<RationalPatch> patches) {
    int count = u.size() * Math.max(1, v.size());
    return new PatchGrid(
        u, v, IntStream.range(0, count).mapToObj(patches).map(Source::of).toList(), false);
  }

  /**
   * Returns the grid of a surface.
   *
   * @param exact the homogeneous control points, if the surface holds them rounded; else null
   */
  public static PatchGrid of(NurbsSurface surface, @Nullable IntFunction<List<Ball>> exact) {
    int size = surface.sizeV();
    int count = surface.sizeU() * size;
    return of(
        new Knots(surface.degreeU(), surface.knotsU(), ""),
        new Knots(surface.degreeV(), surface.knotsV(), ""),
        IntStream.range(0, count).mapToObj(k -> surface.controlPoint(k / size, k % size)).toList(),
        IntStream.range(0, count).mapToObj(k -> surface.weight(k / size, k % size)).toList(),
        exact);
  }

  /** Returns the grid of a curve, as for a surface. */
  public static PatchGrid of(NurbsCurve curve, @Nullable IntFunction<List<Ball>> exact) {
    return of(
        new Knots(curve.degree(), curve.knots(), ""),
        null,
        Arrays.stream(curve.controlPoints()).map(PatchGrid::inSpace).toList(),
        Arrays.stream(curve.weights()).boxed().toList(),
        exact);
  }

  private static PatchGrid of(
      Knots u,
      @Nullable Knots v,
      List<Point> points,
      List<Double> weights,
      @Nullable IntFunction<List<Ball>> exact) {
    return of(
        new Spline(
            u,
            v,
            points,
            weights,
            exact != null ? exact : k -> Extraction.homogeneous(points.get(k), weights.get(k))));
  }

  private static Point inSpace(double[] coordinates) {
    double[] padded = Arrays.copyOf(coordinates, 3);
    return new Point(padded[0], padded[1], padded[2]);
  }

  private static List<Scale.Linear> spans(Knots knots) {
    return Arrays.stream(knots.spans())
        .mapToObj(k -> new Scale.Linear(new Interval(knots.get(k), knots.get(k + 1))))
        .toList();
  }

  /** Returns whether the input is a curve. */
  public boolean isCurve() {
    return spansV.isEmpty();
  }

  /** Returns the number of spans in the first parameter. */
  public int rows() {
    return spansU.size();
  }

  /** Returns the number of spans in the second parameter; 1 for a curve. */
  public int columns() {
    return Math.max(1, spansV.size());
  }

  /** Returns the spans of one parameter. */
  public List<Scale> scales(int direction) {
    return direction == 0 ? spansU : spansV;
  }

  /** Returns the span of one parameter that a patch covers. */
  public Scale scale(int index, int direction) {
    return direction == 0 ? spansU.get(index / columns()) : spansV.get(index % columns());
  }

  /** Returns whether neighbouring patches are known to share their sides. */
  boolean isContinuous() {
    return continuous;
  }

  /** Returns a box around each patch, without extracting any. */
  public List<Box> boxes() {
    return boxes;
  }

  /** Returns one patch. It has an allowance of its own, whichever task asks first. */
  public RationalPatch patch(int index) {
    return patches.computeIfAbsent(index, k -> Effort.apart(sources.get(k).exact));
  }

  /** Returns one patch in floating point, which is far cheaper. */
  public Net net(int index) {
    return nets.computeIfAbsent(index, k -> sources.get(k).rounded.get());
  }

  /** Returns whether a side of a patch is collapsed to a point. */
  public boolean isPole(int index, Side side) {
    Net curve = net(index).side(side);
    return !(curve.length(1 - side.direction())
            > 8 * curve.count(1 - side.direction()) * curve.accuracy())
        && patch(index).side(side).isPoint();
  }

  /** Returns the parameters that a patch covers. */
  public Region region(int index) {
    Interval u = scale(index, 0).range();
    return new Region(0, isCurve() ? List.of(u) : List.of(u, scale(index, 1).range()));
  }

  /** Returns the parameters that some patches cover, as one box. */
  public Region region(List<Integer> indices) {
    List<Interval> ranges = new ArrayList<>(region(indices.get(0)).ranges());
    for (int index : indices) {
      for (int k = 0; k < ranges.size(); k++) {
        Interval a = ranges.get(k);
        Interval b = region(index).ranges().get(k);
        ranges.set(k, new Interval(Math.min(a.low(), b.low()), Math.max(a.high(), b.high())));
      }
    }
    return new Region(0, ranges);
  }

  /** Returns the input's own parameters for those within a patch. */
  public Location locate(int index, double u, double v) {
    return isCurve()
        ? Location.of(own(index, 0, u))
        : Location.of(own(index, 0, u), own(index, 1, v));
  }

  private double own(int index, int direction, double share) {
    Scale scale = scale(index, direction);
    return scale.range().clamp(scale.own(share));
  }

  /**
   * Returns the patch beyond a side, or -1 if there is none that runs along it point for point. The
   * last row or column goes on into the first at a seam.
   */
  public int neighbour(int index, Side side) {
    int step = side.isHigh() ? 1 : -1;
    int row = Math.floorMod(index / columns() + (side.direction() == 0 ? step : 0), rows());
    int column = Math.floorMod(index + (side.direction() == 0 ? 0 : step), columns());
    int other = row * columns() + column;
    if (continuous && (other - index) * step > 0) {
      return other;
    }
    boolean joined =
        net(index).side(side).box().meets(net(other).side(side.opposite()).box())
            && seams.computeIfAbsent(
                List.of(index, side.direction(), step),
                key -> patch(index).side(side).equals(patch(other).side(side.opposite())));
    return joined ? other : -1;
  }
}
