package dev.locus.brep.bool;

import dev.locus.brep.BrepEdge;
import dev.locus.brep.bool.Regions.Region;
import dev.locus.brep.meet.Rail;
import dev.locus.brep.meet.Segment;
import dev.locus.brep.meet.Sheet;
import dev.locus.brep.split.Patch;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** What of the operands holds the whole of an edge or a face to be. */
final class Parents {
  private Parents() {}

  static List<BrepEdge> of(Chain chain) {
    List<Rail> rails =
        chain.segments().stream().map(Segment::rail).filter(Objects::nonNull).toList();
    return rails.stream()
        .distinct()
        .filter(rail -> rails.stream().filter(rail::equals).count() >= chain.size())
        .map(Rail::edge)
        .toList();
  }

  static List<Object> of(Region region) {
    Set<Patch> patches =
        region.loops().stream()
            .flatMap(List::stream)
            .map(half -> half.patch())
            .collect(Collectors.toSet());
    Sheet twin = patches.iterator().next().twin();
    Object own = region.sheet().face().identity();
    return twin != null && patches.stream().allMatch(patch -> patch.twin() == twin)
        ? List.of(own, twin.face().identity())
        : List.of(own);
  }
}
