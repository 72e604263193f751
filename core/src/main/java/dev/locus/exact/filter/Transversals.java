package dev.locus.exact.filter;

import dev.locus.exact.algebra.Effort;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.graph.Operand;
import dev.locus.exact.graph.Place;
import dev.locus.exact.graph.Proof;
import dev.locus.exact.graph.Spot;
import dev.locus.exact.graph.Strand;
import dev.locus.exact.graph.Trail;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.patch.Side;
import dev.locus.geometry.Interval;
import dev.locus.result.Contact;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The filter for two surfaces. */
public final class Transversals {
  /** Two patches, by their numbers. */
  private record Pair(int a, int b) {
    int patch(int parameter) {
      return parameter < 2 ? a : b;
    }
  }

  /** Where one parameter of a pair of patches is 0 or 1. */
  private record Wall(Pair pair, int parameter, boolean high) {}

  private final Operand a;
  private final Operand b;

  private Transversals(Operand a, Operand b) {
    this.a = a;
    this.b = b;
  }

  /**
   * Returns the intersection without regard to trims, or throws {@link Undecided}.
   *
   * @param partners for each patch of the first surface, the other's patches that it may meet
   */
  public static Proof prove(Operand a, Operand b, Map<Integer, List<Integer>> partners, Job job) {
    List<Pair> pairs = new ArrayList<>();
    partners.forEach((i, all) -> all.forEach(j -> pairs.add(new Pair(i, j))));
    return new Transversals(a, b).run(pairs, job);
  }

  private Proof run(List<Pair> pairs, Job job) {
    List<Wall> walls =
        pairs.stream().flatMap(Transversals::walls).map(this::shared).distinct().toList();
    List<List<Crossing>> found =
        job.stage(0, 0.5).map(walls, wall -> Effort.metered(job, () -> solve(wall)));
    Map<Wall, List<Crossing>> crossings = new HashMap<>();
    IntStream.range(0, walls.size()).forEach(k -> crossings.put(walls.get(k), found.get(k)));
    List<List<Leg>> legs =
        job.stage(0.5, 1)
            .map(
                pairs,
                pair -> Effort.metered(job, () -> Leg.in(cube(pair), ends(pair, crossings))));
    List<Overpasses.Part> parts = new ArrayList<>();
    for (int k = 0; k < pairs.size(); k++) {
      int[] patches = {pairs.get(k).a, pairs.get(k).b};
      legs.get(k).forEach(leg -> parts.add(new Overpasses.Part(leg, patches, null)));
    }
    Overpasses.find(List.of(a.grid(), b.grid()), parts);
    Map<Crossing, Integer> nodes = new HashMap<>();
    List<Strand> strands = new ArrayList<>();
    for (Overpasses.Part part : parts) {
      int from = nodes.computeIfAbsent(part.leg.from().crossing, key -> nodes.size());
      int driver = part.leg.driver();
      Overpasses.Pass start = new Overpasses.Pass(from, part.leg.from().enclose(driver), 0);
      for (Overpasses.Pass pass : part.passes) {
        strands.add(strand(part, start, pass));
        start = pass;
      }
      int to = nodes.computeIfAbsent(part.leg.to().crossing, key -> nodes.size());
      strands.add(strand(part, start, new Overpasses.Pass(to, part.leg.to().enclose(driver), 1)));
    }
    return new Proof(a, b, strands, Map.of(), List.of(), List.of(), List.of());
  }

  private PatchGrid grid(int parameter) {
    return (parameter < 2 ? a : b).grid();
  }

  private Cube cube(Pair pair) {
    return new Cube(a.grid().net(pair.a), b.grid().net(pair.b));
  }

  private static Stream<Wall> walls(Pair pair) {
    return IntStream.range(0, 8).mapToObj(k -> new Wall(pair, k / 2, k % 2 == 1));
  }

  /** Names a wall that two pairs share, at a knot or an exact seam, in the same way for both. */
  private Wall shared(Wall wall) {
    int k = wall.parameter;
    int before = wall.high ? -1 : grid(k).neighbour(wall.pair.patch(k), Side.of(k % 2, false));
    return before < 0
        ? wall
        : new Wall(k < 2 ? new Pair(before, wall.pair.b) : new Pair(wall.pair.a, before), k, true);
  }

  private List<Crossing> solve(Wall wall) {
    return Crossing.on(cube(wall.pair).face(wall.parameter, wall.high), wall.parameter);
  }

  private List<Leg.End> ends(Pair pair, Map<Wall, List<Crossing>> crossings) {
    List<Leg.End> ends = new ArrayList<>();
    for (Wall wall : walls(pair).toList()) {
      for (Crossing crossing : Objects.requireNonNull(crossings.get(shared(wall)))) {
        double[] at = crossing.at.clone();
        at[wall.parameter] = wall.high ? 1 : 0;
        ends.add(new Leg.End(crossing, at));
      }
    }
    return ends;
  }

  private Strand strand(Overpasses.Part part, Overpasses.Pass from, Overpasses.Pass to) {
    Interval shares = new Interval(from.share(), to.share());
    Trail trail =
        share -> {
          double[] x = part.leg.at(shares.at(share));
          return new Spot(
              new Place(a.grid(), part.patches[0], x[0], x[1]),
              new Place(b.grid(), part.patches[1], x[2], x[3]));
        };
    List<Integer> patches = List.of(part.patches[0], part.patches[1]);
    LegCourse course = new LegCourse(part.leg, patches, from.driver(), to.driver());
    return new Strand(from.node(), to.node(), trail, course, Contact.TRANSVERSAL, -1);
  }
}
