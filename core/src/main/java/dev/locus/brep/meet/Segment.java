package dev.locus.brep.meet;

import dev.locus.brep.CurveMap;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A curve between two nodes, with none between: part of an edge, or of the section of two faces.
 * Segments that coincide form a <em>bundle</em>, which becomes one edge.
 */
public final class Segment {
  /** Where a curve between two nodes is sampled, its middle first. */
  static final List<Double> SHARES = List.of(0.5, 0.27, 0.73, 0.11, 0.89);

  private static final double LEAST_SINE = 0.05;
  private static final double LEAST_RADII = 8;

  private final CurveMap curve;
  private final Node from;
  private final Node to;
  private final @Nullable Rail rail;
  private final double radius;

  /** The faces that the segment lies in without bounding them. */
  final List<Imprint> imprints = new ArrayList<>(0);

  private List<Segment> bundle = List.of(this);
  private boolean opposed;

  Segment(CurveMap curve, Node from, Node to, @Nullable Rail rail, double radius) {
    this.curve = curve;
    this.from = from;
    this.to = to;
    this.rail = rail;
    this.radius = radius;
  }

  /** Returns a range of a degenerate edge, which is in no bundle. */
  public Segment part(double start, double end) {
    return new Segment(curve.over(start, end), from, to, rail, radius);
  }

  /** Returns the curve. */
  public CurveMap curve() {
    return curve;
  }

  /** Returns the point at the middle parameter. */
  public Point middle() {
    return curve.point(curve.range().at(0.5));
  }

  /** Returns the node at the start of the curve. */
  public Node from() {
    return from.root();
  }

  /** Returns the node at its end. */
  public Node to() {
    return to.root();
  }

  /** Returns the edge that this is part of, or null for a section. */
  public @Nullable Rail rail() {
    return rail;
  }

  /** Returns how far the true curve may be from this one. */
  public double radius() {
    return radius;
  }

  /** Returns whether the segment stands for a pole. */
  public boolean isDegenerate() {
    return rail != null && rail.edge().isDegenerate();
  }

  /** Returns the faces that the segment lies in without bounding them. */
  public List<Imprint> imprints() {
    return imprints;
  }

  /** Returns this segment and those that coincide with it. */
  public List<Segment> bundle() {
    return bundle;
  }

  /** Returns the segment that stands for the bundle. */
  public Segment leader() {
    return bundle.get(0);
  }

  /** Returns whether this runs against its leader. */
  public boolean isOpposed() {
    return opposed;
  }

  /** Returns whether the bundle lies on both operands. */
  public boolean isShared() {
    return bundle.size() == 1
        ? !imprints.isEmpty()
        : joinsOperands() || bundle.stream().anyMatch(s -> !s.imprints.isEmpty());
  }

  /** Returns whether the bundle has edges of both operands. */
  boolean joinsOperands() {
    return bundle.size() > 1
        && bundle.stream()
                .map(Segment::rail)
                .filter(Objects::nonNull)
                .map(Rail::operand)
                .distinct()
                .count()
            > 1;
  }

  /** Returns the faces that the bundle bounds or lies in. */
  Set<Sheet> sheets() {
    Set<Sheet> on = new LinkedHashSet<>();
    for (Segment member : bundle) {
      on.addAll(member.rail == null ? List.of() : member.rail.sheets);
      member.imprints.forEach(imprint -> on.add(imprint.sheet()));
    }
    return on;
  }

  /** Returns whether two faces cross here so plainly that their errors cannot be the reason. */
  public boolean isPlainSection() {
    return rail == null
        && curve.roughLength() > LEAST_RADII * Math.max(from().radius, to().radius)
        && normal(imprints.get(0)).cross(normal(imprints.get(1))).length() > LEAST_SINE;
  }

  private Point normal(Imprint imprint) {
    return imprint.sheet().surface().normal(imprint.trace().get().point(curve.range().at(0.5)));
  }

  /** Returns whether any segment of the bundle bounds a face. */
  public boolean bounds(Sheet sheet) {
    return bundle.stream().anyMatch(s -> s.rail != null && s.rail.sheets.contains(sheet));
  }

  /** Makes one bundle of this one's and another's. */
  void bind(Segment other, boolean against) {
    if (leader() != other.leader()) {
      boolean turn = (opposed != other.opposed) != against;
      List<Segment> all = new ArrayList<>(bundle);
      all.addAll(other.bundle);
      other.bundle.forEach(member -> member.opposed ^= turn);
      all.forEach(member -> member.bundle = all);
    }
  }
}
