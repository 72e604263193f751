package dev.locus.models.bench;

import dev.locus.affine.Strips;
import dev.locus.affine.Subdivision;
import dev.locus.affine.device.Backend;
import dev.locus.geometry.NurbsSurface;
import dev.locus.models.Case;
import dev.locus.models.CaseFiles;
import dev.locus.opencl.OpenClBackend;
import dev.locus.tool.job.Job;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** All levels of the affine method on each device, with the transfers to it and back. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class DeviceBenchmark {
  @Param("waves-08-3")
  public String name;

  @Param({"128", "512", "2048"})
  public int cells;

  @Param({"cpu", "opencl"})
  public String device;

  @Param("1")
  public int threads;

  private NurbsSurface a;
  private NurbsSurface b;
  private Backend backend;

  @Setup
  public void read() throws IOException {
    Case source = CaseFiles.read(Path.of("cases/surfaces", name));
    a = (NurbsSurface) source.inputs().get(0);
    b = (NurbsSurface) source.inputs().get(1);
    backend = device.equals("cpu") ? null : new OpenClBackend();
  }

  /** The processor time of all threads, which other work on the machine hardly changes. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Usage {
    private Duration start;
    private long calls;

    @Setup(Level.Iteration)
    public void reset() {
      start = used();
      calls = 0;
    }

    /** JMH adds this up over the iterations, so measure with one. */
    public double processorMillis() {
      return (double) used().minus(start).toMillis() / calls;
    }

    private static Duration used() {
      return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
  }

  @Benchmark
  public Strips subdivide(Usage usage) {
    usage.calls++;
    Job job = Job.start(1e-7, threads, Duration.ofMinutes(10), () -> false, done -> {});
    return Subdivision.run(a, b, cells, backend, job);
  }
}
