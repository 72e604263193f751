package dev.locus.surface.pair;

import dev.locus.tool.cull.Block;
import dev.locus.tool.trace.Track;

/**
 * A piece of the spine on one pair of tiles.
 *
 * @param track its course, in absolute coordinates and the parameters of the NURBS surfaces
 * @param tiles the pair that it lies on
 * @param kind what it follows
 * @param order the lowest derivative of the gap across it that is known not to vanish: 1 where the
 *     surfaces cross at an angle, and 0 if none is known
 */
public record Piece(Track track, Block.Pair tiles, Kind kind, int order) {
  /** What a piece follows. Where two stand for the same zone, the earlier kind is the spine. */
  public enum Kind {
    /** A side of an overlap. */
    RIM,
    /** A boundary or a crease of one surface that lies on the other from end to end. */
    SIDE,
    /** The floor of a valley of the gap. */
    VALLEY,
    /** A regular root curve of the gap. */
    REGULAR,
    /** A line of the subdivision, where it lies in the zone. */
    FRAME,
    /** Such a line just outside the zone. It bounds a hole that may be filled, and is no spine. */
    SHALLOW
  }

  /** Returns whether the surfaces are tangent along the piece. */
  public boolean isTangential() {
    return order != 1;
  }

  /** Returns whether the piece bounds an overlap. */
  public boolean isRim() {
    return kind == Kind.RIM;
  }

  /** Returns whether the piece runs along a side of a tile, as a rim does too. */
  public boolean isOnSide() {
    return isRim() || kind == Kind.SIDE;
  }

  /** Returns the piece with its two surfaces exchanged. */
  public Piece swapped() {
    double[] control = track.controls();
    for (int i = 0; i <= track.degree(); i++) {
      for (int k = 0; k < 4; k++) {
        control[Track.WIDTH * i + Track.PARAMETERS + k] =
            track.control(i, Track.PARAMETERS + (k ^ 2));
      }
    }
    return new Piece(new Track(control), new Block.Pair(tiles.b(), tiles.a()), kind, order);
  }

  /** Returns the same piece on another course. */
  public Piece along(Track other) {
    return new Piece(other, tiles, kind, order);
  }
}
