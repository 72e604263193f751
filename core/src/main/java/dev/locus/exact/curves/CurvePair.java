package dev.locus.exact.curves;

import dev.locus.exact.algebra.AlgebraicPoint;
import dev.locus.exact.algebra.Attempt;
import dev.locus.exact.algebra.Effort;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.clip.Clipping;
import dev.locus.exact.graph.Course;
import dev.locus.exact.graph.Follower;
import dev.locus.exact.graph.Operand;
import dev.locus.exact.graph.Partition;
import dev.locus.exact.graph.Place;
import dev.locus.exact.graph.Proof;
import dev.locus.exact.graph.Spot;
import dev.locus.exact.graph.Strand;
import dev.locus.exact.graph.Trail;
import dev.locus.exact.implicit.Inversion;
import dev.locus.exact.implicit.Sheets;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.Candidates;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.geometry.Interval;
import dev.locus.result.Contact;
import dev.locus.result.Intersection;
import dev.locus.result.Region;
import dev.locus.result.Unresolved;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Intersects a curve with a curve or a surface by algebra. */
public final class CurvePair {
  private final Operand curve;
  private final Operand other;
  private final Job job;
  private final List<Unresolved> unresolved = new ArrayList<>();
  private final Partition<Span.Node> points = new Partition<>();

  private CurvePair(Operand curve, Operand other, Job job) {
    this.curve = curve;
    this.other = other;
    this.job = job;
  }

  /**
   * Returns the intersection, with the curve as the first input.
   *
   * @param partners for each span of the curve, the other input's patches that it may meet
   */
  public static Intersection intersect(
      Operand curve, Operand other, Map<Integer, List<Integer>> partners, Job job) {
    return new CurvePair(curve, other, job).run(partners);
  }

  private Intersection run(Map<Integer, List<Integer>> partners) {
    List<Span> spans = spans(partners);
    List<Span.Node> nodes = spans.stream().flatMap(span -> span.nodes.stream()).toList();
    List<Box> boxes =
        nodes.stream()
            .map(node -> Effort.apart(() -> Box.of(node.span().patch.enclose(node.at()))))
            .toList();
    for (int[] pair : Candidates.pairs(boxes, boxes)) {
      if (pair[0] < pair[1]
          && Effort.apart(() -> coincide(nodes.get(pair[0]), nodes.get(pair[1])))) {
        points.merge(nodes.get(pair[0]), nodes.get(pair[1]));
      }
    }
    List<Span.Stretch> stretches = spans.stream().flatMap(span -> span.stretches.stream()).toList();
    for (int[] pair :
        Candidates.pairs(
            boxes, stretches.stream().map(s -> s.from().span().patch.box()).toList())) {
      Span.Node node = nodes.get(pair[0]);
      if (Effort.apart(() -> isInside(node.span(), node.at(), stretches.get(pair[1])))) {
        throw new Undecided(
            "a curve runs twice along an arc, and the two runs are cut differently");
      }
    }
    Map<Span.Node, Integer> numbers = new HashMap<>();
    Map<List<Integer>, List<Span.Stretch>> between = new HashMap<>();
    List<Strand> strands = new ArrayList<>();
    for (Span.Stretch stretch : stretches) {
      int from = numbers.computeIfAbsent(points.find(stretch.from()), node -> numbers.size());
      int to = numbers.computeIfAbsent(points.find(stretch.to()), node -> numbers.size());
      List<Span.Stretch> parallel =
          between.computeIfAbsent(
              List.of(Math.min(from, to), Math.max(from, to)), key -> new ArrayList<>());
      // Arcs are cut where they meet, so two that share an inner point are the same.
      if (parallel.stream()
          .noneMatch(
              kept ->
                  Effort.apart(() -> isInside(stretch.from().span(), stretch.sample(), kept)))) {
        parallel.add(stretch);
        Course course = StretchCourse.of(stretch, List.of(curve.grid(), other.grid()));
        strands.add(new Strand(from, to, trail(stretch), course, Contact.TANGENTIAL, -1));
      }
    }
    List<Proof.Lone> isolated =
        nodes.stream()
            .map(points::find)
            .distinct()
            .filter(node -> !numbers.containsKey(node))
            .map(node -> new Proof.Lone(spot(node), boxes.get(nodes.indexOf(node))))
            .toList();
    Map<Integer, Box> ends = new TreeMap<>();
    numbers.forEach((node, number) -> ends.put(number, boxes.get(nodes.indexOf(node))));
    return Clipping.ofSolved(
        new Proof(curve, other, strands, ends, isolated, List.of(), unresolved),
        partners,
        job.stage(0.8, 1));
  }

  private List<Span> spans(Map<Integer, List<Integer>> partners) {
    PatchGrid grid = curve.grid();
    Sheets sheets = new Sheets(other.grid(), other.flatLoops(), job);
    Sheets own = new Sheets(grid, List.of(), job);
    Map<Integer, List<Integer>> relatives = new HashMap<>();
    for (int[] pair : Candidates.pairs(grid.boxes(), grid.boxes())) {
      if (partners.containsKey(pair[1])) {
        relatives.computeIfAbsent(pair[0], key -> new ArrayList<>()).add(pair[1]);
      }
    }
    List<Span> spans = new ArrayList<>();
    Attempt.each(
            job.stage(0, 0.8),
            List.copyOf(partners.keySet()),
            index ->
                new Span(
                    index,
                    grid.patch(index),
                    sheets.of(partners.getOrDefault(index, List.of())),
                    own.of(relatives.getOrDefault(index, List.of()))))
        .forEach(
            (index, attempt) -> {
              if (attempt.value() != null) {
                spans.add(attempt.value());
              } else {
                Region there = other.grid().region(partners.getOrDefault(index, List.of()));
                unresolved.add(new Unresolved(grid.region(index), there, attempt.reason()));
              }
            });
    return spans;
  }

  private static boolean coincide(Span.Node a, Span.Node b) {
    AlgebraicPoint both = a.at().with(b.at());
    return RationalPatch.coincidence(
            a.span().patch.coordinates(), b.span().patch.coordinates(Poly.variable(1), Poly.ZERO))
        .stream()
        .allMatch(both::isRootOf);
  }

  /** Returns whether the image of a parameter on a span is an inner point of an arc. */
  private static boolean isInside(Span span, AlgebraicPoint at, Span.Stretch arc) {
    return Inversion.onCurve(arc.from().span().patch, span.patch, at).stream()
        .anyMatch(
            t ->
                t.compareLast(at.with(arc.from().at())) > 0
                    && t.compareLast(at.with(arc.to().at())) < 0);
  }

  private Trail trail(Span.Stretch stretch) {
    Interval range = new Interval(stretch.from().at().toDouble(), stretch.to().at().toDouble());
    return new Follower(
        curve.grid(),
        stretch.from().span().index,
        List.<Follower.Path>of(x -> new double[] {range.at(x), 0}),
        other.grid(),
        stretch.sheet().index());
  }

  private Spot spot(Span.Node node) {
    Place place = new Place(curve.grid(), node.span().index, node.at().toDouble(), 0);
    return new Spot(place, Place.of(other.grid(), node.sheet().index(), place.point()));
  }
}
