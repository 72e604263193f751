package dev.locus.curves.zone;

import dev.locus.geometry.Point;
import dev.locus.tool.job.Job;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Marks the parameters of one span that are near some patches (Yu, algorithm 2). A pair of cells is
 * halved until one of four arguments settles it: a slab lies between them; their chords are never
 * parallel, so they meet once at most; or a {@link Shadow} proves them near, or far.
 */
final class Search {
  /** Cells that turn through more than about 45° are halved without trying the dearer tests. */
  private static final double MOST_BEND = 0.2;

  /** A crossing's zone must be this many times shorter than its cells, or than ε ÷ this squared. */
  private static final double SHORT_ZONE = 8;

  /** Chords must keep this share of the angle between the axes, so the zone has no high hump. */
  private static final double ANGLE_SHARE = 0.25;

  /** A gap under this share of the cells' bulge would take slabs several more halvings. */
  private static final double NARROW_GAP = 1.0 / 16;

  /** A tangency takes hundreds of pairs and a pole thousands; this many take about a second. */
  private static final int MOST_PAIRS_PER_PATCH = 300_000;

  /** Over a longer step than this share of a span, its speed may change a good deal. */
  private static final double SLOW = 1e-5;

  /** Pairs between looks at the clock. */
  private static final int CHECK_EVERY = 512;

  /** A gap under this share of the near limit cannot be much bettered on another patch. */
  private static final double SNUG = 1.0 / 64;

  private static final int ANY_PATCH = -1;

  private record Pair(Cell piece, int patch, Net whole, Cell cell) {}

  private final int spanIndex;
  private final Net span;
  private final Limits limits;
  private final Descent descent;
  private final boolean everySheet;
  private final ArrayDeque<Pair> queue = new ArrayDeque<>();
  private final List<Mark> marks = new ArrayList<>();

  /** What need not be searched again: for each patch, and under {@link #ANY_PATCH} for all. */
  private final Map<Integer, Cover> covers = new HashMap<>();

  /**
   * Starts a search.
   *
   * @param everySheet whether a range that is near one patch must be tried against the others too
   */
  Search(int spanIndex, Net span, Limits limits, Descent descent, boolean everySheet) {
    this.spanIndex = spanIndex;
    this.span = span;
    this.limits = limits;
    this.descent = descent;
    this.everySheet = everySheet;
  }

  void add(Cell piece, int patch, Cell whole) {
    queue.add(new Pair(piece, patch, whole.net, whole));
  }

  List<Mark> marks() {
    return marks;
  }

  /** Works breadth first, so large marks spare the small pairs. Returns whether it finished. */
  boolean run(Job job) {
    long most = (long) MOST_PAIRS_PER_PATCH * Math.min(queue.size(), 8) + 1000L * queue.size();
    for (long count = 1; !queue.isEmpty() && count <= most; count++) {
      if (count % CHECK_EVERY == 0) {
        job.checkpoint();
      }
      Pair pair = queue.remove();
      if (!isCovered(pair) && !areApart(pair.piece, pair.cell) && !settle(pair)) {
        split(pair);
      }
    }
    return queue.isEmpty();
  }

  private void split(Pair pair) {
    boolean piece = pair.piece.urge() >= pair.cell.urge();
    for (Cell half : (piece ? pair.piece : pair.cell).halves()) {
      Cell first = piece ? half : pair.piece;
      Cell second = piece ? pair.cell : half;
      if (!first.boxIsApart(second, limits.far())) {
        queue.add(new Pair(first, pair.patch, pair.whole, second));
      }
    }
  }

  /** Tries the directions that would separate a segment from a segment or a parallelogram. */
  private boolean areApart(Cell piece, Cell cell) {
    double far = limits.far();
    Point along = piece.chord(true);
    Point e = cell.chord(true);
    Point offset = cell.centre().minus(piece.centre());
    if (piece.isApart(cell, Vectors.across(offset, along), far)) {
      return true;
    }
    if (cell.net.isCurve()) {
      return piece.isApart(cell, Vectors.across(offset, e), far)
          || piece.isApart(cell, along.cross(e), far)
          || piece.isApart(cell, offset, far);
    }
    Point f = cell.chord(false);
    Point normal = e.cross(f);
    return piece.isApart(cell, normal, far)
        || piece.isApart(cell, normal.cross(e), far)
        || piece.isApart(cell, normal.cross(f), far)
        || piece.isApart(cell, along.cross(e), far)
        || piece.isApart(cell, along.cross(f), far)
        || piece.isApart(cell, offset, far);
  }

  private boolean settle(Pair pair) {
    Cell piece = pair.piece;
    Cell cell = pair.cell;
    if (piece.diameter() <= limits.near() - limits.far()) {
      return follow(pair);
    }
    if (piece.bend() > MOST_BEND || cell.bend() > MOST_BEND) {
      return cell.diameter() <= limits.far() && piece.diameter() <= limits.near() && follow(pair);
    }
    if (!areAskew(piece, cell)) {
      return follow(pair);
    }
    Cone own = piece.cone(limits.noise());
    Cone other = cell.cone(limits.noise());
    if (own.isKnown() && other.isKnown()) {
      double between = own.sineTo(other, cell.net.isCurve());
      double least = own.leastSineTo(other, between);
      double size =
          Math.max(Math.min(piece.length(), cell.length()), SHORT_ZONE * SHORT_ZONE * limits.far());
      if (least >= ANGLE_SHARE * between && least * size >= SHORT_ZONE * limits.far()) {
        return cross(pair, least);
      }
      if (least > 0 && least < ANGLE_SHARE * between) {
        return false;
      }
    }
    return follow(pair);
  }

