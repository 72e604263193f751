package dev.locus.exact.embedding;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Effort;
import dev.locus.exact.patch.Bounds;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.Candidates;
import dev.locus.exact.patch.Enclosure;
import dev.locus.exact.patch.Net;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.exact.patch.Side;
import dev.locus.geometry.Interval;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Proves that a surface takes distinct points of some pieces to distinct points of space.
 *
 * <p>Two pieces are settled if their boxes are apart. They are also settled if they touch and no
 * derivative in s on them is parallel to one in t, since a chord between their points is a sum of
 * two such vectors; or if they leave one pole in different directions.
 */
public final class Injectivity {
  /** Boxes of smaller cells are mostly rounding error. */
  private static final double SMALLEST_CELL = 0x1p-36;

  /** Over this share of a patch, differences still have half the digits. */
  private static final double STEP = 0x1p-24;

  /** Where two sheets run together the pairs double at each level; this stops that in a second. */
  private static final int MOST_PAIRS = 400_000;

  /** Where the caller can cut the patches, that is cheaper than more pairs than these. */
  private static final int MOST_BEFORE_A_CUT = 4000;

  private final PatchGrid grid;
  private final Map<List<Object>, Boolean> poles = new HashMap<>();
  private final Map<Integer, Piece> wholes = new HashMap<>();
  private int pairs;

  /** Starts a proof about one input. */
  public Injectivity(PatchGrid grid) {
    this.grid = grid;
  }

  /** Returns two patches on which the proof fails; none if it holds. */
  public static List<Integer> failures(PatchGrid grid, List<Piece> patches) {
    List<Piece> pieces = patches.stream().filter(Piece::sift).toList();
    List<Box> boxes = pieces.stream().map(piece -> piece.net.box()).toList();
    Injectivity proof = new Injectivity(grid);
    for (int[] pair : Candidates.pairs(boxes, boxes)) {
      proof.pairs = 0;
      if (pair[0] <= pair[1] && !proof.separates(pieces.get(pair[0]), pieces.get(pair[1]))) {
        return List.of(pieces.get(pair[0]).index, pieces.get(pair[1]).index);
      }
    }
    return List.of();
  }

  /** Returns whether two patches are one, or share a side, a corner or a pole. */
  public boolean adjoin(int first, int second) {
    if (grid.isCurve()) {
      return first == second
          || grid.neighbour(first, Side.RIGHT) == second
          || grid.neighbour(first, Side.LEFT) == second;
    }
    return touch(first, grid.net(first), second, grid.net(second))
        || poles(first).anyMatch(pole -> poles(second).anyMatch(pole::equals));
  }

  private Stream<RationalPatch> poles(int index) {
    return Stream.of(Side.values())
        .filter(side -> isPole(index, side))
        .map(side -> grid.patch(index).side(side));
  }

  /** Returns whether two patches that adjoin are proved to share no point but where they do. */
  public boolean separates(int first, int second) {
    if (grid.isCurve()) {
      return Cone.shareHalfSpace(List.of(whole(first).tangent(0), whole(second).tangent(0)));
    }
    pairs = MOST_PAIRS - MOST_BEFORE_A_CUT;
    return (touch(first, grid.net(first), second, grid.net(second))
            && isOneToOne(grid.net(first), grid.net(second)))
        || separates(whole(first), whole(second));
  }

  private Piece whole(int index) {
    return wholes.computeIfAbsent(
        index,
        key -> Effort.apart(() -> Piece.of(key, grid.patch(key), List.of(), List.of(any -> true))));
  }

  private boolean separates(Piece a, Piece b) {
    if (!a.mayMeet(b.net.box())
        || (touch(a.index, a.net, b.index, b.net) && isRegular(a::tangent, b::tangent))
        || leavePoleApart(a, b)) {
      return true;
    }
    if (a.net.range(0).length() < SMALLEST_CELL || ++pairs > MOST_PAIRS) {
      return false;
    }
    Effort.checkpoint();
    return a.quarters().stream()
        .allMatch(p -> b.quarters().stream().allMatch(q -> separates(p, q)));
  }

