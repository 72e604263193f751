package dev.locus.occt.brep;

import dev.locus.brep.support.CurveSupport;
import dev.locus.brep.support.Motion;
import dev.locus.brep.support.SurfaceSupport;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One entry of a file's table of shapes, before it is placed. Its kind says which fields count. */
final class ShapeRecord {
  /** The kinds of shape, with the file's word for each, and the words of those it may hold. */
  enum Kind {
    VERTEX("Ve", ""),
    EDGE("Ed", "Ve"),
    WIRE("Wi", "Ed"),
    FACE("Fa", "Wi Ve"),
    SHELL("Sh", "Fa"),
    SOLID("So", "Sh Ed Ve"),
    COMPSOLID("CS", "So"),
    COMPOUND("Co", "Ve Ed Wi Fa Sh So CS Co");

    final String word;
    private final String held;

    Kind(String word, String held) {
      this.word = word;
      this.held = held;
    }

    boolean mayHold(Kind other) {
      return held.contains(other.word);
    }
  }

  /** A shape as another holds it: forward (+), reversed (-), internal (i) or external (e). */
  record Use(ShapeRecord shape, char sense, Motion motion) {
    boolean bounds() {
      return sense == '+' || sense == '-';
    }
  }

  /** An edge's curve in space. */
  record InSpace(CurveSupport curve, Motion motion, double first, double last) {}

  /** An edge's curves on a surface, for each of its senses; they differ only on a seam. */
  record OnSurface(
      CurveSupport forward,
      CurveSupport reversed,
      SurfaceSupport surface,
      Motion motion,
      double first,
      double last) {}

  /** How two surfaces join along an edge. */
  record Joint(
      String continuity,
      SurfaceSupport first,
      Motion firstMotion,
      SurfaceSupport second,
      Motion secondMotion) {}

  final Kind kind;
  final int line;
  final List<Use> children = new ArrayList<>(2);
  final List<OnSurface> traces = new ArrayList<>(0);
  final List<Joint> joints = new ArrayList<>(0);
  double tolerance;
  Point point = new Point(0, 0, 0);
  boolean degenerate;
  @Nullable InSpace curve;
  @Nullable SurfaceSupport surface;
  Motion surfaceMotion = Motion.NONE;

  /** How many shapes lie on the longest way down from this one, and on all ways together. */
  int depth = 1;

  long weight = 1;

  ShapeRecord(Kind kind, int line) {
    this.kind = kind;
    this.line = line;
  }
}
