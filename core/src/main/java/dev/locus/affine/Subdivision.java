package dev.locus.affine;

import dev.locus.affine.device.Backend;
import dev.locus.affine.device.Levels;
import dev.locus.geometry.NurbsSurface;
import dev.locus.tool.job.Job;
import org.jspecify.annotations.Nullable;

/**
 * Level-by-level subdivision of the four parameters (section 4.2, algorithm 1). The paper splits
 * each parameter sixteen ways at once; halving does the least work.
 */
public final class Subdivision {
  /** No level is split past this many pairs, which keeps the next within about 100 MB. */
  private static final int MOST_PAIRS = 1 << 18;

  private Subdivision() {}

  /**
   * Returns pairs of cells that hold every pair of points within the tolerance of each other.
   *
   * @param cells about how many cells the finest grid has across each parameter
   * @param device where the levels run; null for the processor
   */
  public static Strips run(
      NurbsSurface first, NurbsSurface second, int cells, @Nullable Backend device, Job job) {
    GridSurface a = new GridSurface(first, cells);
    GridSurface b = new GridSurface(second, cells);
    int level = Math.max(a.topLevel(), b.topLevel()) + 1;
    try (Levels levels =
        device == null
            ? new ProcessorLevels(a, b, job)
            : device.start(a.flat(), b.flat(), job.tolerance())) {
      while (level > 0 && levels.size() <= MOST_PAIRS) {
        job.checkpoint();
        levels.split(--level);
      }
      return new Strips(level, side(a, levels.cells(0)), side(b, levels.cells(1)), levels.pairs());
    }
  }

  private static Strips.Side side(GridSurface surface, Levels.Cells cells) {
    return new Strips.Side(surface, cells.indices(), cells.forms());
  }
}