  /**
   * Returns whether a surface is one-to-one on two parts that touch and have no degenerate side.
   */
  public static boolean isOneToOne(Enclosure a, Enclosure b) {
    return isRegular(d -> Cone.of(a, d), d -> Cone.of(b, d));
  }

  /** Returns whether two whole patches touch, and the surface is one-to-one on them. */
  public static boolean isOneToOne(PatchGrid grid, int first, int second) {
    Net a = grid.net(first);
    Net b = grid.net(second);
    return isOneToOne(a, b) && new Injectivity(grid).touch(first, a, second, b);
  }

  /**
   * Returns whether a path meets the surface at most once within some boxes. It does if they lie
   * together and none of its derivatives is a sum of two of the surface's.
   *
   * @param headings boxes that hold the derivatives of the path
   */
  public boolean isPiercedOnce(List<Bounds> boxes, List<Box> headings) {
    Map<Integer, Net> nets = new TreeMap<>();
    boxes.stream()
        .collect(Collectors.groupingBy(Bounds::patch))
        .forEach((patch, all) -> nets.put(patch, hull(all)));
    Set<Integer> sides = new HashSet<>();
    nets.forEach(
        (i, a) ->
            nets.forEach(
                (j, b) -> {
                  Cone normal = Cone.of(a, 0).cross(Cone.of(b, 1));
                  headings.forEach(
                      heading -> sides.add(touch(i, a, j, b) ? normal.sideOf(heading) : 0));
                }));
    return sides.size() == 1 && !sides.contains(0);
  }

  private Net hull(List<Bounds> boxes) {
    Net net = grid.net(boxes.get(0).patch());
    for (int d = 0; d < 2; d++) {
      int direction = d;
      Ball all = boxes.stream().map(box -> box.get(direction)).reduce(Ball::hull).orElseThrow();
      net = net.over(d, all.below() - STEP, all.above() + STEP);
    }
    return net;
  }

  /** Takes the cones of both partial derivatives on each of two parts. */
  private static boolean isRegular(IntFunction<Cone> a, IntFunction<Cone> b) {
    List<Cone> alongT = List.of(a.apply(1), b.apply(1));
    return Cone.shareHalfSpace(
        Stream.of(a.apply(0), b.apply(0))
            .flatMap(alongS -> alongT.stream().map(alongS::cross))
            .toList());
  }

  private boolean touch(int first, Net a, int second, Net b) {
    for (int du = -1; du <= 1; du++) {
      for (int dv = -1; dv <= 1; dv++) {
        if (meet(a.range(0), b.range(0), du)
            && meet(a.range(1), b.range(1), dv)
            && step(step(first, du, Side.RIGHT), dv, Side.TOP) == second) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean meet(Interval a, Interval b, int shift) {
    return a.low() <= b.high() + shift && b.low() + shift <= a.high();
  }

  private int step(int index, int sense, Side forward) {
    return index < 0 || sense == 0
        ? index
        : grid.neighbour(index, sense > 0 ? forward : forward.opposite());
  }

  private boolean leavePoleApart(Piece a, Piece b) {
    for (Side first : Side.values()) {
      for (Side second : Side.values()) {
        if (reachesPole(a, first)
            && reachesPole(b, second)
            && Cone.shareHalfSpace(List.of(outward(a, first), outward(b, second).reversed()))
            && grid.patch(a.index).side(first).equals(grid.patch(b.index).side(second))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean reachesPole(Piece piece, Side side) {
    return piece.net.touches(side) && isPole(piece.index, side);
  }

  private boolean isPole(int index, Side side) {
    return poles.computeIfAbsent(List.of(index, side), key -> grid.isPole(index, side));
  }

  private static Cone outward(Piece piece, Side pole) {
    Cone tangent = piece.tangent(pole.direction());
    return pole.isHigh() ? tangent.reversed() : tangent;
  }
}
