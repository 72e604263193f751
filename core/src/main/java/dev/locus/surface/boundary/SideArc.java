package dev.locus.surface.boundary;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Couple;
import dev.locus.surface.spine.Findings;
import dev.locus.surface.spine.Piece;
import dev.locus.tool.bezier.Sheet;
import dev.locus.tool.cull.Probe;
import dev.locus.tool.trace.Arc;
import dev.locus.tool.trace.Tracer;
import dev.locus.tool.trace.Track;
import java.util.List;

/** A stretch of a side of one tile, together with its nearest points on the other. */
final class SideArc implements Arc {
  /** A derivative this much shorter than the other marks a pole, which every angle reaches. */
  private static final double COLLAPSED = 1e-6;

  /** Zones are measured across the side out to this share of the larger tile. */
  private static final double WIDEST = 0.2;

  /** How often a track is halved where the width of its zone changes. */
  private static final int MAX_HALVINGS = 10;

  /** Places on a side that differ by this share of it are the same. */
  private static final double ROUNDING = 1e-9;

  /** Three contacts of slope and one on the side make four; more than this many show curvature. */
  private static final double BENT = 5.25;

  /** The radius of a zone is found to this factor. */
  private static final double ROUGHLY = 1.5;

  /** Extending a patch by this share of its half width keeps its rounding small. */
  private static final double EXTENDED = 0.1;

  /**
   * At a loose tolerance the fringe of any tangency fills small tiles, so on a large surface an
   * overlap must be this many tolerances thick.
   */
  private static final double THICK = 100;

  /** Surfaces that agree to this share of the tolerance are no such fringe. */
  private static final double IDENTICAL = 0.01;

  final Side side;

  /** Whether the arc runs along a side of the other tile too, with the two tiles facing apart. */
  final boolean abuts;

  private final Couple couple;
  private final Sheet own;
  private final Sheet other;
  private final List<double[]> stations;
  private final double[] limits;
  private double widestGap;

  /** Creates the arc through points that follow each other along the side, ends included. */
  SideArc(Couple couple, Side side, List<double[]> stations) {
    this.couple = couple;
    this.side = side;
    this.stations = stations;
    own = couple.sheet(side.owner());
    other = couple.sheet(1 - side.owner());
    double[] within = Couple.limits(0);
    boolean apart = false;
    for (int i = 0; i < 4; i++) {
      Side shared = Side.of(4 * (1 - side.owner()) + i);
      if (runsAlong(shared)) {
        within = shared.limits();
        approach(0.5, within);
        apart = side.inward(own).dot(shared.inward(other)) < 0;
      }
    }
    limits = within;
    abuts = apart;
  }

  private boolean runsAlong(Side shared) {
    double[] middle = stations.get(stations.size() / 2);
    if (shared.depth(middle[shared.fixed()]) > 0.5) {
      return false;
    }
    for (int i = 0; i <= 8; i++) {
      if (approach((4 + i) % 9 / 8.0, shared.limits()) > couple.contact()) {
        return false;
      }
    }
    return true;
  }

  /** Returns the tracks, or none if the tiles are out of contact anywhere along them. */
  List<Track> trace() {
    List<Track> tracks = Tracer.trace(this, couple, couple.tolerance());
    return widestGap <= couple.contact() ? tracks : List.of();
  }

  @Override
  public void evaluate(double t, double[] point) {
    approach(t, limits);
    if (Math.min(other.speed(0), other.speed(1))
        < COLLAPSED * Math.max(other.speed(0), other.speed(1))) {
      Point target = own.point();
      approach(t < 0.5 ? t + COLLAPSED : t - COLLAPSED, limits);
      double[] ray = limits.clone();
      int angle = other.speed(0) < other.speed(1) ? 0 : 2;
      ray[angle] = angle == 0 ? other.u : other.v;
      ray[angle + 1] = ray[angle];
      other.project(target, ray);
      side.moveTo(own, along(t));
    }
    widestGap = Math.max(widestGap, couple.read(point));
  }

  /** Returns whether the arc holds two places along a side. */
  boolean spans(Side on, double from, double to) {
    double slack = ROUNDING;
    return on.k() == side.k()
        && on.end() == side.end()
        && Math.min(along(0), along(1)) - slack <= Math.min(from, to)
        && Math.max(from, to) <= Math.max(along(0), along(1)) + slack;
  }

  private double along(double t) {
    double first = stations.get(0)[side.running()];
    double last = stations.get(stations.size() - 1)[side.running()];
    return Math.max(0, Math.min(1, t == 1 ? last : first + t * (last - first)));
  }

  private double approach(double t, double[] within) {
    double along = along(t);
    // The ends make poor seeds: either may be a pole.
    int inner = stations.size() > 2 ? 1 : 0;
    double[] seed = stations.get(inner);
    for (double[] station : stations.subList(inner, stations.size() - inner)) {
      if (Math.abs(station[side.running()] - along) < Math.abs(seed[side.running()] - along)) {
        seed = station;
      }
    }
    int first = Track.PARAMETERS + 2 * (1 - side.owner());
    side.moveTo(own, along);
    other.evaluate(seed[first], seed[first + 1]);
    return other.project(own.x, own.y, own.z, within);
  }

