package dev.locus.brep.bool;

import dev.locus.brep.BrepFace;
import dev.locus.brep.Coedge;
import dev.locus.brep.CurveMap;
import dev.locus.brep.Member;
import dev.locus.brep.Model;
import dev.locus.brep.Traces;
import dev.locus.brep.Wire;
import dev.locus.brep.meet.Imprint;
import dev.locus.brep.meet.Network;
import dev.locus.brep.meet.Node;
import dev.locus.brep.meet.Rail;
import dev.locus.brep.meet.Segment;
import dev.locus.brep.meet.Sheet;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes the edges and vertices that lie on both operands, each edge with a trace on its faces. */
final class SectionMaker {
  private SectionMaker() {}

  static Built of(Network network) {
    List<Segment> shared = network.segments().stream().filter(Segment::isShared).toList();
    Map<Chain, Map<Sheet, CurveMap>> traces = new LinkedHashMap<>();
    Chain.of(shared).values().forEach(chain -> traces.computeIfAbsent(chain, SectionMaker::traces));
    EdgeMaker edges = new EdgeMaker();
    traces.forEach(
        (chain, own) ->
            own.forEach(
                (sheet, trace) ->
                    edges.addTrace(
                        chain,
                        trace,
                        sheet.surface(),
                        Traces.gap(chain.curve(), trace, sheet.surface()))));
    edges.make(traces.keySet());
    List<Member> members = new ArrayList<>();
    Map<Object, List<BrepFace>> origins = new LinkedHashMap<>();
    traces.forEach(
        (chain, own) -> {
          List<Wire.Trace> list = new ArrayList<>();
          own.forEach((sheet, trace) -> list.add(new Wire.Trace(sheet.face().support(), trace)));
          members.add(Wire.of(edges.edge(chain), list));
          origins.put(edges.edge(chain), own.keySet().stream().map(Sheet::face).toList());
        });
    Set<Node> used = new HashSet<>();
    shared.forEach(segment -> used.addAll(List.of(segment.from(), segment.to())));
    network.nodes().stream()
        .filter(node -> node.isShared() && !used.contains(node))
        .forEach(node -> members.add(edges.vertex(node)));
    return new Built(new Model(members, true), origins);
  }

  private static Map<Sheet, CurveMap> traces(Chain chain) {
    Map<Sheet, CurveMap> traces = new LinkedHashMap<>();
    for (Segment segment : chain.segments()) {
      double middle = segment.curve().range().at(0.5);
      Rail rail = segment.rail();
      for (Sheet sheet : rail == null ? List.<Sheet>of() : rail.sheets()) {
        Coedge coedge =
            sheet.face().coedges().stream()
                .filter(c -> sheet.rail(c) == rail)
                .findFirst()
                .orElseThrow();
        boolean own = chain.isWhole() && chain.isMadeOf(segment);
        traces.computeIfAbsent(
            sheet,
            s -> own ? coedge.trace() : trace(chain, segment, s, coedge.trace().point(middle)));
      }
      for (Imprint imprint : segment.imprints()) {
        CurveMap found = imprint.trace().get();
        boolean own = chain.size() == 1 && chain.isMadeOf(segment);
        traces.computeIfAbsent(
            imprint.sheet(), s -> own ? found : trace(chain, segment, s, found.point(middle)));
      }
    }
    return traces;
  }

  private static CurveMap trace(Chain chain, Segment segment, Sheet sheet, Point atMiddle) {
    return sheet.trace(
        chain.curve(), chain.from(), chain.to(), chain.curve().nearest(segment.middle()), atMiddle);
  }
}
