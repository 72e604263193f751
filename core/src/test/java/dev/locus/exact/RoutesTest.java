package dev.locus.exact;

import static dev.locus.exact.Graphs.assertOnBoth;
import static dev.locus.exact.Graphs.assertProved;
import static dev.locus.exact.Graphs.length;
import static dev.locus.exact.Graphs.shape;
import static dev.locus.exact.Nets.bezier;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Exact;
import dev.locus.Locus;
import dev.locus.Method;
import dev.locus.Options;
import dev.locus.exact.graph.Operand;
import dev.locus.exact.patch.Candidates;
import dev.locus.exact.space.SurfacePair;
import dev.locus.geometry.NurbsSurface;
import dev.locus.result.Contact;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.VertexKind;
import dev.locus.tool.job.Job;
import dev.locus.weld.Swap;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the filter, the algebra and the default route against each other. */
class RoutesTest {
  private static final Options EXACT = Options.defaults().withMethod(Method.EXACT);

  /** Returns a graph over a square of side 2 whose heights are multiples of a step. */
  private static NurbsSurface graph(Random random, double shift, double step) {
    int m = 1 << random.nextInt(3);
    int n = 1 + random.nextInt(2);
    return bezier(
        m,
        n,
        (i, j) ->
            new double[] {
              2.0 * i / m + shift,
              2.0 * j / n - shift / 2,
              step * Math.rint(random.nextDouble(-1.5, 1.5) / step)
            });
  }

  private static NurbsSurface bicubic(Random random) {
    return bezier(
        3,
        3,
        (i, j) ->
            new double[] {
              i + random.nextDouble(), j + random.nextDouble(), random.nextDouble(-2, 2)
            });
  }

  private static Intersection byAlgebra(NurbsSurface domain, NurbsSurface implicit) {
    Operand a = Operand.of(domain);
    Operand b = Operand.of(implicit);
    return SurfacePair.intersect(a, b, Candidates.of(a.grid(), b.grid()), Job.of(1e-7));
  }

  private static void assertSame(Intersection expected, Intersection exact) {
    assertEquals(List.of(), expected.unresolved());
    assertProved(shape(expected), exact);
    for (Contact contact : Contact.values()) {
      assertEquals(length(expected, contact), length(exact, contact), 1e-3);
    }
  }

  @Test
  void allThreeAgreeOnRandomPairsOfLowDegree() {
    Random random = new Random(1);
    int edges = 0;
    for (int trial = 0; trial < 30; trial++) {
      NurbsSurface a = graph(random, 0, 0x1p-10);
      NurbsSurface b = graph(random, 0.25, 0x1p-10);
      Intersection numeric = Locus.intersect(a, b);
      assertSame(numeric, byAlgebra(a, b));
      assertSame(numeric, Locus.intersect(a, b, EXACT));
      edges += numeric.edges().size();
    }
    assertTrue(edges >= 30, "only " + edges + " edges were compared");
  }

  /** Heights of -1, 0 and 1 make contacts, shared sides and overlaps common. */
  @Test
  void degeneratePairsDoNotDependOnRolesKnotsOrPlacement() {
    Random random = new Random(2);
    for (int trial = 0; trial < 30; trial++) {
      NurbsSurface a = graph(random, 0, 1);
      NurbsSurface b = graph(random, random.nextInt(2), 1);
      Intersection first = byAlgebra(a, b);
      assertOnBoth(first, a, b);
      assertSame(first, byAlgebra(b, a));
      double[][] map = Nets.shear(random);
      assertProved(
          shape(first),
          Exact.intersect(
              Nets.of(a).mapped(map).rewritten(random).surface(),
              Nets.of(b).mapped(map).rewritten(random).surface(),
              EXACT));
    }
  }

  @Test
  void theFilterProvesGeneralBicubics() {
    Random random = new Random(3);
    for (int trial = 0; trial < 30; trial++) {
      NurbsSurface a = bicubic(random);
      NurbsSurface b = bicubic(random);
      Intersection exact = Locus.intersect(a, b, EXACT);
      assertSame(Locus.intersect(a, b), exact);
      assertOnBoth(exact, a, b);
    }
  }

