package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Piece;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins pieces into chains wherever one plainly continues another. End e of piece i has the number
 * 2i + e. All other ends are left to {@link Junctions}.
 */
final class Linker {
  /** A piece continues another if their directions differ by less than this cosine. */
  private static final double STRAIGHT = 0.8;

  private final Zone zone;
  private final List<Piece> pieces;
  private final Point[] points;
  private final Point[] outwards;
  private final int[] partner;
  private final boolean self;
  private @Nullable PieceTree tree;

  /** The chains with two ends. */
  final List<Chain> open = new ArrayList<>();

  /** The chains that end where they start. */
  final List<Chain> closed = new ArrayList<>();

  Linker(Zone zone, List<Piece> pieces, boolean self) {
    this.self = self;
    this.zone = zone;
    this.pieces = pieces;
    int count = 2 * pieces.size();
    points = new Point[count];
    outwards = new Point[count];
    List<double[]> boxes = new ArrayList<>();
    for (int end = 0; end < count; end++) {
      points[end] = pieces.get(end / 2).track().end(end % 2);
      outwards[end] = Chain.outward(pieces.get(end / 2).track(), end % 2);
      boxes.add(Boxes.around(points[end], jump(end)));
    }
    BoxTree ends = BoxTree.of(boxes);
    int[] choice = new int[count];
    Arrays.setAll(choice, end -> choose(end, ends.meeting(boxes.get(end))));
    partner = new int[count];
    Arrays.setAll(
        partner, end -> choice[end] >= 0 && choice[choice[end]] == end ? choice[end] : -1);
    boolean[] used = new boolean[pieces.size()];
    for (int end = 0; end < count; end++) {
      if (partner[end] < 0 && !used[end / 2]) {
        open.add(walk(end, used));
      }
    }
    for (int i = 0; i < used.length; i++) {
      if (!used[i]) {
        closed.add(walk(2 * i, used));
      }
    }
  }

  /** Valleys from two models agree only to a share of their width. */
  private double jump(int end) {
    Piece piece = pieces.get(end / 2);
    return Math.max(Shade.sameWithin(piece, zone), 0.25 * PieceTree.zoneRadius(piece));
  }

  /** Returns the nearest end that continues one, unless branches meet there. */
  private int choose(int end, List<Integer> candidates) {
    int best = -1;
    double nearest = Double.POSITIVE_INFINITY;
    int touching = 0;
    for (int other : candidates) {
      double distance = points[end].distance(points[other]);
      touching += other / 2 != end / 2 && distance <= Shade.SAME * zone.tolerance ? 1 : 0;
      if (other / 2 == end / 2
          || distance > 2 * Math.min(jump(end), jump(other))
          || !canFollow(pieces.get(end / 2).form().kind(), pieces.get(other / 2).form().kind())) {
        continue;
      }
      // A jump is closed by bending a piece, which cannot take it across a seam or a pole.
      if (outwards[end].dot(outwards[other]) < -STRAIGHT
          && distance < nearest
          && (distance <= Shade.SAME * zone.tolerance || zone.sharesChart(at(end), at(other)))) {
        best = other;
        nearest = distance;
      }
    }
    return touching > 1 || (best >= 0 && leapsAcross(end, best)) ? -1 : best;
  }

  /** Where two valleys cross, one covers a part of the other, and that gap is a junction. */
  private boolean leapsAcross(int end, int other) {
    double distance = points[end].distance(points[other]);
    if (distance <= zone.contact) {
      return false;
    }
    tree = tree == null ? new PieceTree(pieces, zone.tolerance) : tree;
    Point middle = points[end].plus(points[other]).times(0.5);
    for (int index : tree.near(middle, distance)) {
      Track track = pieces.get(index).track();
      double foot = track.foot(middle);
      Point way = track.velocity(foot);
      if (track.position(foot).distance(middle) <= distance
          && way.cross(outwards[end]).length() > Passes.CROSSES * way.length()) {
        return true;
      }
    }
    return false;
  }

  /** A side may go on as anything but a rim. A valley that turns regular may be fading: a node. */
  private static boolean canFollow(Piece.Kind one, Piece.Kind other) {
    return one == other
        || (one != Piece.Kind.RIM
            && other != Piece.Kind.RIM
            && (one == Piece.Kind.SIDE || other == Piece.Kind.SIDE));
  }

  private double[] at(int end) {
    return pieces.get(end / 2).track().at(end % 2);
  }

  private Chain walk(int start, boolean[] used) {
    List<Piece> chain = new ArrayList<>();
    for (int end = start; end >= 0 && !used[end / 2]; end = partner[end ^ 1]) {
      used[end / 2] = true;
      Piece piece = pieces.get(end / 2);
      piece = end % 2 == 0 ? piece : piece.along(piece.track().reversed());
      // Either sheet of a self-intersection may have been found first.
      if (self && !chain.isEmpty()) {
        double[] last = chain.get(chain.size() - 1).track().at(1);
        piece = zone.sharesChart(last, piece.track().at(0)) ? piece : piece.swapped();
      }
      chain.add(piece);
    }
    return new Chain(chain);
  }
}
