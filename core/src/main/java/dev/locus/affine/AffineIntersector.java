package dev.locus.affine;

import dev.locus.affine.Branches.Branch;
import dev.locus.affine.SequenceJoining.Group;
import dev.locus.affine.device.Backend;
import dev.locus.result.Contact;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Region;
import dev.locus.result.Unresolved;
import dev.locus.result.Vertex;
import dev.locus.result.VertexKind;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.fit.Carrier;
import dev.locus.tool.fit.Fit;
import dev.locus.tool.job.Job;
import dev.locus.tool.job.OutOfTime;
import dev.locus.weld.Node;
import dev.locus.weld.Piece;
import dev.locus.weld.Strand;
import dev.locus.weld.Swap;
import dev.locus.weld.Weld;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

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

  /**
   * Returns the curves and points that the strips hold.
   *
   * @param device where the strips are found; null for the processor
   */
  public static Intersection intersect(Atlas a, Atlas b, @Nullable Backend device, Job job) {
    try {
      Strips strips =
          Thinning.thin(strips(a, b, device, job.stage(0, 0.6)), a, b, job.stage(0.6, 0.8));
      Job rest = job.stage(0.8, 1);
      // The surface with more cells in the strips has the finer grid there, so it orders them.
      return strips.a.size() >= strips.b.size()
          ? new AffineIntersector(a, b, rest).trace(strips)
          : Swap.of(new AffineIntersector(b, a, rest).trace(strips.swapped()));
    } catch (OutOfTime late) {
      return new AffineIntersector(a, b, job).failure(OutOfTime.REASON);
    }
  }

  /** Returns the enclosing strips. */
  static Strips strips(Atlas a, Atlas b, @Nullable Backend device, Job job) {
    return Subdivision.run(a.surface().toNurbs(), b.surface().toNurbs(), CELLS, device, job);
  }

  private Intersection trace(Strips strips) {
    SequenceJoining order = new SequenceJoining(strips);
    int across = Math.min(strips.axis(0).cells(strips.level), strips.axis(1).cells(strips.level));
    double resolution = job.tolerance();
    for (Group group : order.groups()) {
      resolution = Math.max(resolution, Branches.reach(strips, group));
      if (group.width() > WIDEST * across) {
        return failure("the surfaces stay close over an area, which this method cannot trace");
      }
    }
    List<Node> points = new ArrayList<>();
    List<Strand> strands = new ArrayList<>();
    for (Branch branch : Branches.of(strips, order, a, b, job)) {
      if (branch.samples().size() == 1) {
        points.add(node(branch.samples().get(0), branch));
      } else {
        strands.add(strand(branch));
      }
    }
    List<Vertex> onSides = new ArrayList<>(Sides.meet(a, b, job));
    Sides.meet(b, a, job).forEach(vertex -> onSides.add(Swap.of(vertex)));
    for (Vertex vertex : onSides) {
      Node node = new Node(vertex, job.tolerance(), resolution);
      if (points.stream()
          .noneMatch(other -> other.point().distance(vertex.point()) <= node.reach())) {
        points.add(node);
      }
    }
    Piece piece = new Piece(points, strands, List.of(), List.of(), false);
    Intersection graph = Weld.join(List.of(piece), Guarantee.RESOLUTION, job.stage(1, 1));
    return new Intersection(
        Guarantee.RESOLUTION,
        graph.vertices(),
        graph.edges(),
        List.of(),
        List.of(),
        OptionalDouble.of(resolution));
  }

  private Strand strand(Branch branch) {
    List<Sample> samples = branch.samples();
    long parallel = samples.stream().filter(Sample::tangential).count();
    boolean tangential = samples.size() > 2 && 2 * parallel > samples.size();
    Fit fit = Interpolation.fit(samples, onA, onB, job.tolerance());
    return new Strand(
        fit.edge(0, 0, tangential ? Contact.TANGENTIAL : Contact.TRANSVERSAL),
        node(samples.get(0), branch),
        node(samples.get(samples.size() - 1), branch),
        job.tolerance());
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

  private Intersection failure(String reason) {
    List<Unresolved> all = List.of(new Unresolved(domain(onA), domain(onB), reason));
    return new Intersection(Guarantee.UNRESOLVED, List.of(), List.of(), List.of(), all);
  }

  private static Region domain(Carrier carrier) {
    return new Region(0, List.of(carrier.domain(0), carrier.domain(1)));
  }
}
