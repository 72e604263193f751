package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.Levels;
import dev.locus.surface.pair.Piece;
import dev.locus.surface.pair.Zone;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.trace.Tracer;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Makes a link continuous in space: closes its jumps, and leads its ends to their vertices. */
final class Joiner {
  /** A piece takes up a jump by bending if it is this many times as long. */
  private static final double GENTLE = 8;

  /** A track's polynomial stays accurate this share beyond its end. */
  private static final double EXTENSION = 0.02;

  /** Pieces shorter than this many tolerances point anywhere. */
  private static final double CRUMB = 16;

  /**
   * A chain is cut back until its vertex lies ahead by this many times its distance to the side.
   */
  private static final double AHEAD = 3;

  /** Two traces of one point differ by up to this many times their accuracy. */
  private static final double SAME_POINT = 20;

  /** A chain keeps this share of its length, so that both ends can be shortened. */
  private static final double KEPT = 0.55;

  /** The share of its length that may be cut from one end of a chain. */
  private static final double MOST_CUT = 0.4;

  /** Each cut is this many times as long as the last. */
  private static final double CUT_GROWTH = 1.6;

  /** A connector leaves along its chain if the target lies ahead with at least this cosine. */
  private static final double FACING = 0.7;

  /** A fit overshoots a jump in a parameter, and may leave the domain by this share of it. */
  private static final double JUMP = 1e-8;

  private final Zone zone;

  Joiner(Zone zone) {
    this.zone = zone;
  }

  /** Returns the chain of a link, from vertex to vertex. */
  Chain join(Link link) {
    Chain chain = closeJumps(withoutCrumbs(link.chain));
    chain = lead(chain, link.nodes[1]);
    return isAt(chain.end(0), link.nodes[0].point)
        ? chain
        : lead(chain.reversed(), link.nodes[0]).reversed();
  }

  private boolean isAt(double[] point, double[] target) {
    return Track.position(point).distance(Track.position(target))
        <= SAME_POINT * Tracer.ACCURACY * zone.tolerance();
  }

  /** Two pairs of points across a gap can have one midpoint, so the parameters count too. */
  private boolean goesOn(double[] end, double[] start) {
    if (!isAt(end, start)) {
      return false;
    }
    if (Arrays.equals(end, start)) {
      return true;
    }
    for (int k = 0; k < 4; k++) {
      int c = Track.PARAMETERS + k;
      // Near a pole an angle can jump, and hardly move the point.
      if (Math.abs(end[c] - start[c]) > JUMP * zone.width(k) && zone.sharesChart(end, start)) {
        return false;
      }
    }
    zone.moveTo(end);
    Point before = zone.probe(0).point();
    zone.moveTo(start);
    return before.distance(zone.probe(0).point()) <= Levels.SAME * zone.tolerance();
  }

  /** Drops the pieces that are too short to take up a jump, where a neighbour can stand in. */
  private Chain withoutCrumbs(Chain chain) {
    List<Piece> kept = new ArrayList<>();
    double dropped = 0;
    for (int i = 0; i < chain.size(); i++) {
      Track track = chain.piece(i).track();
      dropped += track.length();
      boolean crumb =
          dropped < CRUMB * zone.tolerance()
              && (kept.isEmpty()
                  ? i + 1 < chain.size() && standsIn(chain.piece(i + 1), 0, track)
                  : standsIn(kept.get(kept.size() - 1), 1, track));
      if (!crumb) {
        kept.add(chain.piece(i));
        dropped = 0;
      }
    }
    return new Chain(kept);
  }

  private boolean standsIn(Piece piece, int end, Track crumb) {
    return EXTENSION * piece.track().length() > 2 * CRUMB * zone.tolerance()
        && zone.sharesChart(piece.track().at(end), crumb.at(end));
  }

  private Chain closeJumps(Chain chain) {
    List<Piece> closed = new ArrayList<>(List.of(chain.endPiece(0)));
    for (Piece piece : chain.pieces.subList(1, chain.size())) {
      Piece last = closed.get(closed.size() - 1);
      if (goesOn(last.track().at(1), piece.track().at(0))) {
        closed.add(piece);
        continue;
      }
      // A far longer piece gives way, or else one that is not tied to a side.
      int rank = last.kind().compareTo(piece.kind());
      double ratio = last.track().length() / piece.track().length();
      if (ratio > GENTLE || (ratio * GENTLE > 1 && (rank > 0 || (rank == 0 && ratio >= 1)))) {
        closed.remove(closed.size() - 1);
        closed.addAll(bend(last, piece.track().at(0)));
        closed.add(piece);
      } else {
        Piece turned = piece.along(piece.track().reversed());
        closed.addAll(new Chain(bend(turned, last.track().at(1))).reversed().pieces);
      }
    }
    return new Chain(closed);
  }

