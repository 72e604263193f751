package dev.locus.brep.check;

import dev.locus.brep.BrepFace;
import dev.locus.brep.Model;
import dev.locus.brep.Solid;
import dev.locus.brep.check.BooleanCheck.Rule;
import dev.locus.brep.measure.Measures;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Point;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The bounds that the operands set on the volume of a result. Each compares two sums over faces, in
 * which those that the Boolean did not touch cancel, so only what changed is measured. A bound that
 * sets a small change against the whole of a large part would say little, and is left out.
 */
final class VolumeBounds {
  /** Quadrature is good to far less than this share of a volume. */
  private static final double VOLUME_ERROR = 1e-6;

  /** A bound that a rough sum meets by this share of its area times its size needs no finer one. */
  private static final double ROUGH_ERROR = 3e-4;

  /**
   * A bound is tested if it needs no more faces than the first, and the second for each new one.
   */
  private static final int FEW = 32;

  private static final int EACH = 3;

  /** A face, and how many times it counts. */
  private record Term(BrepFace face, int times) {}

  private record Sum(double area, double volume, double magnitude) {}

  private final List<BrepFace> result;
  private final long most;
  private final double slack;
  private final Job job;
  private final List<Flaw> flaws = new ArrayList<>();

  VolumeBounds(Model result, Known known, double slack, Job job) {
    this.result = faces(result.solids());
    this.slack = slack;
    this.job = job;
    most = FEW + EACH * this.result.stream().filter(face -> !known.has(face)).count();
  }

  /** Returns the bounds that are broken. The solids of an operand may overlap. */
  List<Flaw> of(Model a, Model b, Rule rule) {
    List<BrepFace> first = faces(a.solids());
    List<BrepFace> second = faces(b.solids());
    if (!rule.holds(true, true)) {
      require(result, first, "more than the first operand");
      require(largest(a), both(result, second), "less than the first operand less the second");
    } else if (rule.holds(true, false)) {
      require(result, both(first, second), "more than both operands");
      require(largest(a), result, "less than the first operand");
      require(largest(b), result, "less than the second operand");
    } else {
      require(result, first, "more than the first operand");
      require(result, second, "more than the second operand");
    }
    return flaws;
  }

  private static List<BrepFace> faces(List<Solid> solids) {
    return solids.stream().flatMap(solid -> solid.faces().stream()).toList();
  }

  private static List<BrepFace> both(List<BrepFace> some, List<BrepFace> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }

  private static List<BrepFace> largest(Model model) {
    return model.solids().stream()
        .map(Solid::faces)
        .max(Comparator.comparingDouble(faces -> Boxes.diameter(box(faces))))
        .orElse(List.of());
  }

  private static double[] box(List<BrepFace> faces) {
    return faces.stream().map(BrepFace::box).reduce(Boxes::union).orElse(new double[6]);
  }

  private void require(List<BrepFace> smaller, List<BrepFace> larger, String fault) {
    List<Term> terms = difference(smaller, larger);
    if (terms.size() > most) {
      return;
    }
    double[] box = box(terms.stream().map(Term::face).toList());
    Sum rough = sum(terms, box, true);
    if (rough.volume + ROUGH_ERROR * rough.area * Boxes.diameter(box) < 0) {
      return;
    }
    Sum fine = sum(terms, box, false);
    double gaps = slack * (fine.area + Math.pow(Boxes.diameter(box), 2));
    if (!(fine.volume <= gaps + VOLUME_ERROR * fine.magnitude)) {
      String what =
          String.format(Locale.ROOT, "the result's volume is %.6g %s", fine.volume, fault);
      flaws.add(new Flaw(what, centre(box), List.of()));
    }
  }

  private static Point centre(double[] box) {
    return Vectors.between(Vectors.at(box, 0), Vectors.at(box, 3), 0.5);
  }

  private Sum sum(List<Term> terms, double[] box, boolean rough) {
    List<Measures.Cone> cones = job.map(terms, t -> Measures.cone(centre(box), t.face, rough));
    double area = 0;
    double volume = 0;
    double magnitude = 0;
    for (int i = 0; i < terms.size(); i++) {
      area += cones.get(i).area();
      volume += terms.get(i).times * cones.get(i).volume();
      magnitude += Math.abs(cones.get(i).volume());
    }
    return new Sum(area, volume, magnitude);
  }

  private static List<Term> difference(List<BrepFace> added, List<BrepFace> taken) {
    Map<Object, Term> terms = new LinkedHashMap<>();
    added.forEach(face -> terms.merge(face.identity(), new Term(face, 1), VolumeBounds::joined));
    taken.forEach(face -> terms.merge(face.identity(), new Term(face, -1), VolumeBounds::joined));
    return terms.values().stream().filter(term -> term.times != 0).toList();
  }

  private static Term joined(Term a, Term b) {
    boolean alike = a.face.isReversed() == b.face.isReversed();
    return new Term(a.face, a.times + (alike ? b.times : -b.times));
  }
}
