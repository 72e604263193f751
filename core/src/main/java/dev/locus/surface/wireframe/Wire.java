package dev.locus.surface.wireframe;

import dev.locus.surface.pair.Piece;
import dev.locus.tool.cull.Block;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A curve in the zone between two pins. Most never reach the result, so it is traced on demand. */
public final class Wire {
  /** In the place of an order: the wire runs across the zone. */
  public static final int ACROSS = -1;

  /** In the place of an order: the wire is a mere step to a transversal branch or a pole. */
  static final int TIE = -2;

  final Course course;
  Piece.Kind kind;

  /** As in a {@link Piece}, or {@link #ACROSS}. */
  int order;

  /** How wide the gap is along the wire, at most. */
  final double gap;

  /** Whether the wire may meet those of other cells. It then has one track. */
  boolean exposed;

  /** Tells the models and branches of one pair of tiles apart. */
  int chart;

  /** For a transversal branch, how far across it the zone reaches at most; otherwise 0. */
  double reach;

  /** Whether the spine of its cell runs beside the wire, so that it is never needed. */
  boolean spare;

  /** Whether the wire bounds a hole that has been filled, and so stands for two branches. */
  boolean doubled;

  /** For a rim, the number of its overlap. */
  int overlap = -1;

  /** The sides of tiles that the wire runs along. */
  List<Border> borders = List.of();

  /** What the wire has been cut into, if it has. */
  List<Wire> parts = List.of();

  /**
   * The wires of other cells that are this one too. The first, which may be itself, stands for all.
   */
  List<Wire> copies = List.of(this);

  private final Pin[] pins;

  Wire(Pin from, Pin to, Course course, Piece.Kind kind, int order, double gap) {
    pins = new Pin[] {from, to};
    this.course = course;
    this.kind = kind;
    this.order = order;
    this.gap = gap;
  }

  /**
   * Returns a straight step through the zone, which is no part of any edge; of gap 0 from a spine.
   */
  static Wire tie(Pin from, double[] start, Pin to, double[] end, Block.Pair tiles, double gap) {
    double[] both = Arrays.copyOf(start, 2 * Track.WIDTH);
    System.arraycopy(end, 0, both, Track.WIDTH, Track.WIDTH);
    return new Wire(
        from, to, Course.of(tiles, List.of(new Track(both))), Piece.Kind.FRAME, TIE, gap);
  }

  /** Notes that the spine of a cell runs beside the wire. */
  public void setSpare() {
    spare = true;
  }

  /** Returns the pin at end 0 or 1. */
  Pin pin(int end) {
    return pins[end].leader();
  }

  Pin other(Pin pin) {
    return pin(0) == pin ? pin(1) : pin(0);
  }

  /** Returns whether the wire only leads across the zone, and never along it. */
  boolean isAcross() {
    return order == ACROSS || (order == TIE && gap == 0);
  }

  /** Returns the point at which the wire reaches one of its pins. */
  double[] endAt(Pin pin) {
    return course.end(pin(0) == pin.leader() ? 0 : 1);
  }

  /** Returns whether the cells beside the wire have a spine, and it follows none. */
  boolean slants() {
    return copies.stream().noneMatch(copy -> copy.order > 0)
        && copies.stream().anyMatch(copy -> copy.order < 0 || copy.spare);
  }

  boolean isLoop() {
    return pin(0) == pin(1);
  }

  /** Returns the wire that stands for this one and its copies. */
  Wire original() {
    return copies.get(0);
  }

  /** Makes one of the copies stand for all. */
  void standForCopies() {
    Collections.swap(copies, 0, copies.indexOf(this));
  }

  /** Returns the sides that the wire or a copy of it runs along. */
  Stream<Border> allBorders() {
    return copies.stream().flatMap(copy -> copy.borders.stream());
  }

  /** Returns the parts, or the wire itself if it is whole. */
  List<Wire> pieces() {
    return parts.isEmpty() ? List.of(this) : parts;
  }

  /** Returns the track of a wire that has just one. */
  Track track() {
    return course.tracks().get(0);
  }

  double length() {
    double length = 0;
    for (Track track : course.tracks()) {
      length += track.length();
    }
    return length;
  }

  /** Returns a wire like this one along a track. */
  Wire along(Pin from, Pin to, Track track) {
    Wire part = new Wire(from, to, Course.of(course.tiles(), List.of(track)), kind, order, gap);
    part.exposed = exposed;
    part.reach = reach;
    part.doubled = doubled;
    part.spare = spare;
    part.overlap = overlap;
    part.borders = borders;
    return part;
  }

  /** Returns the tracks as pieces that start at end 0 or 1. */
  List<Piece> toPieces(int start) {
    List<Piece> pieces = new ArrayList<>();
    for (Track track : course.tracks()) {
      pieces.add(
          new Piece(
              start == 0 ? track : track.reversed(), course.tiles(), kind, Math.max(0, order)));
    }
    if (start == 1) {
      Collections.reverse(pieces);
    }
    return pieces;
  }
}
