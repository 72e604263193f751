package dev.locus.surface.spine;

import dev.locus.tool.cull.Block;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects what is found on one pair of tiles, from points in the terms of its {@link Couple}. */
public final class Findings {
  /** A new spot is compared with this many earlier ones. */
  private static final int RECENT = 32;

  /** A track that is longer than this many chords may have two feet for one point. */
  private static final double BENT = 1.25;

  /** A piece on end 0 or 1 of parameter k. */
  private record Mask(Piece piece, int k, int end) {}

  private final Couple couple;
  private final Block.Pair tiles;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Mask> masks = new ArrayList<>();
  private final List<Spot> spots = new ArrayList<>();
  private double @Nullable [] undecided;
  private String reason = "";

  /** Starts with nothing found. */
  public Findings(Block.Pair tiles, double tolerance) {
    this.tiles = tiles;
    couple = new Couple(tiles.a(), tiles.b(), tolerance);
  }

  /** Returns the cursors of the pair. */
  public Couple couple() {
    return couple;
  }

  /** Returns the pair. */
  public Block.Pair tiles() {
    return tiles;
  }

  /** Adds a track in pieces that bend little, unless it is a crumb that a cut has left. */
  public void add(Track track, Piece.Form form) {
    if (track.length() <= Piece.SHORTEST * couple.tolerance()) {
      return;
    }
    if (track.length() > BENT * track.end(0).distance(track.end(1))
        && track.length() > Couple.APART * couple.tolerance()) {
      add(track.part(0, 0.5), form);
      add(track.part(0.5, 1), form);
    } else {
      pieces.add(new Piece(new Track(couple.toSurfaces(track.controls())), tiles, form));
    }
  }

  /** Sets the pieces that an action adds on end 0 or 1 of parameter k aside, as masks. */
  public void addMasks(int k, int end, Runnable action) {
    int before = pieces.size();
    action.run();
    List<Piece> added = pieces.subList(before, pieces.size());
    added.forEach(piece -> masks.add(new Mask(piece, k, end)));
    added.clear();
  }

  /**
   * Returns the pieces on smooth knot lines that are breaks. They are needed beside an overlap, to
   * cover the zone that tapers away from its rim; elsewhere the floor of the valley is the better
   * spine.
   */
  public List<Piece> masks(Breaks[] breaks) {
    return masks.stream()
        .filter(mask -> breaks[mask.k / 2].isAt(couple.tile(mask.k / 2), mask.k % 2, mask.end))
        .map(Mask::piece)
        .toList();
  }

  /**
   * Adds a spot at the closest approach of the tiles near a point, if they are in contact there.
   */
  public void addContact(double[] near, double reach, boolean critical) {
    double[] point = new double[Track.WIDTH];
    double[] limits = Couple.limits(0);
    couple.moveTo(near);
    Meeting.settle(couple.sheet(0), limits, couple.sheet(1), limits);

    if (couple.read(point) <= couple.contact()) {
      Spot spot = new Spot(couple.toSurfaces(point), reach, critical);
      // Many cells settle on the same pole or corner.
      double same = Piece.SHORTEST * couple.tolerance();
      if (spots.subList(Math.max(0, spots.size() - RECENT), spots.size()).stream()
          .noneMatch(known -> known.standsFor(spot, same))) {
        spots.add(spot);
      }
    }
  }

  /** Reports a box of unit parameters, given as low and high of each of the four, as undecided. */
  public void giveUp(double[] box, String why) {
    double[] hull = undecided == null ? box.clone() : undecided;
    for (int k = 0; k < 8; k += 2) {
      hull[k] = Math.max(0, Math.min(Math.min(hull[k], box[k]), 1));
      hull[k + 1] = Math.min(1, Math.max(Math.max(hull[k + 1], box[k + 1]), 0));
    }
    reason = undecided == null ? why : reason;
    undecided = hull;
  }

  /** Reports the whole pair as undecided. */
  public void giveUp(String why) {
    giveUp(new double[] {0, 1, 0, 1, 0, 1, 0, 1}, why);
  }

  /** Returns the pieces. */
  public List<Piece> pieces() {
    return pieces;
  }

  /** Returns the spots. */
  public List<Spot> spots() {
    return spots;
  }

  /** Returns the place that was left undecided, in the parameters of the NURBS surfaces. */
  public @Nullable Doubt doubt() {
    if (undecided == null) {
      return null;
    }
    double[] low = {0, 0, 0, undecided[0], undecided[2], undecided[4], undecided[6]};
    double[] high = {0, 0, 0, undecided[1], undecided[3], undecided[5], undecided[7]};
    return new Doubt(List.of(couple.toSurfaces(low), couple.toSurfaces(high)), reason);
  }
}
