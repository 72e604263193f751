package dev.locus.affine;

import dev.locus.affine.Branches.Branch;
import dev.locus.affine.SequenceJoining.Group;
import dev.locus.cull.Atlas;
import dev.locus.fit.Carrier;
import dev.locus.fit.Fit;
import dev.locus.geometry.Interval;
import dev.locus.job.Job;
import dev.locus.job.OutOfTime;
import dev.locus.result.Contact;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Region;
import dev.locus.result.Unresolved;
import dev.locus.result.Vertex;
import dev.locus.result.VertexKind;
import dev.locus.weld.Node;
import dev.locus.weld.Piece;
import dev.locus.weld.Strand;
import dev.locus.weld.Swap;
import dev.locus.weld.Weld;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Intersects two surfaces to the resolution of a grid. */
public final class AffineIntersector {
  /** The cells across each parameter: the finest resolution of the paper. */
  private static final int CELLS = 2048;

  /** A strip that is wider than this share of the grid holds an area rather than a curve. */
  private static final double WIDEST = 0.25;

  private final Atlas a;
  private final Atlas b;
  private final Carrier onA;
  private final Carrier onB;
  private final Job job;

  private AffineIntersector(Atlas a, Atlas b, Job job) {
    this.a = a;
    this.b = b;
    this.job = job;
    onA = Carrier.of(a);
    onB = Carrier.of(b);
  }

  /** Returns the curves and points that the strips hold. */
  public static Intersection intersect(Atlas a, Atlas b, Job job) {
    try {
      Strips strips = Thinning.thin(strips(a, b, job.stage(0, 0.6)), a, b, job.stage(0.6, 0.8));
      Job rest = job.stage(0.8, 1);
      // The surface with more cells in the strips has the finer grid there, so it orders them.
      return strips.a.size() >= strips.b.size()
          ? new AffineIntersector(a, b, rest).trace(strips)
          : Swap.of(new AffineIntersector(b, a, rest).trace(strips.swapped()));
    } catch (OutOfTime late) {
      List<Unresolved> all = List.of(new AffineIntersector(a, b, job).doubt(OutOfTime.REASON));
      return new Intersection(Guarantee.UNRESOLVED, List.of(), List.of(), List.of(), all);
    }
  }

  /** Returns the enclosing strips. */
  static Strips strips(Atlas a, Atlas b, Job job) {
    return Subdivision.run(
        new GridSurface(a.surface().toNurbs(), CELLS),
        new GridSurface(b.surface().toNurbs(), CELLS),
        job);
  }

  private Intersection trace(Strips strips) {
    SequenceJoining order = new SequenceJoining(strips);
    int across = Math.min(strips.axis(0).cells(strips.level), strips.axis(1).cells(strips.level));
    double resolution = job.tolerance();
    boolean area = false;
    for (Group group : order.groups()) {
      resolution = Math.max(resolution, Branches.reach(strips, group));
      area |= group.width() > WIDEST * across;
    }
    List<Node> points = new ArrayList<>();
    List<Strand> strands = new ArrayList<>();
    for (Branch branch : area ? List.<Branch>of() : Branches.of(strips, order, a, b, job)) {
      List<Sample> samples = branch.samples();
      Node start = node(samples.get(0), branch);
      if (samples.size() == 1) {
        points.add(start);
        continue;
      }
      boolean tangential = 2 * samples.stream().filter(Sample::tangential).count() > samples.size();
      Fit fit = Interpolation.fit(samples, onA, onB, job.tolerance());
      strands.add(
          new Strand(
              fit.edge(
                  0,
                  0,
                  tangential && samples.size() > 2 ? Contact.TANGENTIAL : Contact.TRANSVERSAL),
              start,
              node(samples.get(samples.size() - 1), branch),
              Math.max(job.tolerance(), fit.error())));
    }
    List<Unresolved> doubts =
        area
            ? List.of(doubt("the surfaces stay close over an area, which this method cannot trace"))
            : List.of();
    Piece piece = new Piece(points, strands, List.of(), doubts, true);
    Intersection graph = Weld.join(List.of(piece), Guarantee.RESOLUTION, job.stage(1, 1));
    return new Intersection(
        graph.guarantee(),
        graph.vertices(),
        graph.edges(),
        List.of(),
        doubts,
        OptionalDouble.of(resolution));
  }

  /** Two searches for one singular point agree only to about the root of the tolerance. */
  private Node node(Sample sample, Branch branch) {
    double[] at = sample.parameters();
    VertexKind kind = sample.tangential() ? VertexKind.ISOLATED : VertexKind.BOUNDARY;
    Vertex vertex =
        new Vertex(sample.point(), kind, onA.locate(at[0], at[1]), onB.locate(at[2], at[3]));
    double radius = sample.tangential() ? branch.reach() / 16 : 0;
    return new Node(
        vertex, Math.max(job.tolerance(), radius), Math.max(job.tolerance(), branch.reach()));
  }

  private Unresolved doubt(String reason) {
    return new Unresolved(domain(onA), domain(onB), reason);
  }

  private static Region domain(Carrier carrier) {
    return new Region(0, List.<Interval>of(carrier.domain(0), carrier.domain(1)));
  }
}
