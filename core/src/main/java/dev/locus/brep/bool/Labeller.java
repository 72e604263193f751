package dev.locus.brep.bool;

import dev.locus.brep.Lazy;
import dev.locus.brep.SurfaceMap;
import dev.locus.brep.check.Flaw;
import dev.locus.brep.measure.Locator;
import dev.locus.brep.measure.Locator.Place;
import dev.locus.brep.meet.Imprint;
import dev.locus.brep.meet.Segment;
import dev.locus.brep.meet.Sheet;
import dev.locus.brep.numeric.Vectors;
import dev.locus.brep.split.Half;
import dev.locus.brep.split.Patch;
import dev.locus.geometry.Point;
import dev.locus.tool.index.Clusters;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Labels the patches. Those that hang together across edges which the other operand does not reach
 * have one label. Every segment at which they cross a face of the other says what it is, and all
 * must agree. A line is cast only for a group that nothing crosses plainly.
 */
final class Labeller {
  /** At a smaller sine, or on a segment of fewer radii, the errors of the faces could decide. */
  private static final double LEAST_SINE = 0.05;

  private static final double LEAST_RADII = 20;

  /** A patch is on one side of a face once it is this many radii from it. */
  private static final double CLEAR_RADII = 2;

  /** Of a group, at most this many points are tried. */
  private static final int MOST_POINTS = 24;

  private record Verdict(@Nullable Label label, List<Flaw> flaws) {}

  private final List<Lazy<Locator>> locators;
  private final Job job;

  private Labeller(List<Lazy<Locator>> locators, Job job) {
    this.locators = locators;
    this.job = job;
  }

  /** Returns the labels, and adds to the flaws where there is none. */
  static Map<Patch, Label> label(
      List<Patch> patches, List<Lazy<Locator>> locators, List<Flaw> flaws, Job job) {
    Map<Patch, Label> labels = Twins.of(patches);
    Clusters clusters = new Clusters(patches.size());
    Map<Segment, Integer> firstUser = new HashMap<>();
    for (int i = 0; i < patches.size(); i++) {
      for (Half half : patches.get(i).halves()) {
        Integer other =
            half.segment().isShared() || labels.containsKey(half.patch())
                ? null
                : firstUser.putIfAbsent(half.segment(), i);
        clusters.join(i, other == null ? i : other);
      }
    }
    Map<Integer, List<Patch>> byRoot = new LinkedHashMap<>();
    for (int i = 0; i < patches.size(); i++) {
      if (!labels.containsKey(patches.get(i))) {
        byRoot.computeIfAbsent(clusters.find(i), root -> new ArrayList<>()).add(patches.get(i));
      }
    }
    List<List<Patch>> groups = List.copyOf(byRoot.values());
    List<Verdict> verdicts = job.map(groups, new Labeller(locators, job)::verdict);
    for (int i = 0; i < groups.size(); i++) {
      Label label = verdicts.get(i).label;
      flaws.addAll(verdicts.get(i).flaws);
      if (label != null) {
        groups.get(i).forEach(patch -> labels.put(patch, label));
      }
    }
    return labels;
  }

  private Verdict verdict(List<Patch> group) {
    job.checkpoint();
    List<Half> in = new ArrayList<>();
    List<Half> out = new ArrayList<>();
    for (Patch patch : group) {
      for (Half half : patch.halves()) {
        double sine = crossing(half);
        if (Math.abs(sine) >= LEAST_SINE) {
          (sine < 0 ? in : out).add(half);
        }
      }
    }
    if (!in.isEmpty() && !out.isEmpty()) {
      in.removeIf(Labeller::isShallow);
      out.removeIf(Labeller::isShallow);
    }
    if (in.isEmpty() && out.isEmpty()) {
      return cast(group);
    }
    if (in.isEmpty() || out.isEmpty()) {
      return new Verdict(in.isEmpty() ? Label.OUT : Label.IN, List.of());
    }
    return new Verdict(null, Leak.of(group, in, out));
  }

  /** A patch that ends before it is clear of a segment's errors says nothing about its side. */
  private static boolean isShallow(Half half) {
    Segment segment = half.segment();
    SurfaceMap surface = half.patch().sheet().surface();
    double t = half.parameter(0.5);
    Point uv = half.trace().point(t);
    double radius = Math.max(segment.from().radius(), segment.to().radius());
    double step = CLEAR_RADII * Math.max(segment.radius(), radius) / Math.abs(crossing(half));
    Point clear = surface.point(uv).plus(inward(half, t).times(step));
    return !half.patch().region().contains(surface.foot(clear, uv));
  }

  private static Point inward(Half half, double t) {
    Point along = Vectors.unit(half.segment().curve().slope(t)).times(half.reversed() ? -1 : 1);
    return half.patch().sheet().surface().normal(half.trace().point(t)).cross(along);
  }

  /** Returns how steeply a patch leaves the other operand at a segment; 0 if that is not plain. */
  private static double crossing(Half half) {
    Segment segment = half.segment();
    Sheet own = half.patch().sheet();
    List<Imprint> others =
        segment.imprints().stream().filter(i -> i.sheet().operand() != own.operand()).toList();
    if (segment.bundle().size() > 1 || others.size() != 1) {
      return 0;
    }
    double ends = Math.max(segment.from().radius(), segment.to().radius());
    if (segment.curve().roughLength() < LEAST_RADII * Math.max(segment.radius(), ends)) {
      return 0;
    }
    double t = half.parameter(0.5);
    return inward(half, t)
        .dot(others.get(0).sheet().face().normal(others.get(0).trace().get().point(t)));
  }

  /**
   * A point that is clear of the other operand decides; failing that, any that is off its faces.
   */
  private Verdict cast(List<Patch> group) {
    Locator other = locators.get(1 - group.get(0).sheet().operand()).get();
    List<Point> near = new ArrayList<>();
    for (int round = 0; round < MOST_POINTS && near.size() < MOST_POINTS; round++) {
      Patch patch = group.get(round % group.size());
      if (round / group.size() < patch.samples().size()) {
        Point p = patch.sheet().surface().point(patch.samples().get(round / group.size()));
        Place place = other.locate(p, job);
        if (place == Place.INSIDE || place == Place.OUTSIDE) {
          return new Verdict(place == Place.INSIDE ? Label.IN : Label.OUT, List.of());
        }
        near.add(p);
      }
    }
    int votes = 0;
    for (Point p : near.subList(0, Math.min(near.size(), 5))) {
      Place place = other.side(p, job);
      votes += place == Place.INSIDE ? 1 : place == Place.OUTSIDE ? -1 : 0;
    }
    if (votes != 0) {
      return new Verdict(votes > 0 ? Label.IN : Label.OUT, List.of());
    }
    Patch first = group.get(0);
    return new Verdict(
        null,
        List.of(
            new Flaw(
                "a part of a face lies too near the other operand to tell its side",
                first.somewhere(),
                List.of(first.sheet().face()))));
  }
}
