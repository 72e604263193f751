package dev.locus.affine;

import dev.locus.geometry.Point;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.cull.Probe;
import dev.locus.tool.job.Job;
import java.util.stream.IntStream;

/**
 * Thins the strips by putting sampled forms in place of the enclosing ones (section 5). The paper's
 * box of four corners loses a contact that bulges between them, so the middles of the sides and the
 * centre are sampled too. This is no enclosure, and no guarantee rests on it.
 */
final class Thinning {
  /** Nine samples show the bulge of a quadratic to within a factor of 1.25 in each parameter. */
  private static final double SAFETY = 1.6;

  private Thinning() {}

  static Strips thin(Strips strips, Atlas a, Atlas b, Job job) {
    Strips.Side first = sampled(strips.a, strips.level, a, job.stage(0, 0.5));
    Strips.Side second = sampled(strips.b, strips.level, b, job.stage(0.5, 1));
    int[] pairs = strips.pairs;
    int[] kept =
        IntStream.range(0, strips.size())
            .filter(
                pair ->
                    Forms.overlap(
                        first.forms,
                        Forms.SIZE * pairs[2 * pair],
                        second.forms,
                        Forms.SIZE * pairs[2 * pair + 1],
                        job.tolerance()))
            .flatMap(pair -> IntStream.of(pairs[2 * pair], pairs[2 * pair + 1]))
            .toArray();
    return new Strips(strips.level, first, second, kept);
  }

  private static Strips.Side sampled(Strips.Side side, int level, Atlas atlas, Job job) {
    double[] forms = side.forms.clone();
    ProcessorLevels.inBatches(
        side.size(),
        job,
        (from, to) -> {
          Probe probe = new Probe(atlas);
          for (int cell = from; cell < to; cell++) {
            sample(side, level, cell, probe, forms);
          }
          return to;
        });
    return new Strips.Side(side.surface, side.cells, forms);
  }

  private static void sample(Strips.Side side, int level, int cell, Probe probe, double[] forms) {
    Point[] grid = new Point[9];
    for (int k = 0; k < 9; k++) {
      int row = k / 3;
      probe.evaluate(
          side.surface.u.at(level, side.cells[2 * cell], row / 2.0),
          side.surface.v.at(level, side.cells[2 * cell + 1], k % 3 / 2.0));
      grid[k] = probe.point();
    }
    Point alongU = grid[7].minus(grid[1]).times(0.5);
    Point alongV = grid[5].minus(grid[3]).times(0.5);
    Point rest = new Point(0, 0, 0);
    for (int k = 0; k < 9; k++) {
      int row = k / 3;
      Point off =
          grid[k].minus(grid[4]).minus(alongU.times(row - 1)).minus(alongV.times(k % 3 - 1));
      rest =
          new Point(
              Math.max(rest.x(), Math.abs(off.x())),
              Math.max(rest.y(), Math.abs(off.y())),
              Math.max(rest.z(), Math.abs(off.z())));
    }
    int at = Forms.SIZE * cell;
    for (Point vector : new Point[] {grid[4], alongU, alongV, rest.times(SAFETY)}) {
      forms[at++] = vector.x();
      forms[at++] = vector.y();
      forms[at++] = vector.z();
    }
  }
}
