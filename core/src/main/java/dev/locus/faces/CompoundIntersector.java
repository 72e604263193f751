package dev.locus.faces;

import dev.locus.curves.CurveIntersector;
import dev.locus.geometry.Compound;
import dev.locus.geometry.Geometry;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Unresolved;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.job.Job;
import dev.locus.tool.job.OutOfTime;
import dev.locus.weld.Piece;
import dev.locus.weld.Swap;
import dev.locus.weld.Weld;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Intersects inputs of which one at least is a face or a compound. */
public final class CompoundIntersector {
  /** The share of the work that comes before joining, for progress reports. */
  private static final double PAIRS_SHARE = 0.9;

  private record Pair(Part a, Part b) {}

  private record Outcome(Piece piece, OptionalDouble resolution) {}

  private final Solver solver;
  private final boolean self;
  private final Job job;

  private CompoundIntersector(Solver solver, boolean self, Job job) {
    this.solver = solver;
    this.self = self;
    this.job = job;
  }

  /** Intersects each part of one input with each part of another. */
  public static Intersection intersect(Geometry a, Geometry b, Solver solver, Job job) {
    return new CompoundIntersector(solver, false, job).run(parts(a, job), parts(b, job));
  }

  /** Intersects the parts of an input with themselves and each other, but for what they share. */
  public static Intersection selfIntersect(Geometry a, Solver solver, Job job) {
    List<Part> parts = parts(a, job);
    return new CompoundIntersector(solver, true, job).run(parts, parts);
  }

  private static List<Part> parts(Geometry input, Job job) {
    List<Geometry> members = input instanceof Compound all ? all.parts() : List.of(input);
    List<Integer> indices = IntStream.range(0, members.size()).boxed().toList();
    return job.stage(0, 0).map(indices, i -> Part.of(i, members.get(i), job.tolerance()));
  }

  private Intersection run(List<Part> first, List<Part> second) {
    BoxTree tree = BoxTree.of(second.stream().map(Part::box).toList());
    List<Pair> pairs = new ArrayList<>();
    for (Part a : first) {
      for (int other : tree.meeting(Boxes.widened(a.box(), 2 * job.tolerance()))) {
        if (!self || other >= a.index) {
          pairs.add(new Pair(a, second.get(other)));
        }
      }
    }
    Job pairing = job.stage(0, PAIRS_SHARE);
    List<Outcome> outcomes =
        pairs.size() == 1
            ? List.of(solve(pairs.get(0), pairing))
            : pairing.map(pairs, pair -> solve(pair, job.part(job.tolerance())));
    OptionalDouble resolution = outcomes.stream().flatMapToDouble(o -> o.resolution.stream()).max();
    Intersection joined =
        Weld.join(
            outcomes.stream().map(Outcome::piece).toList(),
            resolution.isPresent() ? Guarantee.RESOLUTION : Guarantee.TOLERANCE,
            job.stage(PAIRS_SHARE, 1));
    return new Intersection(
        joined.guarantee(),
        joined.vertices(),
        joined.edges(),
        joined.overlaps(),
        joined.unresolved(),
        resolution);
  }

  private Outcome solve(Pair pair, Job share) {
    Part a = pair.a;
    Part b = pair.b;
    try {
      job.checkpoint();
    } catch (OutOfTime late) {
      Unresolved all = new Unresolved(a.domain(), b.domain(), OutOfTime.REASON);
      return new Outcome(
          new Piece(List.of(), List.of(), List.of(), List.of(all), true), OptionalDouble.empty());
    }
    double tolerance = Math.max(job.tolerance(), a.tolerance() + b.tolerance());
    // Clipping runs past the time limit, so that what was found in time is kept.
    Neighbours neighbours = null;
    if (self && a != b) {
      neighbours = new Neighbours(a, b, job.part(tolerance).withoutLimit());
      tolerance = neighbours.tolerance();
    }
    Intersection whole = whole(a, b, share.withTolerance(tolerance));
    Job clipping = job.part(tolerance).withoutLimit();
    return new Outcome(new Pairing(a, b, neighbours, clipping).clip(whole), whole.resolution());
  }

  private Intersection whole(Part a, Part b, Job at) {
    if (a instanceof CurvePart first) {
      if (b instanceof CurvePart second) {
        return a == b
            ? CurveIntersector.selfIntersect(first.curve, at)
            : CurveIntersector.intersect(first.curve, second.curve, at);
      }
      return CurveIntersector.intersect(first.curve, ((FacePart) b).atlas, at);
    }
    FacePart first = (FacePart) a;
    if (b instanceof FacePart second) {
      return a == b
          ? solver.selfIntersect(first.atlas, at)
          : solver.intersect(first.atlas, second.atlas, at);
    }
    return Swap.of(whole(b, a, at));
  }
}
