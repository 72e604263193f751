package dev.locus.affine;

import dev.locus.affine.device.Levels;
import dev.locus.tool.job.Job;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The levels on the processor. Each is two kernels over flat arrays, which create no object for a
 * cell or a pair: one encloses the cells and one tests the pairs.
 */
final class ProcessorLevels implements Levels {
  /** Items in one batch: about a millisecond of work, between checks of the clock. */
  private static final int BATCH = 2048;

  private final GridSurface[] surfaces;
  private final Cells[] cells = new Cells[2];
  private final Job job;
  private int[] pairs = new int[2];

  ProcessorLevels(GridSurface a, GridSurface b, Job job) {
    surfaces = new GridSurface[] {a, b};
    Arrays.fill(cells, new Cells(new int[2], new double[0]));
    this.job = job;
  }

  @Override
  public int size() {
    return pairs.length / 2;
  }

  @Override
  public void split(int level) {
    Job share = job.stage(Math.scalb(0.5, -level), Math.scalb(1.0, -level));
    cells[0] = children(0, level, share.stage(0, 0.4));
    cells[1] = children(1, level, share.stage(0.4, 0.8));
    pairs =
        inBatches(size(), share.stage(0.8, 1), this::overlapping).stream()
            .flatMapToInt(Arrays::stream)
            .toArray();
  }

  /** Encloses the four children of each cell in use, and points the pairs at the first of them. */
  private Cells children(int side, int level, Job share) {
    int[] parents = cells[side].indices();
    int[] before = new int[parents.length / 2 + 1];
    for (int at = side; at < pairs.length; at += 2) {
      before[pairs[at] + 1] = 4;
    }
    for (int parent = 1; parent < before.length; parent++) {
      before[parent] += before[parent - 1];
    }
    for (int at = side; at < pairs.length; at += 2) {
      pairs[at] = before[pairs[at]];
    }
    int count = before[before.length - 1];
    int[] indices = new int[2 * count];
    for (int parent = 0; parent + 1 < before.length; parent++) {
      for (int child = before[parent]; child < before[parent + 1]; child++) {
        indices[2 * child] = 2 * parents[2 * parent] + child % 4 / 2;
        indices[2 * child + 1] = 2 * parents[2 * parent + 1] + child % 2;
      }
    }
    double[] forms = new double[Forms.SIZE * count];
    inBatches(
        count,
        share,
        (from, to) -> {
          surfaces[side].enclose(level, indices, from, to, forms);
          return to;
        });
    return new Cells(indices, forms);
  }

  private int[] overlapping(int from, int to) {
    double[] a = cells[0].forms();
    double[] b = cells[1].forms();
    int[] kept = new int[32 * (to - from)];
    int count = 0;
    for (int pair = from; pair < to; pair++) {
      for (int child = 0; child < 16; child++) {
        int i = pairs[2 * pair] + child / 4;
        int j = pairs[2 * pair + 1] + child % 4;
        if (Double.isFinite(a[Forms.SIZE * i])
            && Forms.overlap(a, Forms.SIZE * i, b, Forms.SIZE * j, job.tolerance())) {
          kept[count++] = i;
          kept[count++] = j;
        }
      }
    }
    return Arrays.copyOf(kept, count);
  }

  @Override
  public Cells cells(int side) {
    return cells[side];
  }

  @Override
  public int[] pairs() {
    return pairs;
  }

  @Override
  public void close() {}

  /** Runs a kernel on all threads, over ranges that cover 0 to count. */
  static <R> List<R> inBatches(int count, Job job, BiFunction<Integer, Integer, R> kernel) {
    return job.map(
        IntStream.iterate(0, from -> from < count, from -> from + BATCH).boxed().toList(),
        from -> {
          job.checkpoint();
          return kernel.apply(from, Math.min(count, from + BATCH));
        });
  }
}