  /**
   * Returns whether the owner's tile lies to the left, as seen along the first surface's normal.
   */
  boolean hasTileOnLeft() {
    approach(0.5, limits);
    Point ahead = side.tangent(own).times(along(1) - along(0));
    return ahead.cross(side.inward(own)).dot(couple.sheet(0).normal()) > 0;
  }

  /**
   * Returns whether both surfaces go on, in contact, for more than a point's size inside the arc.
   */
  boolean isSharedInside() {
    double size =
        Math.min(
            couple.tile(0).atlas().root().box().radius(),
            couple.tile(1).atlas().root().box().radius());
    double least = Couple.APART * couple.tolerance();
    double thick = Math.max(least, Math.min(THICK * couple.tolerance(), WIDEST * size));
    return isSharedAt(thick, couple.contact()) || isSharedAt(least, IDENTICAL * couple.tolerance());
  }

  private boolean isSharedAt(double depth, double gap) {
    approach(0.5, limits);
    double[] middle = new double[Track.WIDTH];
    couple.read(middle);
    double[] placed = couple.toSurfaces(middle);
    Point target = Track.position(placed).plus(side.inward(own).times(depth));
    Probe first = new Probe(couple.tile(0).atlas());
    Probe second = new Probe(couple.tile(1).atlas());
    first.evaluate(placed[3], placed[4]);
    second.evaluate(placed[5], placed[6]);
    first.project(target);
    return second.project(first.point()) <= gap && first.point().distance(target) <= depth / 3;
  }

  /**
   * Returns whether the two polynomials still agree some way inside the arc. Where knot lines of
   * two surfaces pass close by each other, their tiles share a sliver that any zone would fill.
   */
  boolean agreesInside() {
    approach(0.5, limits);
    double[] middle = new double[Track.WIDTH];
    couple.read(middle);
    Point way = side.inward(own);
    double room = Double.POSITIVE_INFINITY;
    for (int which = 0; which < 2; which++) {
      room = Math.min(room, couple.tile(which).cell().box().reach(way.x(), way.y(), way.z()));
    }
    return gapAcross(middle, EXTENDED * room, Couple.limits(1))
        <= Couple.APART * couple.tolerance();
  }

  /** Adds a track of this arc, in pieces along each of which the zone is much the same. */
  void addTo(Findings findings, Track track) {
    addTo(findings, track, 0);
  }

  private void addTo(Findings findings, Track track, int halvings) {
    Piece.Form middle = measure(track.at(0.5));
    double narrowest = middle.radius();
    double widest = middle.radius();
    boolean alike = true;
    for (double t : new double[] {0.03, 0.97}) {
      Piece.Form form = measure(track.at(t));
      alike &= form.order() == middle.order();
      narrowest = Math.min(narrowest, form.radius());
      widest = Math.max(widest, form.radius());
    }
    if ((alike && (!middle.isTangential() || widest < 2 * narrowest))
        || halvings == MAX_HALVINGS
        || track.length() < 2 * narrowest) {
      // Where another branch meets the side, the zone across it is that branch, and has no end.
      double radius = Math.min(widest, 2 * narrowest);
      radius =
          halvings > 0 ? Math.min(radius, Math.max(4 * track.length(), couple.contact())) : radius;
      findings.add(track, new Piece.Form(Piece.Kind.SIDE, middle.order(), radius));
    } else {
      addTo(findings, track.part(0, 0.5), halvings + 1);
      addTo(findings, track.part(0.5, 1), halvings + 1);
    }
  }

  /** Measures the zone across the side at a point. */
  private Piece.Form measure(double[] middle) {
    couple.moveTo(middle);
    double widest = WIDEST * Math.max(own.size(), other.size());
    double linear = 3 * couple.contact() / couple.sine();
    // Past this, curvature bends the gap back before its slope has taken it out of the zone.
    double bent = BENT * couple.contact();
    double[] free = Couple.limits(1);
    if (linear < widest
        && gapAcross(middle, linear, free) < bent
        && gapAcross(middle, -linear, free) < bent) {
      return new Piece.Form(Piece.Kind.SIDE, 1, abuts ? 2 * couple.contact() : linear);
    }
    double low = couple.contact();
    double high = abuts ? 2 * low : widest;
    while (high > ROUGHLY * low) {
      double between = Math.sqrt(low * high);
      boolean inZone =
          gapAcross(middle, between, free) <= couple.contact()
              || gapAcross(middle, -between, free) <= couple.contact();
      low = inZone ? between : low;
      high = inZone ? high : between;
    }
    return new Piece.Form(Piece.Kind.SIDE, 2, high);
  }

  private double gapAcross(double[] from, double distance, double[] within) {
    couple.moveTo(from);
    own.project(own.point().plus(side.inward(own).times(distance)), within);
    return other.project(own.x, own.y, own.z, within);
  }
}
