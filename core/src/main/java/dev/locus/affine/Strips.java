package dev.locus.affine;

import dev.locus.geometry.Point;
import java.util.Arrays;

/**
 * Pairs of grid cells, one on each surface, in flat arrays that no one changes once they are built.
 */
public final class Strips {
  /** The cells that one surface contributes. */
  static final class Side {
    final GridSurface surface;

    /** Two indices for each cell. */
    final int[] cells;

    /** One of {@link Forms} for each cell. */
    final double[] forms;

    Side(GridSurface surface, int[] cells, double[] forms) {
      this.surface = surface;
      this.cells = cells;
      this.forms = forms;
    }

    int size() {
      return cells.length / 2;
    }
  }

  final int level;
  final Side a;
  final Side b;

  /** For each pair, the number of its cell in {@code a} and of its cell in {@code b}. */
  final int[] pairs;

  Strips(int level, Side a, Side b, int[] pairs) {
    this.level = level;
    this.a = a;
    this.b = b;
    this.pairs = pairs;
  }

  /** Returns the number of pairs. */
  public int size() {
    return pairs.length / 2;
  }

  /** Returns the axis of one of the four parameters u, v, s and t. */
  Axis axis(int parameter) {
    GridSurface surface = (parameter < 2 ? a : b).surface;
    return parameter % 2 == 0 ? surface.u : surface.v;
  }

  /** Returns the grid index of a pair in one of the four parameters. */
  int index(int pair, int parameter) {
    return (parameter < 2 ? a : b).cells[2 * pairs[2 * pair + parameter / 2] + parameter % 2];
  }

  /** Returns one parameter at a fraction of the way across a pair. */
  public double parameter(int pair, int parameter, double fraction) {
    return axis(parameter).at(level, index(pair, parameter), fraction);
  }

  /** Returns the four parameters at the middle of a pair. */
  double[] middle(int pair) {
    double[] middle = new double[4];
    Arrays.setAll(middle, parameter -> parameter(pair, parameter, 0.5));
    return middle;
  }

  /** Returns the strips with the two surfaces exchanged. */
  Strips swapped() {
    int[] swapped = new int[pairs.length];
    Arrays.setAll(swapped, at -> pairs[at ^ 1]);
    return new Strips(level, b, a, swapped);
  }

  /** Returns the centre of a pair's first cell. */
  Point centre(int pair) {
    return vector(a, pairs[2 * pair], Forms.CENTRE);
  }

  /**
   * Returns how far apart the centres of a pair are, across the second cell. The paper takes their
   * whole distance, which mostly tells how the two grids happen to be shifted.
   */
  double gap(int pair) {
    int cell = pairs[2 * pair + 1];
    Point normal = vector(b, cell, Forms.ALONG_U).cross(vector(b, cell, Forms.ALONG_V));
    Point offset = centre(pair).minus(vector(b, cell, Forms.CENTRE));
    return normal.length() > 0 ? Math.abs(offset.dot(normal)) / normal.length() : offset.length();
  }

  private static Point vector(Side side, int cell, int place) {
    int at = Forms.SIZE * cell + place;
    return new Point(side.forms[at], side.forms[at + 1], side.forms[at + 2]);
  }

  /** Returns the diagonal in space of the larger cell of a pair. */
  double diameter(int pair) {
    return Math.max(diameter(a, pairs[2 * pair]), diameter(b, pairs[2 * pair + 1]));
  }

  private static double diameter(Side side, int cell) {
    double squared = 0;
    for (int axis = 0; axis < 3; axis++) {
      double radius = Forms.radius(side.forms, Forms.SIZE * cell, axis);
      squared += radius * radius;
    }
    return 2 * Math.sqrt(squared);
  }
}
