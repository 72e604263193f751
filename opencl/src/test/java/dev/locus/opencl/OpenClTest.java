package dev.locus.opencl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Device;
import dev.locus.DeviceException;
import dev.locus.Locus;
import dev.locus.Method;
import dev.locus.Options;
import dev.locus.affine.Strips;
import dev.locus.affine.Subdivision;
import dev.locus.affine.device.Backend;
import dev.locus.affine.device.Grid;
import dev.locus.affine.device.Levels;
import dev.locus.geometry.Compound;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.result.Edge;
import dev.locus.result.Intersection;
import dev.locus.tool.job.Job;
import dev.locus.tool.spline.Knots;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs on whatever device the machine has; the test script installs PoCL. */
class OpenClTest {
  private static final Job JOB = Job.of(1e-7);

  /** Returns rational hills with uneven knots, far from the origin. */
  private static NurbsSurface hills(Random random, int degreeU, int degreeV, double height) {
    int rows = degreeU + 1 + random.nextInt(4);
    int columns = degreeV + 1 + random.nextInt(4);
    double[][] points = new double[rows * columns][];
    for (int k = 0; k < points.length; k++) {
      int row = k / columns;
      double z = height + (row % 2 - 0.5) * random.nextDouble(0.2, 0.8) + 0.3 * random.nextDouble();
      points[k] = new double[] {700 + row / (rows - 1.0), k % columns / (columns - 1.0), z};
    }
    return NurbsSurface.of(
        degreeU,
        degreeV,
        knots(random, degreeU, rows),
        knots(random, degreeV, columns),
        points,
        random.doubles(points.length, 0.7, 1.5).toArray());
  }

  private static double[] knots(Random random, int degree, int size) {
    double[] knots = new double[size + degree + 1];
    Arrays.setAll(
        knots,
        k -> k <= degree ? 0 : k >= size ? size - degree : k - degree + random.nextDouble(0.6));
    return knots;
  }

  private static Backend backend(Program program) {
    return new Backend() {
      @Override
      public void open() {}

      @Override
      public Levels start(Grid a, Grid b, double tolerance) {
        return DeviceLevels.start(program, a, b, tolerance);
      }
    };
  }

  @Test
  void theStripsHoldTheEdgesOfTheDefaultMethodWithAndWithoutFusedOperations() {
    for (Backend device :
        List.of(new OpenClBackend(), backend(new Program(Devices.best(), "-DFUSE")))) {
      for (int seed = 1; seed <= 4; seed++) {
        Random random = new Random(seed);
        NurbsSurface a = hills(random, seed, 3, 0);
        NurbsSurface b = hills(random, 2, 5 - seed, 0);
        Strips strips = Subdivision.run(a, b, 512, device, JOB);
        List<Edge> edges = Locus.intersect(a, b).edges();
        assertTrue(edges.size() > 0 && strips.size() < 100_000);
        edges.forEach(edge -> assertHeld(strips, edge));
      }
    }
  }

  /** A fitted parameter curve may stray from the branch by about the tolerance. */
  private static void assertHeld(Strips strips, Edge edge) {
    for (int step = 0; step <= 40; step++) {
      double t = edge.curve().domain().at(step / 40.0);
      Point p = edge.a().point(t);
      Point q = edge.b().point(t);
      double[] at = {p.x(), p.y(), q.x(), q.y()};
      assertTrue(
          IntStream.range(0, strips.size()).anyMatch(pair -> holds(strips, pair, at)),
          Arrays.toString(at));
    }
  }

  private static boolean holds(Strips strips, int pair, double[] at) {
    for (int k = 0; k < 4; k++) {
      if (at[k] < strips.parameter(pair, k, 0) - 1e-6
          || at[k] > strips.parameter(pair, k, 1) + 1e-6) {
        return false;
      }
    }
    return true;
  }

  @Test
  void theStripsAreThoseOfTheProcessor() {
    Random random = new Random(5);
    for (int degree : new int[] {1, 2, 7, Knots.MAX_DEGREE}) {
      NurbsSurface a = hills(random, degree, 2, 0);
      NurbsSurface b = hills(random, 3, degree, 0);
      int cells = random.nextInt(40, 200);
      Strips expected = Subdivision.run(a, b, cells, null, JOB);
      Strips found = Subdivision.run(a, b, cells, new OpenClBackend(), JOB);
      assertTrue(expected.size() > 0);
      assertEquals(expected.size(), found.size());
      for (int at = 0; at < 4 * found.size(); at++) {
        assertEquals(expected.parameter(at / 4, at % 4, 0), found.parameter(at / 4, at % 4, 0));
      }
    }
  }

  @Test
  void theResultIsThatOfTheProcessorFromSeveralThreads() {
    Random random = new Random(6);
    Compound a = Compound.of(List.of(hills(random, 2, 2, 0), hills(random, 3, 2, 5)));
    Compound b = Compound.of(List.of(hills(random, 2, 3, 0), hills(random, 2, 2, 5)));
    Options affine = Options.defaults().withMethod(Method.AFFINE).withThreads(2);
    Intersection expected = Locus.intersect(a, b, affine);
    assertTrue(expected.edges().size() > 1);
    assertEquals(
        expected.toString(), Locus.intersect(a, b, affine.withDevice(Device.OPENCL)).toString());
  }

  @Test
  void surfacesThatAreFarApartLeaveNoStrip() {
    Random random = new Random(7);
    NurbsSurface a = hills(random, 2, 2, 0);
    assertEquals(
        0, Subdivision.run(a, hills(random, 2, 2, 9), 64, new OpenClBackend(), JOB).size());
  }

  @Test
  void theRuntimeLeavesDivisionByZeroToJava() {
    new OpenClBackend().open();
    int zero = new Random(1).nextInt(1);
    assertThrows(ArithmeticException.class, () -> assertEquals(0, 7 / zero));
  }

  private static DeviceInfo changed(DeviceInfo real, long doubles, long memory, long buffer) {
    return new DeviceInfo(
        real.id(), real.name(), real.gpu(), real.profile(), doubles, memory, buffer);
  }

  @Test
  void aDeviceWithoutDoublesIsPassedOverOrRefused() {
    DeviceInfo real = Devices.best();
    DeviceInfo single = changed(real, 0, real.memory(), real.largestBuffer());
    assertEquals(real, Devices.best(List.of(single, real)));
    String reason =
        assertThrows(DeviceException.class, () -> Devices.best(List.of(single))).getMessage();
    assertTrue(reason.contains("double precision") && reason.contains(real.name()), reason);
  }

  @Test
  void tooLittleMemoryIsOneLine() {
    DeviceInfo real = Devices.best();
    NurbsSurface a = hills(new Random(8), 2, 2, 0);
    for (DeviceInfo small :
        List.of(
            changed(real, real.doubles(), 1 << 20, 1 << 20),
            changed(real, real.doubles(), real.memory(), 1 << 16))) {
      Backend device = backend(new Program(small, ""));
      String reason =
          assertThrows(DeviceException.class, () -> Subdivision.run(a, a, 512, device, JOB))
              .getMessage();
      assertTrue(reason.contains("too little memory") && reason.lines().count() == 1, reason);
    }
  }
}
