package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Piece;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;

/** Finds the pieces whose zones may come near a point or another piece. */
final class PieceTree {
  private final List<double[]> boxes = new ArrayList<>();
  private final BoxTree tree;

  PieceTree(List<Piece> pieces, double tolerance) {
    for (Piece piece : pieces) {
      Track track = piece.track();
      double[] points = new double[3 * (track.degree() + 1)];
      for (int i = 0; i < points.length; i++) {
        points[i] = track.control(i / 3, i % 3);
      }
      boxes.add(Boxes.widened(Boxes.around(points), tolerance + 2 * zoneRadius(piece)));
    }
    tree = BoxTree.of(boxes);
  }

  /** Returns how far from a piece other things are drawn into it. A regular piece draws in none. */
  static double zoneRadius(Piece piece) {
    return piece.form().kind() == Piece.Kind.REGULAR ? 0 : piece.form().radius();
  }

  /** Returns the indices of the pieces near one of them, itself included, in order. */
  List<Integer> near(int piece) {
    return tree.meeting(boxes.get(piece));
  }

  /** Returns the indices of the pieces within reach of a point, in order. */
  List<Integer> near(Point point, double reach) {
    return tree.meeting(Boxes.around(point, reach));
  }
}
