package dev.locus.brep.bool;

import dev.locus.brep.FaceRegion;
import dev.locus.brep.meet.Segment;
import dev.locus.brep.meet.Sheet;
import dev.locus.brep.split.Half;
import dev.locus.brep.split.Patch;
import dev.locus.tool.index.Clusters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Joins the kept patches of each face again wherever no other face needs the edge between them. */
final class Regions {
  /** What becomes one face. The outer loop is first, unless the face is as it was. */
  record Region(Sheet sheet, List<List<Half>> loops) {}

  private final List<Patch> patches;
  private final Map<Patch, Integer> numbers = new HashMap<>();
  private final Clusters clusters;
  private final Set<Half> gone = new HashSet<>();

  private Regions(List<Patch> patches) {
    this.patches = patches;
    patches.forEach(patch -> numbers.put(patch, numbers.size()));
    clusters = new Clusters(patches.size());
  }

  static List<Region> of(List<Patch> kept) {
    Regions regions = new Regions(kept);
    regions.cancel();
    return regions.walk();
  }

  private int root(Patch patch) {
    return clusters.find(Objects.requireNonNull(numbers.get(patch)));
  }

  private void cancel() {
    Map<Segment, Integer> uses = new HashMap<>();
    List<Half> between = new ArrayList<>();
    for (Patch patch : patches) {
      for (Half half : patch.halves()) {
        uses.merge(half.segment().leader(), 1, Integer::sum);
        Half twin = half.twin();
        if (twin != null && !half.reversed() && numbers.containsKey(twin.patch())) {
          between.add(half);
        }
      }
    }
    for (int before = -1; before < gone.size(); ) {
      before = gone.size();
      for (Half half : between) {
        Half twin = Objects.requireNonNull(half.twin());
        Segment leader = half.segment().leader();
        if (!gone.contains(half)
            && (root(half.patch()) == root(twin.patch()) || uses.getOrDefault(leader, 0) == 2)) {
          gone.addAll(List.of(half, twin));
          uses.merge(leader, -2, Integer::sum);
          clusters.join(root(half.patch()), root(twin.patch()));
        }
      }
    }
  }

  private List<Region> walk() {
    Map<Integer, Region> regions = new LinkedHashMap<>();
    Set<Half> met = new HashSet<>(gone);
    for (Patch patch : patches) {
      Region region =
          regions.computeIfAbsent(
              root(patch), root -> new Region(patch.sheet(), new ArrayList<>(1)));
      for (Half start : patch.halves()) {
        List<Half> loop = new ArrayList<>();
        Map<Object, Integer> sites = new HashMap<>();
        for (Half half = start; met.add(half); half = after(half)) {
          Integer earlier = sites.put(half.site(), loop.size());
          if (earlier != null) {
            List<Half> closed = loop.subList(earlier, loop.size());
            add(region, new ArrayList<>(closed));
            closed.forEach(h -> sites.remove(h.site()));
            closed.clear();
            sites.put(half.site(), loop.size());
          }
          loop.add(half);
        }
        add(region, loop);
      }
    }
    for (Region region : regions.values()) {
      if (region.loops.size() > 1 && !region.sheet.imprints().isEmpty()) {
        List<Half> outer =
            region.loops.stream().max(Comparator.comparingDouble(FaceRegion::area)).orElseThrow();
        region.loops.remove(outer);
        region.loops.add(0, outer);
      }
    }
    return regions.values().stream().filter(region -> !region.loops.isEmpty()).toList();
  }

  private Half after(Half half) {
    Half next = half.next();
    while (gone.contains(next)) {
      next = Objects.requireNonNull(next.twin()).next();
    }
    return next;
  }

  private static void add(Region region, List<Half> loop) {
    if (loop.stream().anyMatch(half -> !half.segment().isDegenerate())) {
      region.loops.add(loop);
    }
  }
}
