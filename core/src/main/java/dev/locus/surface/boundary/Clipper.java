package dev.locus.surface.boundary;

import dev.locus.surface.spine.Couple;
import dev.locus.surface.spine.Findings;
import dev.locus.surface.spine.Piece;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Sheet;
import dev.locus.tool.cull.Axis;
import dev.locus.tool.cull.Probe;
import dev.locus.tool.cull.Tile;
import dev.locus.tool.trace.Tracer;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;

/**
 * Clips a branch of the extended patches to the tiles, at solved crossings (Yang 4.4).
 *
 * <p>Past a smooth knot line the next tile takes over, so the cut is made a little beyond it and
 * the two pieces overlap. At a boundary, a seam or a crease the tolerance decides: a stretch that
 * stays in contact with the side is moved onto it, and a branch that only comes near leaves a spot.
 */
public final class Clipper {

  /** A valley is cut this share of its radius beyond a smooth knot line. */
  private static final double VALLEY_OVERLAP = 0.05;

  /** A stretch outside a side runs along it only if it is this many times as long as it is deep. */
  private static final double SHALLOW = 8;

  /** A piece may leave its tile by this share of it, which fitting allows. */
  private static final double OVERHANG = 1e-8;

  /** A piece runs at most this share of a tile past a smooth knot line. */
  private static final double MOST_OVERLAP = 0.01;

  /** A point this many radii from a side, by its parameter, is not worth a projection. */
  private static final double FAR = 100;

  private final Sides sides;
  private final Findings findings;
  private final Couple couple;
  private final Piece.Form valley;
  private final double[] levels = new double[Side.COUNT];
  private final double[] speeds = new double[Track.WIDTH];
  private int smoothSides;

  /** The angle foretells the width of the zone only as far out as the branch is long. */
  private double widest;

  private Clipper(Sides sides, Piece.Form valley) {
    this.sides = sides;
    this.valley = valley;
    findings = sides.findings();
    couple = findings.couple();
  }

  /** Adds what lies on the tiles of a regular branch, and is not among the arcs on their sides. */
  public static void addRegular(Sides sides, List<Track> branch) {
    new Clipper(sides, new Piece.Form(Piece.Kind.REGULAR, 1, 0)).clip(branch);
  }

  /** Adds what lies on the tiles of a valley, and is not among the arcs on their sides. */
  public static void addValley(Sides sides, List<Track> branch, int order, double radius) {
    new Clipper(sides, new Piece.Form(Piece.Kind.VALLEY, order, radius)).clip(branch);
  }

  private void clip(List<Track> branch) {
    couple.speeds(branch.get(branch.size() / 2).at(0.5), speeds);
    widest = Math.max(Stretch.length(branch), SHALLOW * couple.contact());
    double overlap =
        Math.max(4 * Tracer.ACCURACY * couple.tolerance(), VALLEY_OVERLAP * valley.radius());
    for (int i = 0; i < Side.COUNT; i++) {
      Side side = Side.of(i);
      boolean smooth = couple.isSmoothAt(side.k(), side.end());
      double beyond =
          smooth ? Math.min(overlap / speeds[side.fixed()], MOST_OVERLAP * room(side)) : 0;
      beyond = smooth && valley.isTangential() ? faithful(branch, side, beyond) : beyond;
      levels[i] = side.end() == 0 ? -beyond : 1 + beyond;
      smoothSides |= smooth ? 1 << i : 0;
    }
    List<Stretch> kept = new ArrayList<>();
    List<Stretch> stretches = Stretch.cut(branch, levels);
    for (int i = 0; i < stretches.size(); i++) {
      Stretch stretch = stretches.get(i);
      boolean[] crossings = {
        i > 0 && stretches.get(i - 1).outside == 0,
        i + 1 < stretches.size() && stretches.get(i + 1).outside == 0
      };
      if (stretch.outside == 0
          || ((stretch.outside & smoothSides) == 0 && hugs(stretch, crossings))) {
        kept.add(stretch);
      } else {
        add(kept);
        kept.clear();
      }
    }
    add(kept);
  }

  /** Shortens a way past a knot line until the patch's extension is still the surface there. */
  private double faithful(List<Track> branch, Side side, double way) {
    Tile tile = couple.tile(side.owner());
    Sheet own = couple.sheet(side.owner());
    double beyond = way;
    for (Track track : branch) {
      double[] across = track.channel(side.fixed());
      if (side.depth(side.end() == 0 ? Bernstein.min(across) : Bernstein.max(across)) >= 0) {
        continue;
      }
      Probe surface = new Probe(tile.atlas());
      for (double[] point : Stretch.extremes(List.of(track), side)) {
        double along = Math.max(0, Math.min(1, point[side.running()]));
        for (; beyond * speeds[side.fixed()] > negligible(); beyond /= 2) {
          double past = side.end() == 0 ? -beyond : 1 + beyond;
          own.evaluate(side.k() % 2 == 0 ? past : along, side.k() % 2 == 0 ? along : past);
          surface.evaluate(tile.toSurface(0, own.u), tile.toSurface(1, own.v));
          if (surface.point().distance(own.point().plus(couple.frame()))
              <= negligible() + tile.patch().rounding()) {
            break;
          }
        }
      }
    }
    return beyond;
  }

  /** Returns the width of the tile beyond a side, as a share of this one, if it is narrower. */
  private double room(Side side) {
    Tile tile = couple.tile(side.owner());
    Axis axis = tile.atlas().axis(side.k() % 2);
    int span = tile.span(side.k() % 2);
    return Math.min(1, axis.width(span + 2 * side.end() - 1) / axis.width(span));
  }

