package dev.locus.affine.device;

/** One subdivision in progress: the pairs of cells that may come within the tolerance. */
public interface Levels extends AutoCloseable {
  /**
   * The cells of one surface.
   *
   * @param indices two grid indices for each cell
   * @param forms twelve numbers for each: the centre, both slopes and the remainder, as vectors
   */
  @SuppressWarnings("ArrayRecordComponent") // They are too large to copy.
  record Cells(int[] indices, double[] forms) {}

  /** Returns the number of pairs. */
  int size();

  /**
   * Replaces the cells in use by their quarters, which are of the given level, and each pair by
   * those of its sixteen children that may overlap. Both keep their order.
   */
  void split(int level);

  /** Returns the cells of the first surface for 0, and of the second for 1. */
  Cells cells(int side);

  /** Returns, for each pair, the number of its cell on the first surface and on the second. */
  int[] pairs();

  /** Frees what the device holds. */
  @Override
  void close();
}