  @Test
  void theFilterFindsACrossingThatExistsOnlyInSpace() {
    Random random = new Random(6);
    double[][] curl = {{-1, 0}, {4, 3}, {-4, 3}, {1, 0}};
    for (int trial = 0; trial < 5; trial++) {
      NurbsSurface a =
          bezier(
              3,
              3,
              (i, j) ->
                  new double[] {
                    curl[i][0] + random.nextDouble(0.5),
                    curl[i][1] + random.nextDouble(0.5),
                    j - 1.5
                  });
      NurbsSurface b =
          bezier(
              3,
              3,
              (i, j) ->
                  new double[] {
                    2 * i - 3 + random.nextDouble(),
                    2 * j - 3 + random.nextDouble(),
                    random.nextDouble(-1, 1)
                  });
      for (Intersection result :
          List.of(Locus.intersect(a, b, EXACT), Swap.of(Locus.intersect(b, a, EXACT)))) {
        assertProved("[1, 1, 4] 1 0", result);
        assertOnBoth(result, a, b);
        assertTrue(result.vertices().stream().anyMatch(v -> v.kind() == VertexKind.SPATIAL));
      }
    }
  }

  @Test
  void saysWhyWhatIsTooLargeIsUnresolved() {
    NurbsSurface surface = bicubic(new Random(4));
    Intersection result = Locus.intersect(surface, surface, EXACT);
    assertEquals(Guarantee.UNRESOLVED, result.guarantee());
    assertTrue(
        result.unresolved().get(0).reason().contains("size limit"), result.unresolved().toString());
  }

  @Test
  void keepsToTheTimeLimitAndCanBeCancelled() {
    NurbsSurface sphere = Nets.sphere();
    Intersection late = Locus.intersect(sphere, sphere, EXACT.withTimeout(Duration.ofNanos(1)));
    assertTrue(late.unresolved().get(0).reason().contains("time limit"));
    assertThrows(
        CancellationException.class,
        () -> Locus.intersect(sphere, sphere, EXACT.withCancellation(() -> true)));
  }

  @Test
  void givesTheSameBitsOnAnyNumberOfThreads() {
    NurbsSurface plane = bezier(1, 1, (i, j) -> new double[] {4 * i - 2, 2 * i - 1, 4 * j - 2});
    assertEquals(
        bits(Locus.intersect(Nets.sphere(), plane, EXACT.withThreads(1))),
        bits(Locus.intersect(Nets.sphere(), plane, EXACT.withThreads(4))));
  }

  private static String bits(Intersection result) {
    return result.vertices()
        + result.edges().stream()
            .map(edge -> Arrays.deepToString(edge.curve().controlPoints()))
            .toList()
            .toString();
  }

  /** Runs the default route, and the filter, on a touching and a crossing pair. */
  public static final class WithoutAlgebra implements Supplier<String> {
    @Override
    public String get() {
      NurbsSurface lid = bezier(1, 1, (i, j) -> new double[] {4 * i - 2, 4 * j - 2, 1});
      Random random = new Random(3);
      return shape(Locus.intersect(Nets.sphere(), lid))
          + Locus.intersect(bicubic(random), bicubic(random), EXACT).guarantee();
    }
  }

  @Test
  void neitherTheDefaultRouteNorTheFilterLoadsRings() throws Exception {
    URL[] path =
        Stream.of(Locus.class, RoutesTest.class)
            .map(c -> c.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    ClassLoader libraries =
        new ClassLoader(RoutesTest.class.getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith("dev.locus") || name.startsWith("cc.redberry")) {
              throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
          }
        };
    try (URLClassLoader loader = new URLClassLoader(path, libraries)) {
      Object task = loader.loadClass(WithoutAlgebra.class.getName()).getConstructor().newInstance();
      assertEquals("[0] 1 0EXACT", ((Supplier<?>) task).get());
    }
  }
}
