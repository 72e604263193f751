package dev.locus.surface.spine;

import dev.locus.tool.cull.Block;
import dev.locus.tool.trace.Track;

/**
 * A piece of a branch on one pair of tiles.
 *
 * @param track its course, in absolute coordinates and the parameters of the NURBS surfaces
 * @param tiles the pair that it lies on
 * @param form what kind of branch it is a part of
 */
public record Piece(Track track, Block.Pair tiles, Form form) {

  /** Shorter pieces, as a share of the tolerance, are points. */
  public static final double SHORTEST = 0.02;

  /** How a piece was found. Where two cover the same zone, the earlier kind is the spine. */
  public enum Kind {
    /** A side of an overlap, which lies to its left as seen along the first surface's normal. */
    RIM,
    /** A side of one tile that lies on the other. */
    SIDE,
    /** The floor of a valley of the gap. */
    VALLEY,
    /** A regular root curve of the gap. */
    REGULAR
  }

  /**
   * What pieces of one arc share.
   *
   * @param order the lowest derivative of the gap across the piece that is known not to vanish; 1
   *     for a transversal piece
   * @param radius how far across the piece the surfaces may stay in contact
   */
  public record Form(Kind kind, int order, double radius) {

    /** Returns whether the surfaces are tangent along the piece. */
    public boolean isTangential() {
      return order > 1;
    }
  }

  /** Returns whether the piece bounds an overlap. */
  public boolean isRim() {
    return form.kind == Kind.RIM;
  }

  /** Returns whether the piece runs along a side of a tile, as a rim does too. */
  public boolean isOnSide() {
    return isRim() || form.kind == Kind.SIDE;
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
    return new Piece(new Track(control), new Block.Pair(tiles.b(), tiles.a()), form);
  }

  /** Returns the same piece on another course. */
  public Piece along(Track other) {
    return new Piece(other, tiles, form);
  }
}
