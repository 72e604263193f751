package dev.locus.models.bench;

import dev.locus.Locus;
import dev.locus.Options;
import dev.locus.geometry.NurbsSurface;
import dev.locus.result.Intersection;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Two random bicubic height fields with as many waves as spans, so that the patches and the output
 * both grow with the square of the size.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class ScalingBenchmark {
  @Param({"40", "400"})
  public int size;

  private NurbsSurface first;
  private NurbsSurface second;

  @Setup
  public void build() {
    first = field(new Random(1), 0);
    second = field(new Random(2), 0.37);
  }

  private NurbsSurface field(Random random, double shift) {
    double[] knots = new double[size + 4];
    Arrays.setAll(knots, i -> i);
    double[][] points = new double[size * size][];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        points[i * size + j] =
            new double[] {0.05 * (i + shift), 0.05 * (j - shift), 0.05 * random.nextDouble()};
      }
    }
    return NurbsSurface.of(3, 3, knots, knots, points);
  }

  @Benchmark
  public Intersection intersect() {
    return Locus.intersect(first, second, Options.defaults().withThreads(1));
  }
}
