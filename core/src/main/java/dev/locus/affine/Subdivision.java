package dev.locus.affine;

import dev.locus.tool.job.Job;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Level-by-level subdivision of the four parameters (section 4.2, algorithm 1). A level is two
 * kernels over flat arrays, which create no object for a cell or a pair: one encloses the cells and
 * one tests the pairs. The paper splits each parameter sixteen ways to fill a GPU; on a CPU,
 * halving does the least work.
 */
final class Subdivision {
  /** Items in one batch: about a millisecond of work, between checks of the clock. */
  private static final int BATCH = 2048;

  /** No level is split past this many pairs, which keeps the next within about 100 MB. */
  private static final int MOST_PAIRS = 1 << 18;

  private Subdivision() {}

  /** Returns pairs of cells that hold every pair of points within the tolerance of each other. */
  static Strips run(GridSurface a, GridSurface b, Job job) {
    int top =
        Math.max(
            Math.max(a.u.topLevel(), a.v.topLevel()), Math.max(b.u.topLevel(), b.v.topLevel()));
    double[] none = {};
    Strips strips =
        new Strips(
            top + 1,
            new Strips.Side(a, new int[2], none),
            new Strips.Side(b, new int[2], none),
            new int[2]);
    while (strips.level > 0 && strips.size() <= MOST_PAIRS) {
      double done = Math.scalb(1.0, -strips.level);
      strips = split(strips, job.stage(done, 2 * done));
    }
    return strips;
  }

  private static Strips split(Strips parents, Job job) {
    int[] pairs = parents.pairs.clone();
    int level = parents.level - 1;
    Strips.Side a = children(parents.a, level, pairs, 0, job.stage(0, 0.4));
    Strips.Side b = children(parents.b, level, pairs, 1, job.stage(0.4, 0.8));
    List<int[]> kept =
        inBatches(
            parents.size(),
            job.stage(0.8, 1),
            (from, to) -> overlapping(pairs, from, to, a.forms, b.forms, job.tolerance()));
    return new Strips(level, a, b, kept.stream().flatMapToInt(Arrays::stream).toArray());
  }

  /** Encloses the four children of each cell in use, and points the pairs at the first of them. */
  private static Strips.Side children(
      Strips.Side parents, int level, int[] pairs, int side, Job job) {
    int[] firstChild = new int[parents.size()];
    Arrays.fill(firstChild, -1);
    int[] all = new int[8 * parents.size()];
    int count = 0;
    for (int at = side; at < pairs.length; at += 2) {
      int parent = pairs[at];
      if (firstChild[parent] < 0) {
        firstChild[parent] = count;
        for (int child = 0; child < 4; child++, count++) {
          all[2 * count] = 2 * parents.cells[2 * parent] + child / 2;
          all[2 * count + 1] = 2 * parents.cells[2 * parent + 1] + child % 2;
        }
      }
      pairs[at] = firstChild[parent];
    }
    int[] cells = Arrays.copyOf(all, 2 * count);
    double[] forms = new double[Forms.SIZE * count];
    inBatches(
        count,
        job,
        (from, to) -> {
          parents.surface.enclose(level, cells, from, to, forms);
          return to;
        });
    return new Strips.Side(parents.surface, cells, forms);
  }

  private static int[] overlapping(
      int[] pairs, int from, int to, double[] a, double[] b, double distance) {
    int[] kept = new int[32 * (to - from)];
    int count = 0;
    for (int pair = from; pair < to; pair++) {
      for (int child = 0; child < 16; child++) {
        int i = pairs[2 * pair] + child / 4;
        int j = pairs[2 * pair + 1] + child % 4;
        if (Double.isFinite(a[Forms.SIZE * i])
            && Forms.overlap(a, Forms.SIZE * i, b, Forms.SIZE * j, distance)) {
          kept[count++] = i;
          kept[count++] = j;
        }
      }
    }
    return Arrays.copyOf(kept, count);
  }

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
