package dev.locus.brep.meet;

import dev.locus.brep.Coedge;
import dev.locus.brep.meet.Candidates.Pair;
import dev.locus.geometry.Point;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Intersects the pairs of faces, in parallel, and adds their sections to the network. */
final class Sections {
  private Sections() {}

  static void find(Network network, Candidates candidates, Segments segments, Job job) {
    Set<Sheet> covered =
        network.sheets.stream().filter(Sections::isCovered).collect(Collectors.toSet());
    Map<Pair<Sheet, Sheet>, List<Node>> nodes = new HashMap<>();
    for (Node node : network.nodes()) {
      if (node.isShared()) {
        Set<Sheet> on = new LinkedHashSet<>(node.within);
        node.rails.forEach(rail -> on.addAll(rail.sheets));
        file(nodes, on, node);
      }
    }
    Map<Pair<Sheet, Sheet>, List<Segment>> shared = new HashMap<>();
    for (Segment segment : network.segments()) {
      if (segment.isShared() && segment.leader() == segment) {
        file(shared, segment.sheets(), segment);
      }
    }
    List<FacePair> pairs = new ArrayList<>();
    for (Pair<Sheet, Sheet> pair : candidates.faces) {
      if (pair.first().coincident.contains(pair.second())) {
        network.solved.add(new Network.Solved(pair.first().face(), pair.second().face(), true, 0));
      } else if (!covered.contains(pair.first()) && !covered.contains(pair.second())) {
        pairs.add(
            new FacePair(
                pair.first(),
                pair.second(),
                nodes.getOrDefault(pair, List.of()),
                shared.getOrDefault(pair, List.of())));
      }
    }
    job.stage(0, 0.8).map(pairs, pair -> pair.intersect(network.memo, job));
    boolean changed = false;
    for (FacePair pair : pairs) {
      changed |= pair.addNodes(network, segments);
    }
    if (changed) {
      segments.cut(job.stage(0.8, 0.8));
    }
    for (List<Segment> found : job.stage(0.8, 1).map(pairs, FacePair::segments)) {
      found.forEach(network::addSection);
    }
    Bridges.of(network, pairs).forEach(network::addSection);
    SelfContacts.find(network, job.stage(1, 1));
    Bundles.bind(
        network.segments().stream().filter(s -> s.from().isShared() && s.to().isShared()).toList(),
        false);
  }

  private static <T> void file(Map<Pair<Sheet, Sheet>, List<T>> table, Set<Sheet> on, T item) {
    for (Sheet first : on) {
      for (Sheet second : on) {
        if (first.operand() < second.operand()) {
          table.computeIfAbsent(new Pair<>(first, second), pair -> new ArrayList<>(2)).add(item);
        }
      }
    }
  }

  /**
   * A face that lies wholly in one of the other operand meets that operand's others at its edges.
   */
  private static boolean isCovered(Sheet sheet) {
    return sheet.coincident.stream().anyMatch(host -> liesIn(sheet, host));
  }

  private static boolean liesIn(Sheet sheet, Sheet host) {
    for (Coedge coedge : sheet.face().coedges()) {
      for (Segment segment : sheet.rail(coedge).segments) {
        if (!segment.isDegenerate() && !segment.sheets().contains(host)) {
          return false;
        }
      }
    }
    if (sheet.imprints.stream()
        .anyMatch(imprint -> imprint.segment().bounds(host) && !isSeam(imprint.segment()))) {
      return false;
    }
    Point uv = sheet.face().loops().isEmpty() ? null : sheet.face().region().sample(0, 0.4871);
    return uv != null
        && host.face()
                .locate(
                    sheet.surface().point(uv), EdgeMeetings.LENIENCE * (sheet.radius + host.radius))
            != null;
  }

  private static boolean isSeam(Segment segment) {
    Rail rail = segment.rail();
    return rail != null && rail.sheets.size() == 1;
  }
}
