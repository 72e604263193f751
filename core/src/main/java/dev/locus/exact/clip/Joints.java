package dev.locus.exact.clip;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.embedding.Injectivity;
import dev.locus.exact.outline.Outline;
import dev.locus.exact.patch.Bounds;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.exact.patch.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Settles the places in which no root could be certified, because a span of a loop or a patch ends
 * there. If the loop keeps heading to one side of the other input, it meets it at most once.
 */
final class Joints {
  /** A tiny cell that may hold a root: a range of one span of a loop, and a box on each input. */
  record Leaf(int chain, int span, Ball along, Bounds here, Bounds there, Box box) {}

  /** How far a range is widened, in binary places: a short span shows its direction only whole. */
  private static final List<Integer> WIDENINGS = List.of(24, 12, 0);

  private final int input;
  private final Outline outline;
  private final PatchGrid grid;
  private final PatchGrid other;

  Joints(int input, Outline outline, PatchGrid other) {
    this.input = input;
    this.outline = outline;
    this.grid = outline.grid();
    this.other = other;
  }

  /** Returns a hit for each cluster of leaves, or throws {@link Undecided}. */
  List<Hit> settle(List<Leaf> leaves) {
    List<Box> clusters = new ArrayList<>();
    for (Leaf leaf : leaves) {
      Box all = leaf.box;
      for (int k = 0; k < clusters.size(); k++) {
        if (clusters.get(k).meets(all)) {
          all = all.hull(clusters.remove(k));
          k = -1;
        }
      }
      clusters.add(all);
    }
    return clusters.stream()
        .map(box -> hit(box, leaves.stream().filter(leaf -> box.holds(leaf.box)).toList()))
        .toList();
  }

  private Hit hit(Box box, List<Leaf> leaves) {
    Map<List<Side>, List<Leaf>> passes =
        leaves.stream().collect(Collectors.groupingBy(this::sides));
    List<Side> sides = passes.keySet().stream().flatMap(List::stream).toList();
    boolean seam =
        sides.size() == 2 && passes.size() == 2 && sides.contains(sides.get(0).opposite());
    if (!(passes.size() == 1 || seam) || !passes.values().stream().allMatch(this::crossesOnce)) {
      throw new Undecided(Clipping.SPECIAL);
    }
    return Hit.of(input, Bounds.around(grid, box), Bounds.around(other, box), !sides.isEmpty());
  }

  /** Returns the sides of the whole grid that a leaf is beside. */
  private List<Side> sides(Leaf leaf) {
    int[] place = {leaf.here.patch() / grid.columns(), leaf.here.patch() % grid.columns()};
    return Stream.of(Side.values())
        .filter(
            side ->
                place[side.direction()]
                        == (side.isHigh() ? grid.scales(side.direction()).size() - 1 : 0)
                    && leaf.here
                        .get(side.direction())
                        .widened(WIDENINGS.get(0))
                        .meets(side.value()))
        .toList();
  }

  /**
   * Returns whether some leaves lie on one span or two in a row, which pass through at an angle.
   */
  private boolean crossesOnce(List<Leaf> leaves) {
    List<RationalPatch> chain = outline.own().chains().get(leaves.get(0).chain);
    Map<Integer, Ball> ranges = new TreeMap<>();
    leaves.forEach(leaf -> ranges.merge(leaf.span, leaf.along, Ball::hull));
    if (leaves.stream().map(Leaf::chain).distinct().count() > 1 || !join(ranges, chain.size())) {
      return false;
    }
    List<Bounds> sheet = leaves.stream().map(Leaf::there).toList();
    return WIDENINGS.stream()
        .anyMatch(
            places ->
                new Injectivity(other)
                    .isPiercedOnce(
                        sheet,
                        ranges.entrySet().stream()
                            .flatMap(
                                e -> headings(chain.get(e.getKey()), e.getValue().widened(places)))
                            .toList()));
  }

  /** Extends the ranges on two spans to the end that those share, if the ranges are beside it. */
  private static boolean join(Map<Integer, Ball> ranges, int count) {
    for (int span : ranges.size() == 2 ? List.copyOf(ranges.keySet()) : List.<Integer>of()) {
      if (ranges.containsKey((span + 1) % count)
          && ranges.getOrDefault(span, Ball.ZERO).above() > 0.5) {
        ranges.merge(span, Ball.ONE, Ball::hull);
        ranges.merge((span + 1) % count, Ball.ZERO, Ball::hull);
        return true;
      }
    }
    return ranges.size() == 1;
  }

  /** Returns a box around the derivative in space of a part of a span, on each patch. */
  private Stream<Box> headings(RationalPatch span, Ball range) {
    return IntStream.range(0, grid.boxes().size())
        .mapToObj(patch -> new Trace(span.net().over(0, range.below(), range.above()), grid, patch))
        .filter(Trace::mayLieOnPatch)
        .map(Trace::heading);
  }
}
