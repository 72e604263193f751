package dev.locus.opencl;

import dev.locus.affine.device.Grid;
import dev.locus.affine.device.Levels;
import java.util.List;
import org.jocl.cl_mem;

/** Launches the kernels of each level. The cells, forms and pairs stay on the device. */
final class DeviceLevels implements Levels {
  /** The doubles in the form of a cell. */
  private static final int FORM = 12;

  /** The numbers that one work item of a prefix sum takes. */
  private static final int RUN = 128;

  private final Queue queue;
  private final List<Side> sides;
  private final double tolerance;
  private cl_mem pairs;
  private int size = 1;

  private DeviceLevels(Queue queue, Grid a, Grid b, double tolerance) {
    this.queue = queue;
    this.tolerance = tolerance;
    sides = List.of(new Side(a), new Side(b));
    pairs = queue.upload(0, 0);
  }

  static Levels start(Program program, Grid a, Grid b, double tolerance) {
    Queue queue = new Queue(program);
    try {
      return new DeviceLevels(queue, a, b, tolerance);
    } catch (RuntimeException failure) {
      queue.close();
      throw failure;
    }
  }

  /** One surface, with its cells at the current level. */
  private final class Side {
    final cl_mem shape;
    final cl_mem net;
    final List<cl_mem> u;
    final List<cl_mem> v;
    cl_mem cells = queue.upload(0, 0);
    cl_mem forms = queue.doubles(FORM);
    int count = 1;

    Side(Grid grid) {
      shape =
          queue.upload(
              grid.u().degree(),
              grid.u().spans().length,
              grid.v().degree(),
              grid.v().spans().length,
              grid.v().knots().length - grid.v().degree() - 1);
      net = queue.upload(grid.net());
      u = upload(grid.u());
      v = upload(grid.v());
    }

    private List<cl_mem> upload(Grid.Lines axis) {
      return List.of(
          queue.upload(axis.knots()), queue.upload(axis.lines()), queue.upload(axis.spans()));
    }

    /** Encloses the children of each cell in use, and points the pairs at the first of them. */
    void split(int side, int level) {
      cl_mem before = queue.ints(count + 1L);
      queue.run("clear", count, before);
      queue.run("mark_cells", size, pairs, side, before);
      int children = accumulate(before, count);
      queue.run("point_at_children", size, pairs, side, before);
      cl_mem quarters = queue.ints(2L * children);
      queue.run("quarter_cells", count, cells, before, quarters);
      queue.release(before, cells, forms);
      cells = quarters;
      count = children;
      forms = queue.doubles((long) FORM * count);
      queue.run(
          "enclose_cells",
          count,
          level,
          cells,
          shape,
          net,
          u.get(0),
          u.get(1),
          u.get(2),
          v.get(0),
          v.get(1),
          v.get(2),
          forms);
    }
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public void split(int level) {
    sides.get(0).split(0, level);
    sides.get(1).split(1, level);
    cl_mem masks = queue.ints(size);
    cl_mem before = queue.ints(size + 1L);
    queue.run(
        "test_pairs",
        size,
        pairs,
        sides.get(0).forms,
        sides.get(1).forms,
        tolerance,
        masks,
        before);
    int count = accumulate(before, size);
    cl_mem kept = queue.ints(2L * count);
    queue.run("compact_pairs", size, pairs, masks, before, kept);
    queue.release(masks, before, pairs);
    pairs = kept;
    size = count;
  }

  /** Replaces each number by the sum of those before it, and appends and returns the total. */
  private int accumulate(cl_mem numbers, int count) {
    if (count == 0) {
      return 0;
    }
    scan(numbers, count);
    return queue.readInts(numbers, count, 1)[0];
  }

  private void scan(cl_mem numbers, int count) {
    int runs = (count + RUN - 1) / RUN;
    cl_mem starts = queue.ints(runs + 1L);
    if (runs == 1) {
      queue.run("clear", 1, starts);
    } else {
      queue.run("sum_runs", runs, RUN, count, numbers, starts);
      scan(starts, runs);
    }
    queue.run("scan_runs", runs, RUN, count, numbers, starts);
    queue.release(starts);
  }

  @Override
  public Cells cells(int index) {
    Side side = sides.get(index);
    return new Cells(
        queue.readInts(side.cells, 0, 2 * side.count),
        queue.readDoubles(side.forms, FORM * side.count));
  }

  @Override
  public int[] pairs() {
    return queue.readInts(pairs, 0, 2 * size);
  }

  @Override
  public void close() {
    queue.close();
  }
}
