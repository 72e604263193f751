package dev.locus.exact.space;

import dev.locus.exact.algebra.Attempt;
import dev.locus.exact.algebra.Effort;
import dev.locus.exact.clip.Clipping;
import dev.locus.exact.embedding.Injectivity;
import dev.locus.exact.graph.Follower;
import dev.locus.exact.graph.Operand;
import dev.locus.exact.graph.Place;
import dev.locus.exact.graph.Proof;
import dev.locus.exact.graph.Spot;
import dev.locus.exact.graph.Strand;
import dev.locus.exact.graph.Trail;
import dev.locus.exact.implicit.Fence;
import dev.locus.exact.implicit.Sheets;
import dev.locus.exact.outline.Outline;
import dev.locus.exact.patch.Box;
import dev.locus.exact.shape.Surfaces;
import dev.locus.result.Contact;
import dev.locus.result.Intersection;
import dev.locus.result.Unresolved;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Intersects two surfaces exactly, in the parameters of the first. */
public final class SurfacePair {
  /** The most terms of φ: bidegree (35, 35). Yang's Example 2 has (27, 24). */
  public static final int LARGEST_PHI = 36 * 36;

  private final Operand domain;
  private final Operand implicit;

  private final List<Unresolved> unresolved = new ArrayList<>();

  private SurfacePair(Operand domain, Operand implicit) {
    this.domain = domain;
    this.implicit = implicit;
  }

  /**
   * Returns the intersection, with the domain surface as the first input.
   *
   * @param partners for each patch of the domain surface, the other's patches that it may meet
   */
  public static Intersection intersect(
      Operand domain, Operand implicit, Map<Integer, List<Integer>> partners, Job job) {
    SurfacePair pair = new SurfacePair(domain, implicit);
    Map<Integer, Chart> charts = pair.charts(partners, job.stage(0, 0.7));
    // What was proved in time is kept, so putting it together has a little time of its own.
    Job finishing = job.withGrace().stage(0.7, 1);
    return Effort.metered(finishing, () -> pair.finish(charts, partners, finishing));
  }

  private Intersection finish(
      Map<Integer, Chart> charts, Map<Integer, List<Integer>> partners, Job job) {
    Stitching complex = new Stitching(domain.grid(), charts);
    List<Sector> sectors =
        charts.values().stream().flatMap(chart -> chart.sectors.stream()).toList();
    if (!complex.edges.isEmpty() || !sectors.isEmpty() || complex.isolated.size() > 1) {
      List<Integer> failures =
          Injectivity.failures(
              domain.grid(),
              charts.values().stream()
                  .map(chart -> Effort.apart(() -> Coverage.of(chart, complex.isolated)))
                  .toList());
      if (!failures.isEmpty()) {
        report(failures, partners, "a surface is singular or meets itself on the intersection");
      }
    }
    List<Sector> overlaps = sectors.stream().map(complex.regions::find).distinct().toList();
    List<Trail> trails =
        job.stage(0, 0.3).map(complex.edges, link -> Effort.metered(job, () -> trail(link)));
    Map<Site, Integer> nodes = new HashMap<>();
    List<Strand> strands = new ArrayList<>();
    for (Link link : complex.edges) {
      strands.add(
          new Strand(
              nodes.computeIfAbsent(complex.sites.find(link.from()), site -> nodes.size()),
              nodes.computeIfAbsent(complex.sites.find(link.to()), site -> nodes.size()),
              trails.get(strands.size()),
              new LinkCourse(link.course(), List.of(domain.grid(), implicit.grid())),
              link.tangent() ? Contact.TANGENTIAL : Contact.TRANSVERSAL,
              link.sectors().isEmpty()
                  ? -1
                  : overlaps.indexOf(complex.regions.find(link.sectors().get(0)))));
    }
    Map<Integer, Box> boxes = new TreeMap<>();
    nodes.forEach((site, node) -> boxes.put(node, Effort.apart(site::box)));
    Proof proof =
        new Proof(
            domain,
            implicit,
            strands,
            boxes,
            complex.isolated.stream().map(site -> new Proof.Lone(spot(site), site.box())).toList(),
            overlaps.stream().map(sector -> sector.sameSense).toList(),
            unresolved);
    return Clipping.ofSolved(proof, partners, job.stage(0.3, 1));
  }

  private Map<Integer, Chart> charts(Map<Integer, List<Integer>> partners, Job job) {
    Sheets sheets = new Sheets(implicit.grid(), implicit.flatLoops(), job);
    Outline outline = domain.outline();
    Fence fence = outline != null && outline.isAlgebraic() ? new Fence(outline.own()) : null;
    Map<Integer, Chart> charts = new TreeMap<>();
    Attempt.each(
            job,
            List.copyOf(partners.keySet()),
            index ->
                new Chart(
                    index,
                    domain.grid().patch(index),
                    new Trims(fence, Surfaces.flat(domain.grid().region(index).ranges())),
                    sheets.of(partners.getOrDefault(index, List.of()))))
        .forEach(
            (index, attempt) -> {
              if (attempt.value() != null) {
                charts.put(index, attempt.value());
              } else {
                report(List.of(index), partners, attempt.reason());
              }
            });
    return charts;
  }

  private void report(List<Integer> patches, Map<Integer, List<Integer>> partners, String reason) {
    List<Integer> others =
        patches.stream()
            .flatMap(index -> Objects.requireNonNull(partners.get(index)).stream())
            .toList();
    unresolved.add(
        new Unresolved(domain.grid().region(patches), implicit.grid().region(others), reason));
  }

  private Trail trail(Link link) {
    Link.Course course = link.course();
    return new Follower(
        domain.grid(),
        course.chart().index,
        Branch.along(course),
        implicit.grid(),
        link.holder().index());
  }

  private Spot spot(Site site) {
    Place place = new Place(domain.grid(), site.chart.index, site.s.toDouble(), site.t.toDouble());
    return new Spot(
        place,
        Place.of(implicit.grid(), Objects.requireNonNull(site.sheet).index(), place.point()));
  }
}
