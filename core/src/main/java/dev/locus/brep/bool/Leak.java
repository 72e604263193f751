package dev.locus.brep.bool;

import dev.locus.brep.BrepFace;
import dev.locus.brep.check.Flaw;
import dev.locus.brep.meet.Segment;
import dev.locus.brep.split.Half;
import dev.locus.brep.split.Patch;
import dev.locus.geometry.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds where a group of patches that is both inside and outside should have been parted. Each
 * verdict spreads from its patches to their neighbours, and the leaks are where the two first meet.
 */
final class Leak {
  private static final String WHAT = "a face is both inside and outside the other operand";

  private Leak() {}

  static List<Flaw> of(List<Patch> group, List<Half> in, List<Half> out) {
    Map<Patch, Boolean> sides = new LinkedHashMap<>();
    in.forEach(half -> sides.put(half.patch(), true));
    List<Flaw> flaws = new ArrayList<>();
    for (Patch patch : out.stream().map(Half::patch).distinct().toList()) {
      if (sides.putIfAbsent(patch, false) != null) {
        flaws.add(within(patch, in, out));
      }
    }
    return flaws.isEmpty() ? between(group, sides) : flaws;
  }

  /** Within one patch, the leak is where the two kinds of sides come nearest. */
  private static Flaw within(Patch patch, List<Half> in, List<Half> out) {
    Point place = patch.somewhere();
    double least = Double.POSITIVE_INFINITY;
    for (Point p : ends(patch, in)) {
      for (Point q : ends(patch, out)) {
        if (p.distance(q) < least) {
          least = p.distance(q);
          place = p;
        }
      }
    }
    return new Flaw(WHAT, place, List.of(patch.sheet().face()));
  }

  private static List<Point> ends(Patch patch, List<Half> halves) {
    List<Point> ends = new ArrayList<>();
    halves.stream()
        .filter(half -> half.patch() == patch)
        .forEach(half -> ends.addAll(List.of(half.from().point(), half.to().point())));
    return ends;
  }

  private static List<Flaw> between(List<Patch> group, Map<Patch, Boolean> sides) {
    Map<Segment, List<Patch>> users = new HashMap<>();
    for (Patch patch : group) {
      patch.halves().stream()
          .filter(half -> !half.segment().isShared())
          .forEach(h -> users.computeIfAbsent(h.segment(), s -> new ArrayList<>(2)).add(patch));
    }
    Deque<Patch> waiting = new ArrayDeque<>(sides.keySet());
    while (true) {
      Patch patch = waiting.remove();
      boolean side = sides.getOrDefault(patch, false);
      for (Half half : patch.halves()) {
        for (Patch other : users.getOrDefault(half.segment(), List.of())) {
          Boolean known = sides.putIfAbsent(other, side);
          if (known == null) {
            waiting.add(other);
          } else if (known != side) {
            List<BrepFace> faces = List.of(patch.sheet().face(), other.sheet().face());
            return List.of(new Flaw(WHAT, half.segment().middle(), faces));
          }
        }
      }
    }
  }
}
