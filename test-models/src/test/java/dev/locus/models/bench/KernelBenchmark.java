package dev.locus.models.bench;

import dev.locus.geometry.NurbsSurface;
import dev.locus.tool.bezier.Patch;
import dev.locus.tool.bezier.PatchSheet;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.cull.Cell;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The steps that an intersection repeats most, on one wavy rational patch. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class KernelBenchmark {
  @Param({"2", "3", "6"})
  public int degree;

  private NurbsSurface surface;
  private Patch patch;
  private PatchSheet cursor;
  private Cell cell;
  private Cell neighbour;

  /** Not final, so that the compiler cannot fold it. */
  public double at = 0.37;

  @Setup
  public void prepare() {
    SplittableRandom random = new SplittableRandom(1);
    int size = degree + 1;
    double[] knots = new double[2 * size];
    Arrays.fill(knots, size, 2 * size, 1);
    double[][] points = new double[size * size][];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        points[j + size * i] = new double[] {i, j, random.nextDouble()};
      }
    }
    double[] weights = random.doubles(points.length, 0.8, 1.2).toArray();
    surface = NurbsSurface.of(degree, degree, knots, knots, points, weights);
    patch = extractPatch();
    cursor = new PatchSheet(patch, patch.origin());
    cell = boundCell();
    neighbour = Cell.of(patch, at, 0.75, at, 0.75);
  }

  @Benchmark
  public Patch extractPatch() {
    return new Atlas(surface).tile(0, 0).patch();
  }

  @Benchmark
  public PatchSheet evaluateWithDerivatives() {
    cursor.evaluate(at, 1 - at);
    return cursor;
  }

  @Benchmark
  public double[] subdivide() {
    return patch.net(0, at, 0, at);
  }

  @Benchmark
  public Cell boundCell() {
    return Cell.of(patch, 0, at, 0, at);
  }

  @Benchmark
  public boolean separateBoxes() {
    return cell.box().isApart(neighbour.box(), 1e-7);
  }
}
