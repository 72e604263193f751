package dev.locus.models.bench;

import dev.locus.Options;
import dev.locus.models.Case;
import dev.locus.models.CaseFiles;
import dev.locus.result.Intersection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Whole intersections, for use with JMH's profilers. Any stored case can be named. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class CaseBenchmark {
  @Param({"regular-loop-generic", "singular-cusp-generic", "tangent-loop-generic", "waves-40-1"})
  public String name;

  @Param("1")
  public int threads;

  private Case source;

  @Setup
  public void read() throws IOException {
    source = CaseFiles.read(Path.of("cases/surfaces", name));
  }

  @Benchmark
  public Intersection intersect() {
    return source.solve(Options.defaults().withThreads(threads));
  }
}
