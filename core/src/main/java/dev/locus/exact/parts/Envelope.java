package dev.locus.exact.parts;

import dev.locus.exact.algebra.Effort;
import dev.locus.exact.graph.Operand;
import dev.locus.exact.patch.Bounds;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.Candidates;
import dev.locus.exact.patch.Net;
import dev.locus.geometry.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A box around the true intersection of a cell of each of two parts, halved when needed. */
final class Envelope {
  /** What one comparison is charged, in the units of {@link Effort}: ten thousand are allowed. */
  private static final double COST = 6e5;

  /** Boxes of narrower cells are mostly rounding error. */
  private static final double NARROWEST = 0x1p-36;

  private record Cell(Operand part, int patch, Net net) {}

  private final Cell a;
  private final Cell b;
  private final Box box;
  private @Nullable List<Envelope> halves;

  private Envelope(Cell a, Cell b) {
    this.a = a;
    this.b = b;
    box = a.net.box().common(b.net.box());
  }

  /** Returns envelopes that together hold the intersection of two parts. */
  static List<Envelope> of(Operand a, Operand b) {
    List<Envelope> all = new ArrayList<>();
    Candidates.of(a.grid(), b.grid())
        .forEach(
            (i, partners) ->
                partners.forEach(
                    j ->
                        add(
                            new Cell(a, i, a.grid().net(i)),
                            new Cell(b, j, b.grid().net(j)),
                            all)));
    return all;
  }

  private static void add(Cell a, Cell b, List<Envelope> all) {
    if (a.net.box().meets(b.net.box())
        && !isApartAlong(a.net.unitNormal(0.5, 0.5), a.net, b.net)
        && !isApartAlong(b.net.unitNormal(0.5, 0.5), a.net, b.net)
        && a.part.mayReach(Bounds.of(a.patch, a.net))
        && b.part.mayReach(Bounds.of(b.patch, b.net))) {
      all.add(new Envelope(a, b));
    }
  }

  private static boolean isApartAlong(Point normal, Net a, Net b) {
    double[] first = a.extent(normal);
    double[] second = b.extent(normal);
    return first[1] < second[0] || second[1] < first[0];
  }

  Box box() {
    return box;
  }

  /** Returns whether it is proved that two envelopes hold no common point outside some boxes. */
  boolean isApartFrom(Envelope other, List<Box> excepted) {
    Deque<List<Envelope>> open = new ArrayDeque<>(List.of(List.of(this, other)));
    while (!open.isEmpty()) {
      List<Envelope> two = open.pop();
      Box first = two.get(0).box;
      Box second = two.get(1).box;
      if (first.meets(second)
          && excepted.stream().noneMatch(box -> box.holds(first.common(second)))) {
        Effort.spend(COST);
        int larger = two.get(0).size() >= two.get(1).size() ? 0 : 1;
        Net net = two.get(larger).larger().net;
        if (Math.min(net.range(0).length(), net.range(1).length()) < NARROWEST) {
          return false;
        }
        two.get(larger).halves().forEach(half -> open.push(List.of(half, two.get(1 - larger))));
      }
    }
    return true;
  }

  private double size() {
    return larger().net.box().diameter();
  }

  private Cell larger() {
    return a.net.box().diameter() >= b.net.box().diameter() ? a : b;
  }

  private List<Envelope> halves() {
    if (halves == null) {
      halves = new ArrayList<>();
      Cell whole = larger();
      for (Net net : whole.net.acrossLength()) {
        add(new Cell(whole.part, whole.patch, net), whole.equals(a) ? b : a, halves);
      }
    }
    return halves;
  }
}
