package dev.locus.brep.bool;

import dev.locus.brep.BrepEdge;
import dev.locus.brep.BrepFace;
import dev.locus.brep.Coedge;
import dev.locus.brep.CurveMap;
import dev.locus.brep.Lineage;
import dev.locus.brep.SurfaceMap;
import dev.locus.brep.Traces;
import dev.locus.brep.bool.Regions.Region;
import dev.locus.brep.check.Flaw;
import dev.locus.brep.meet.Segment;
import dev.locus.brep.meet.Sheet;
import dev.locus.brep.split.Half;
import dev.locus.brep.split.Patch;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Makes faces of the kept patches. A face that nothing has changed is the operand's own object. */
final class FaceMaker {
  /** A face of the result, with the face that it is from. */
  record Made(BrepFace face, Sheet sheet) {}

  private final Map<Segment, Chain> chains;

  private FaceMaker(Map<Segment, Chain> chains) {
    this.chains = chains;
  }

  /** Returns the faces, and adds to the flaws where their edges cross. */
  static List<Made> of(List<Patch> kept, Lineage lineage, List<Flaw> flaws, Job job) {
    List<Region> regions = Regions.of(kept);
    List<Segment> used = new ArrayList<>();
    regions.forEach(r -> r.loops().forEach(loop -> loop.forEach(half -> used.add(half.segment()))));
    FaceMaker maker = new FaceMaker(Chain.of(used));
    List<List<List<Use>>> uses = job.map(regions, region -> maker.uses(region, job));
    EdgeMaker edges = new EdgeMaker();
    for (int i = 0; i < regions.size(); i++) {
      SurfaceMap surface = regions.get(i).sheet().surface();
      uses.get(i).stream()
          .flatMap(List::stream)
          .filter(use -> use.isNew())
          .forEach(use -> edges.addTrace(use.chain(), use.trace(), surface, use.gap()));
    }
    List<Integer> indices = IntStream.range(0, regions.size()).boxed().toList();
    List<Corners.Found> corners =
        job.stage(1, 1).map(indices, i -> Corners.of(uses.get(i), regions.get(i).sheet().face()));
    for (int i : indices) {
      List<BrepFace> source = List.of(regions.get(i).sheet().face());
      corners.get(i).reaches().forEach(r -> edges.addEnd(r.node(), r.point()));
      corners
          .get(i)
          .crossings()
          .forEach(p -> flaws.add(new Flaw("two edges of the result cross", p, source)));
    }
    edges.make(new LinkedHashSet<>(maker.chains.values()));
    List<Made> faces = new ArrayList<>();
    for (int i = 0; i < regions.size(); i++) {
      faces.add(
          new Made(
              face(regions.get(i).sheet().face(), uses.get(i), edges), regions.get(i).sheet()));
    }
    for (int i = 0; i < regions.size(); i++) {
      lineage.put(faces.get(i).face().identity(), Parents.of(regions.get(i)));
    }
    for (Chain chain : maker.chains.values()) {
      lineage.put(edges.edge(chain), Parents.of(chain));
      lineage.put(edges.vertex(chain.from()), chain.from().vertices());
      lineage.put(edges.vertex(chain.to()), chain.to().vertices());
    }
    return faces;
  }

  private Chain chain(Half half) {
    return Objects.requireNonNull(chains.get(half.segment().leader()));
  }

  private List<List<Use>> uses(Region region, Job job) {
    job.checkpoint();
    SurfaceMap surface = region.sheet().surface();
    List<List<Use>> loops = region.loops().stream().map(loop -> uses(loop, surface)).toList();
    loops.forEach(loop -> LoopGaps.close(loop, surface));
    Cusps.open(loops, surface);
    return loops;
  }

  private List<Use> uses(List<Half> loop, SurfaceMap surface) {
    int start = 0;
    while (start < loop.size() - 1 && !opensChain(loop.get(start))) {
      start++;
    }
    List<Use> uses = new ArrayList<>();
    for (int i = 0; i < loop.size(); i += chain(loop.get((start + i) % loop.size())).size()) {
      uses.add(use(loop.get((start + i) % loop.size()), surface));
    }
    return uses;
  }

  private boolean isReversed(Half half) {
    return half.reversed() != chain(half).isOpposedBy(half.segment());
  }

  private boolean opensChain(Half half) {
    return half.from() == (isReversed(half) ? chain(half).to() : chain(half).from());
  }

  private Use use(Half half, SurfaceMap surface) {
    Chain chain = chain(half);
    CurveMap curve = chain.curve();
    Coedge source = half.source();
    if (source != null && chain.isWhole() && source.edge() == chain.source()) {
      return new Use(chain, source.reversed(), source.trace(), -1);
    }
    CurveMap trace = half.trace();
    if (chain.size() > 1 || !chain.isMadeOf(half.segment())) {
      double middle = half.parameter(0.5);
      trace =
          half.patch()
              .sheet()
              .trace(
                  curve,
                  chain.from(),
                  chain.to(),
                  curve.nearest(half.segment().middle()),
                  trace.point(middle));
    }
    return new Use(chain, isReversed(half), trace, Traces.gap(curve, trace, surface));
  }

  private static BrepFace face(BrepFace source, List<List<Use>> uses, EdgeMaker edges) {
    List<List<Coedge>> loops = new ArrayList<>();
    boolean same = true;
    int count = 0;
    for (List<Use> loop : uses) {
      List<Coedge> coedges = new ArrayList<>();
      for (Use use : loop) {
        BrepEdge edge = edges.edge(use.chain());
        coedges.add(new Coedge(edge, use.reversed(), use.trace()));
        same &= !use.isNew() && edge == use.chain().source();
      }
      count += coedges.size();
      loops.add(coedges);
    }
    return same && count == source.coedges().size()
        ? source
        : new BrepFace(
            source.support(), loops, BrepFace.Marks.NONE, source.tolerance(), source.isReversed());
  }
}