  /**
   * Returns whether a stretch runs along the outside of a side; if not, adds where it touches.
   *
   * @param crossings whether each end of the stretch is also that of a piece on the tiles
   */
  private boolean hugs(Stretch stretch, boolean[] crossings) {
    Side side = stretch.side();
    List<double[]> points = Stretch.extremes(stretch.tracks, side);
    double[] depths = new double[points.size()];
    boolean all = true;
    double deepest = 0;
    for (int i = 0; i < depths.length; i++) {
      depths[i] = distanceInContact(points.get(i), side);
      all &= depths[i] < Double.POSITIVE_INFINITY;
      deepest = Math.max(deepest, depths[i]);
    }
    if (all && (deepest <= negligible() || Stretch.length(stretch.tracks) > SHALLOW * deepest)) {

      return true;
    }
    for (int i = 0; i < depths.length; i++) {
      if (depths[i] < Double.POSITIVE_INFINITY
          && !(i == 0 && crossings[0])
          && !(i == depths.length - 1 && crossings[1])
          && depths[i] <= depths[Math.max(i - 1, 0)]
          && depths[i] <= depths[Math.min(i + 1, depths.length - 1)]) {
        addSpot(points.get(i));
      }
    }
    return false;
  }

  private double negligible() {
    return 4 * Tracer.ACCURACY * couple.tolerance();
  }

  /** Returns how far a point is from a side, or infinity if the tiles are out of contact there. */
  private double distanceInContact(double[] point, Side side) {
    double radius = radius(point);
    Sheet own = couple.sheet(side.owner());
    Sheet other = couple.sheet(1 - side.owner());
    double x = own.x;
    double y = own.y;
    double z = own.z;
    if (Math.abs(point[side.fixed()] - side.end()) * own.speed(side.k() % 2) > FAR * radius) {
      return Double.POSITIVE_INFINITY;
    }
    double distance = own.project(x, y, z, side.limits());
    return distance <= 2 * radius
            && other.project(own.x, own.y, own.z, Couple.limits(0)) <= couple.contact()
        ? distance
        : Double.POSITIVE_INFINITY;
  }

  /** Moves the cursors to a point, and returns the radius of the zone there. */
  private double radius(double[] point) {
    couple.moveTo(point);
    return valley.isTangential() ? valley.radius() : Math.min(couple.zoneRadius(), widest);
  }

  private void addSpot(double[] point) {
    findings.addContact(point, 2 * radius(point) + couple.contact(), false);
  }

  private void add(List<Stretch> kept) {
    List<Track> all = new ArrayList<>();
    kept.forEach(stretch -> all.addAll(stretch.tracks));
    if (all.isEmpty()) {
      return;
    }
    if (Stretch.length(all) <= Piece.SHORTEST * couple.tolerance()) {
      if (isAtBoundary(all.get(0).at(0))) {
        addSpot(all.get(0).at(0));
      }
      return;
    }
    for (int i = 0; i < Side.COUNT; i++) {
      if ((smoothSides >> i & 1) == 0 && addAlong(all, Side.of(i))) {
        return;
      }
    }
    for (int i = 0; i < kept.size(); i++) {
      Stretch stretch = kept.get(i);
      if (stretch.outside != 0 && addAlong(stretch.tracks, stretch.side())) {
        continue;
      }
      if (stretch.outside == 0 || (i > 0 && i < kept.size() - 1) || isBarelyOutside(stretch)) {
        stretch.tracks.forEach(this::addFree);
      } else {
        addSpot(stretch.tracks.get(0).at(0.5));
      }
    }
  }

  /**
   * Where a parameter stalls, a stretch near a side in space can be far from it in that parameter.
   */
  private static boolean isBarelyOutside(Stretch stretch) {
    Side side = stretch.side();
    return Stretch.extremes(stretch.tracks, side).stream()
        .allMatch(point -> side.depth(point[side.fixed()]) > -OVERHANG);
  }

  private boolean isAtBoundary(double[] point) {
    for (int i = 0; i < Side.COUNT; i++) {
      Side side = Side.of(i);
      double distance = side.depth(point[side.fixed()]) * speeds[side.fixed()];
      if ((smoothSides >> i & 1) == 0 && distance <= couple.tolerance()) {
        return true;
      }
    }
    return false;
  }

  private void addFree(Track track) {
    findings.add(
        track,
        valley.isTangential()
            ? valley
            : new Piece.Form(Piece.Kind.REGULAR, 1, radius(track.at(0.5))));
  }

  /** Adds tracks as an arc on a side, if they stay in contact with it. */
  private boolean addAlong(List<Track> tracks, Side side) {
    Track first = tracks.get(0);
    Track last = tracks.get(tracks.size() - 1);
    double length = Stretch.length(tracks);
    double shallow = length / SHALLOW / speeds[side.fixed()];
    if (length <= SHALLOW * couple.tolerance()
        || side.depth(first.control(0, side.fixed())) > Math.min(0.5, shallow)
        || side.depth(last.control(last.degree(), side.fixed())) > Math.min(0.5, shallow)) {
      return false;
    }
    List<double[]> stations = Stretch.extremes(tracks, side);
    for (double[] station : stations) {
      if (distanceInContact(station, side) == Double.POSITIVE_INFINITY) {
        return false;
      }
      couple.read(station);
    }
    double[] start = stations.get(0);
    double[] end = stations.get(stations.size() - 1);
    if (Track.position(start).distance(Track.position(end))
        <= Piece.SHORTEST * couple.tolerance()) {
      return false;
    }
    if (sides.holds(side, start[side.running()], end[side.running()])) {
      return true;
    }
    SideArc arc = new SideArc(couple, side, stations);
    List<Track> along = arc.trace();
    along.forEach(track -> arc.addTo(findings, track));
    return !along.isEmpty();
  }
}