  /**
   * Returns a piece with its end moved to a target. It bends only where the zone is wide enough.
   */
  private List<Piece> bend(Piece piece, double[] goal) {
    List<Piece> bent = bendAll(piece, goal);
    double jump = piece.track().end(1).distance(Track.position(goal));
    if (jump <= zone.contact() || piece.track().length() < 2 * jump) {
      return bent;
    }
    double allowed =
        Math.max(zone.tolerance(), Math.max(zone.gap(goal), zone.gap(piece.track().at(1))));
    if (bent.stream()
        .allMatch(part -> widestGap(part.track()) <= allowed + Levels.SAME * zone.tolerance())) {
      return bent;
    }
    List<Piece> pieces = new ArrayList<>(List.of(piece.along(piece.track().part(0, 0.5))));
    pieces.addAll(bend(piece.along(piece.track().part(0.5, 1)), goal));
    return pieces;
  }

  private double widestGap(Track track) {
    return DoubleStream.of(0.2, 0.4, 0.6, 0.8).map(t -> zone.gap(track.at(t))).max().orElse(0);
  }

  /** Moves the end of a piece along all its length; its end tangents stay. */
  private List<Piece> bendAll(Piece piece, double[] goal) {
    Point target = Track.position(goal);
    Track track = abreast(piece.track(), target);
    double[] end = track.at(1);
    double[] moved = Connector.arrive(zone, end, target);
    // Across a wide gap the feet of a midpoint are not its parameters, which must not jump either.
    boolean wide = zone.sharesChart(moved, goal);
    for (int c = 0; c < Track.WIDTH; c++) {
      if (c < Track.PARAMETERS || (wide && !zone.isCollapsed(goal, c - Track.PARAMETERS))) {
        moved[c] = goal[c];
      }
    }
    int degree = Math.max(3, track.degree());
    double[] control = new double[Track.WIDTH * (degree + 1)];
    for (int c = 0; c < Track.WIDTH; c++) {
      double[] own = Bernstein.elevate(track.channel(c), degree);
      double[] ramp = Bernstein.elevate(new double[] {0, 0, 1, 1}, degree);
      for (int i = 0; i <= degree; i++) {
        control[Track.WIDTH * i + c] = own[i] + ramp[i] * (moved[c] - end[c]);
      }
    }
    Track bent = new Track(control);
    // The parameters follow in proportion only if the surfaces hardly turn over the jump.
    double allowed =
        Math.max(zone.offset(bent.at(0)), zone.offset(bent.at(1))) + Levels.SAME * zone.tolerance();
    if (DoubleStream.of(0.3, 0.6, 0.85).allMatch(t -> zone.offset(bent.at(t)) <= allowed)
        && (zone.isInDomain(bent) || !zone.isInDomain(track))) {
      return List.of(piece.along(bent));
    }
    List<Track> laid = new Connector(zone, bent.at(0), bent::position, wide ? moved : null).tracks;
    return laid.isEmpty() ? List.of(piece.along(bent)) : laid.stream().map(piece::along).toList();
  }

  /** Returns a track cut short, or carried on a little, so that it ends beside a target. */
  private Track abreast(Track track, Point target) {
    double end = 1;
    for (int step = 0; step < 3; step++) {
      Point velocity = track.velocity(end);
      end += target.minus(track.position(end)).dot(velocity) / velocity.dot(velocity);
    }
    if (!(end > 0.5 && end <= 1 + EXTENSION)) {
      return track;
    }
    double[] point = track.at(end);
    // Past a knot the track may still lie on the surfaces, but no longer at its parameters.
    boolean onSurfaces =
        zone.isInDomain(point)
            && zone.offset(point) <= zone.offset(track.at(1)) + Levels.SAME * zone.tolerance();
    return end <= 1 || onSurfaces ? track.part(0, end) : track;
  }

