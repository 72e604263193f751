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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The patches of one input, numbered row by row and extracted when first asked for. A curve has one
 * column. It is safe to share between threads.
 */
public final class PatchGrid {
  private final List<Interval> spansU;
  private final List<Interval> spansV;
  private final List<Box> boxes;
  private final IntFunction<RationalPatch> exact;
  private final IntFunction<Net> rounded;
  private final boolean continuous;
  private final Map<Integer, RationalPatch> patches = new ConcurrentHashMap<>();
  private final Map<Integer, Net> nets = new ConcurrentHashMap<>();
  private final Map<List<Integer>, Boolean> seams = new ConcurrentHashMap<>();

  private PatchGrid(RationalPatch patch, List<Interval> ranges) {
    spansU = ranges.subList(0, 1);
    spansV = ranges.subList(1, ranges.size());
    boxes = List.of(patch.box());
    exact = index -> patch;
    rounded = index -> patch.net();
    continuous = true;
  }

  private PatchGrid(Spline spline) {
    Knots v = spline.v();
    int[] rows = spline.u().spans();
    int[] columns = v == null ? new int[1] : v.spans();
    int width = columns.length;
    spansU = spans(spline.u());
    spansV = v == null ? List.of() : spans(v);
    boxes =
        IntStream.range(0, rows.length * width)
            .mapToObj(k -> spline.box(rows[k / width], columns[k % width]))
            .toList();
    exact = k -> spline.patch(rows[k / width], columns[k % width]);
    rounded = k -> spline.net(rows[k / width], columns[k % width]);
    continuous = spline.isContinuous();
  }

  /** Returns the grid of one patch, which stands for the given one or two ranges. */
  public static PatchGrid of(RationalPatch patch, List<Interval> ranges) {
    return new PatchGrid(patch, ranges);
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
    return new PatchGrid(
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

  private static List<Interval> spans(Knots knots) {
    return Arrays.stream(knots.spans())
        .mapToObj(k -> new Interval(knots.get(k), knots.get(k + 1)))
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

  /** Returns a box around each patch, without extracting any. */
  public List<Box> boxes() {
    return boxes;
  }

  /** Returns one patch. It has an allowance of its own, whichever task asks first. */
  public RationalPatch patch(int index) {
    return patches.computeIfAbsent(index, k -> Effort.apart(() -> exact.apply(k)));
  }

  /** Returns one patch in floating point, which is far cheaper. */
  public Net net(int index) {
    return nets.computeIfAbsent(index, rounded::apply);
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
    Interval u = spansU.get(index / columns());
    return new Region(0, isCurve() ? List.of(u) : List.of(u, spansV.get(index % columns())));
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
    List<Interval> ranges = region(index).ranges();
    double first = ranges.get(0).clamp(ranges.get(0).at(u));
    return isCurve()
        ? Location.of(first)
        : Location.of(first, ranges.get(1).clamp(ranges.get(1).at(v)));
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