  /** Returns whether the chords make a wide enough angle for the cones to be worth their cost. */
  private static boolean areAskew(Cell piece, Cell cell) {
    Point along = Vectors.unit(piece.chord(true));
    double sine =
        cell.net.isCurve()
            ? along.cross(Vectors.unit(cell.chord(true))).length()
            : Math.abs(along.dot(Vectors.unit(cell.chord(true).cross(cell.chord(false)))));
    return sine > (piece.bend() + cell.bend()) / 2;
  }

  /** Any two near points of such a pair are within 2·near ÷ sine of each other: one is enough. */
  private boolean cross(Pair pair, double leastSine) {
    double gap =
        descent.within(pair.cell).range(0, pair.piece.u0, pair.piece.u1).solve(span, pair.whole);
    if (!(gap <= limits.near())) {
      return pair.piece.isApart(pair.cell, descent.gap(), limits.far());
    }
    double sine = descent.sine(pair.whole);
    double reach = 2 * limits.near() / (sine > leastSine ? sine : leastSine);
    double t = descent.at[0];
    marks.add(
        new Mark(
            spanIndex,
            reachEnd(t, reach, 0),
            reachEnd(t, reach, 1),
            pair.patch,
            Shadow.at(descent.at[1], descent.at[2]),
            t,
            gap));
    return true;
  }

  /** Returns the parameter toward one end of the span at about a distance from the descent's. */
  private double reachEnd(double t, double distance, double end) {
    double step = Math.min(Math.abs(end - t), distance / descent.speed(0));
    if (step > SLOW) {
      // Near a point where the span stands still, its speed says nothing about distances.
      Jet there = new Jet();
      step *= 2;
      do {
        step /= 2;
        there.evaluate(span, t + Math.copySign(step, end - t), 0);
      } while (there.point().distance(descent.spanPoint()) > 2 * distance);
    }
    return step == Math.abs(end - t) ? end : t + Math.copySign(step, end - t);
  }

  private boolean follow(Pair pair) {
    Cell piece = pair.piece;
    double gap = descent.within(pair.cell).foot(span, piece.u(0.5), pair.whole);
    double u = descent.at[1];
    double v = descent.at[2];
    if (gap + piece.diameter() <= limits.near()) {
      cover(
          new Mark(spanIndex, piece.u0, piece.u1, pair.patch, Shadow.at(u, v), Double.NaN, gap),
          pair.whole);
      return true;
    }
    if (gap > limits.far() && piece.isApart(pair.cell, descent.gap(), limits.far())) {
      return true;
    }
    if (gap <= limits.near()) {
      List<Mark> near =
          new Follower(descent, limits, span).near(spanIndex, piece, pair.patch, pair.whole, u, v);
      if (!near.isEmpty()) {
        keep(pair, near);
        return true;
      }
    }
    double ceiling = NARROW_GAP * (piece.bulge() + pair.cell.bulge());
    return gap > limits.far()
        && ceiling > limits.far()
        && new Follower(descent, limits, span).isFar(piece, pair.whole, pair.cell, ceiling, u, v);
  }

  /** Keeps the marks of a piece, and queues what lies between them. */
  private void keep(Pair pair, List<Mark> near) {
    double from = pair.piece.u0;
    for (Mark mark : near) {
      requeue(pair, from, mark.from());
      cover(mark, pair.whole);
      from = mark.to();
    }
    requeue(pair, from, pair.piece.u1);
  }

  private void requeue(Pair pair, double from, double to) {
    if (from < to) {
      queue.add(
          new Pair(new Cell(span).between(true, from, to), pair.patch, pair.whole, pair.cell));
    }
  }

  /** A mark whose foot is held at a side does not spare the neighbour, which may be nearer. */
  private void cover(Mark mark, Net whole) {
    marks.add(mark);
    double middle = (mark.from() + mark.to()) / 2;
    double u = mark.shadow().u(middle);
    double v = whole.isCurve() ? 0.5 : mark.shadow().v(middle);
    if (!everySheet && (mark.gap() <= SNUG * limits.near() || (u > 0 && u < 1 && v > 0 && v < 1))) {
      covers.computeIfAbsent(ANY_PATCH, patch -> new Cover()).add(mark);
    }
    covers.computeIfAbsent(mark.patch(), patch -> new Cover()).add(mark);
  }

  private boolean isCovered(Pair pair) {
    return !covers.isEmpty()
        && (isCovered(pair.piece, ANY_PATCH) || isCovered(pair.piece, pair.patch));
  }

  private boolean isCovered(Cell piece, int patch) {
    Cover cover = covers.get(patch);
    return cover != null && cover.holds(piece);
  }
}