  /** Returns a chain whose end is at a node. */
  private Chain lead(Chain given, Node node) {
    if (isAt(given.end(1), node.point)) {
      return given;
    }
    Point target = Track.position(node.point);
    Chain chain = stopAbreast(given, target);
    Piece last = chain.endPiece(1);
    if (isAt(chain.end(1), node.point)) {
      return chain;
    }
    Track carried = abreast(last.track(), target);
    double distance = target.distance(carried.end(1));
    boolean beside = isBeside(new Chain(List.of(last.along(carried))), target);
    if (carried.length() >= GENTLE * distance
        && (distance <= zone.contact() || (last.isTangential() && beside))) {
      List<Piece> pieces = new ArrayList<>(chain.pieces.subList(0, chain.size() - 1));
      pieces.addAll(bend(last, node.point));
      return new Chain(pieces);
    }
    // A gentle turn towards the vertex is better, but farther back the zone may be too narrow.
    Chain shorter = cutBack(chain, target);
    Connector connector = connect(shorter.end(1), shorter.outward(1), target);
    if (connector.widestGap > zone.contact()) {
      shorter = chain;
      connector = connect(chain.end(1), chain.outward(1), target);
    }
    List<Track> tracks = connector.tracks;
    if (connector.widestGap > zone.contact()) {
      shorter = given;
      tracks = followWires(given.end(1), given.outward(1), node);
    }
    return shorter.followedBy(new Chain(tracks.stream().map(shorter.endPiece(1)::along).toList()));
  }

  /** Shortens a chain that runs past a target, by less than half. */
  private static Chain stopAbreast(Chain chain, Point target) {
    double earliest = chain.placeAt(KEPT * chain.length());
    for (int i = chain.size() - 1; i >= 0 && i + 1 > earliest; i--) {
      double foot = chain.piece(i).track().foot(target);
      if (foot > 0) {
        return i + foot > earliest ? chain.part(0, i + foot) : chain;
      }
    }
    return chain;
  }

  private static boolean isBeside(Chain chain, Point target) {
    Point offset = target.minus(Track.position(chain.end(1)));
    return offset.dot(chain.outward(1)) < AHEAD * offset.cross(chain.outward(1)).length();
  }

  /** Shortens a chain, by less than half, until it points at a target. */
  private static Chain cutBack(Chain chain, Point target) {
    double length = chain.length();
    Chain shorter = chain;
    for (double cut = target.distance(Track.position(chain.end(1)));
        isBeside(shorter, target) && cut < MOST_CUT * length;
        cut *= CUT_GROWTH) {
      shorter = chain.part(0, chain.placeAt(length - cut));
    }
    return shorter;
  }

  /** Returns a way from a point, in a direction, to a target. It may leave the zone. */
  private Connector connect(double[] from, Point direction, Point target) {
    Point start = Track.position(from);
    Point chord = target.minus(start);
    double ahead = chord.dot(direction);
    Point handle =
        ahead > FACING * chord.length() ? direction.times(chord.dot(chord) / ahead) : chord;
    Connector bent =
        new Connector(
            zone, from, t -> start.plus(handle.times(t * (1 - t))).plus(chord.times(t * t)));
    if (bent.widestGap <= zone.contact() && !bent.blocked) {
      return bent;
    }
    Connector straight = new Connector(zone, from, t -> start.plus(chord.times(t)));
    return straight.widestGap <= Math.max(bent.widestGap, zone.contact()) ? straight : bent;
  }

  /**
   * Returns a way to the vertex along the wires of its node, with as many short cuts as there are.
   */
  private List<Track> followWires(double[] start, Point direction, Node node) {
    List<Point> way =
        Passage.through(
            node, Track.position(start), Track.position(node.point), 2 * zone.contact());
    List<Track> tracks = new ArrayList<>();
    for (int reached = -1; reached < way.size() - 1; ) {
      Track last = tracks.isEmpty() ? null : tracks.get(tracks.size() - 1);
      int steps = 2 * (way.size() - 1 - reached);
      Connector connector;
      do {
        steps /= 2;
        connector =
            connect(
                last == null ? start : last.at(1),
                last == null ? direction : Chain.outward(last, 1),
                way.get(reached + steps));
      } while (steps > 1 && connector.widestGap > zone.contact());
      tracks.addAll(connector.tracks);
      reached += steps;
    }
    return tracks;
  }
}
