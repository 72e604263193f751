package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.Piece;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Pieces that follow each other, with at most small jumps between them. A place on it is the index
 * of a piece plus that piece's parameter.
 */
final class Chain {

  /** A velocity under this share of the chord has no direction to trust. */
  private static final double STALLED = 1e-3;

  /** A smaller share of a piece is left by the rounding of a place. */
  private static final double ROUNDING = 1e-13;

  final List<Piece> pieces;

  Chain(List<Piece> pieces) {
    this.pieces = pieces;
  }

  int size() {
    return pieces.size();
  }

  private int index(double place) {
    return Math.min((int) place, size() - 1);
  }

  Piece piece(double place) {
    return pieces.get(index(place));
  }

  /** Returns the first piece for end 0, the last for end 1. */
  Piece endPiece(int end) {
    return pieces.get(end * (size() - 1));
  }

  double[] at(double place) {
    return piece(place).track().at(place - index(place));
  }

  double[] end(int end) {
    return endPiece(end).track().at(end);
  }

  /** Returns the ends and the middle of each piece. */
  List<double[]> points() {
    return IntStream.rangeClosed(0, 2 * size()).mapToObj(half -> at(0.5 * half)).toList();
  }

  /** Returns the unit vector in which the chain would go on past an end. */
  Point outward(int end) {
    return outward(endPiece(end).track(), end);
  }

  static Point outward(Track track, int end) {
    Point velocity = track.velocity(end);
    Point chord = track.end(1).minus(track.end(0));
    velocity = velocity.length() > STALLED * chord.length() ? velocity : chord;
    return velocity.times((2 * end - 1) / velocity.length());
  }

  double length() {
    return length(piece -> true);
  }

  double length(Predicate<Piece> counted) {
    double length = 0;
    for (Piece piece : pieces) {
      length += counted.test(piece) ? piece.track().length() : 0;
    }
    return length;
  }

  /** Returns whether the chain bounds an overlap. A rim is never linked to anything else. */
  boolean isRim() {
    return endPiece(0).isRim();
  }

  /** Returns whether the surfaces are tangent along most of the chain. */
  boolean isTangential() {
    return 2 * length(piece -> piece.isTangential()) > length();
  }

  /** Returns the point at a share of the length, roughly. */
  double[] atShare(double share) {
    return at(placeAt(share * length()));
  }

  /** Returns the place at a distance from the start, roughly. */
  double placeAt(double distance) {
    double left = distance;
    for (int i = 0; i < size(); i++) {
      double length = pieces.get(i).track().length();
      if (left < length) {
        return i + Math.max(0, left) / length;
      }
      left -= length;
    }
    return size();
  }

  /** Returns the part between two places, without the crumbs that rounding leaves at its ends. */
  Chain part(double from, double to) {
    List<Piece> part = new ArrayList<>();
    for (int i = (int) from; i < to; i++) {
      double start = Math.max(0, from - i);
      double end = Math.min(1, to - i);
      if (end - start > ROUNDING) {
        part.add(pieces.get(i).along(pieces.get(i).track().part(start, end)));
      }
    }
    return new Chain(part);
  }

  Chain reversed() {
    List<Piece> turned = new ArrayList<>();
    for (int i = size() - 1; i >= 0; i--) {
      turned.add(pieces.get(i).along(pieces.get(i).track().reversed()));
    }
    return new Chain(turned);
  }

  Chain followedBy(Chain next) {
    List<Piece> both = new ArrayList<>(pieces);
    both.addAll(next.pieces);
    return new Chain(both);
  }
}
