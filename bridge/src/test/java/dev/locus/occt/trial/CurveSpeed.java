package dev.locus.occt.trial;

import dev.locus.Locus;
import dev.locus.Options;
import dev.locus.geometry.NurbsCurve;
import dev.locus.occt.StockIntersection;
import dev.locus.occt.StockIntersector;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;

/** Times planar curve pairs against Geom2dAPI_InterCurveCurve, warm and on one thread. */
final class CurveSpeed {
  private static final Options SERIAL = Options.defaults().withThreads(1);
  private static final int REPEATS = 20;

  private CurveSpeed() {}

  static boolean run(Trials trials) {
    Map<String, List<List<NurbsCurve>>> families = new LinkedHashMap<>();
    recipes()
        .forEach(
            (name, recipe) -> {
              Random random = trials.random(name);
              for (int i = 0; i < trials.count() && trials.selects(name); i++) {
                families.computeIfAbsent(name, key -> new ArrayList<>()).add(recipe.apply(random));
              }
            });
    for (int round = 0; round < 10; round++) {
      families.values().forEach(pairs -> pairs.forEach(pair -> nanos(pair, REPEATS)));
    }
    System.out.printf("%-24s %10s %10s %7s %13s%n", "", "Locus, us", "OCCT, us", "ratio", "points");
    double sum = 0;
    for (Map.Entry<String, List<List<NurbsCurve>>> family : families.entrySet()) {
      sum += Math.log(compare(family.getKey(), family.getValue()));
    }
    System.out.printf("geometric mean %.1f%n", Math.exp(sum / families.size()));
    for (int spans : new int[] {1000, 10_000}) {
      Random random = trials.random("long");
      List<NurbsCurve> pair = List.of(wave(random, spans + 3), wave(random, spans + 3));
      System.out.printf(
          "%d spans each: %d points in %.1f ms of processor time%n",
          spans, points(pair), processorNanos(pair) / 1e6);
    }
    return true;
  }

  private static Map<String, Function<Random, List<NurbsCurve>>> recipes() {
    Map<String, Function<Random, List<NurbsCurve>>> recipes = new LinkedHashMap<>();
    for (int size : new int[] {4, 8, 29}) {
      recipes.put(
          "cubics, " + size + " points", r -> List.of(scribble(r, size, 1), scribble(r, size, 1)));
    }
    recipes.put("rational, 8 points", r -> List.of(scribble(r, 8, 4), scribble(r, 8, 4)));
    recipes.put("waves, 63 and 24 points", r -> List.of(wave(r, 63), wave(r, 24)));
    recipes.put("tangent", r -> List.of(parabola(r, 1, 0), parabola(r, -1, 0)));
    recipes.put("close pair", r -> List.of(parabola(r, 1, -4e-6), parabola(r, -1, 0)));
    recipes.put("shared arc", r -> List.of(parabola(r, 1, 0), parabola(r, 1, 0)));
    return recipes;
  }

  private static double compare(String name, List<List<NurbsCurve>> pairs) {
    double locus = 0;
    double stock = 0;
    int found = 0;
    int foundByStock = 0;
    for (List<NurbsCurve> pair : pairs) {
      long best = Long.MAX_VALUE;
      for (int i = 0; i < REPEATS; i++) {
        StockIntersection result =
            StockIntersector.PLANAR_CURVES.intersect(pair.get(0), pair.get(1), SERIAL.tolerance());
        best = Math.min(best, result.time().toNanos());
        foundByStock += i == 0 ? result.points().size() : 0;
      }
      stock += Math.log((double) best) / pairs.size();
      locus += Math.log(nanos(pair, REPEATS)) / pairs.size();
      found += points(pair);
    }
    System.out.printf(
        "%-24s %10.1f %10.1f %7.1f %6d %6d%n",
        name,
        Math.exp(locus) / 1e3,
        Math.exp(stock) / 1e3,
        Math.exp(stock - locus),
        found,
        foundByStock);
    return Math.exp(stock - locus);
  }

  private static int points(List<NurbsCurve> pair) {
    return Locus.intersect(pair.get(0), pair.get(1), SERIAL).vertices().size();
  }

  private static double nanos(List<NurbsCurve> pair, int repeats) {
    long best = Long.MAX_VALUE;
    for (int i = 0; i < repeats; i++) {
      long start = System.nanoTime();
      points(pair);
      best = Math.min(best, System.nanoTime() - start);
    }
    return (double) best;
  }

  /** A long call does not fit in one time slice, so its wall time would show the machine's load. */
  private static double processorNanos(List<NurbsCurve> pair) {
    int repeats = 1_000_000 / pair.get(0).size();
    nanos(pair, repeats / 4);
    Duration start = processorTime();
    nanos(pair, repeats);
    return (double) processorTime().minus(start).toNanos() / repeats;
  }

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  private static NurbsCurve scribble(Random random, int size, double heaviest) {
    double[][] points = new double[size][];
    Arrays.setAll(points, i -> random.doubles(2).toArray());
    return spline(3, points, random.doubles(size).map(x -> Math.pow(heaviest, x)).toArray());
  }

  private static NurbsCurve wave(Random random, int size) {
    double[][] points = new double[size][];
    Arrays.setAll(points, i -> new double[] {i / (size - 1.0), 2 * random.nextGaussian() / size});
    return spline(3, points, random.doubles(size).map(x -> 1).toArray());
  }

  /** Returns a random arc of y = bend·x² + lift about its apex. */
  private static NurbsCurve parabola(Random random, double bend, double lift) {
    double a = -random.nextDouble(0.3, 1);
    double b = random.nextDouble(0.3, 1);
    double[][] points = {
      {a, bend * a * a + lift}, {(a + b) / 2, bend * a * b + lift}, {b, bend * b * b + lift}
    };
    return spline(2, points, new double[] {1, 1, 1});
  }

  private static NurbsCurve spline(int degree, double[][] points, double[] weights) {
    double[] knots = new double[points.length + degree + 1];
    Arrays.setAll(knots, i -> Math.max(degree, Math.min(points.length, i)));
    return NurbsCurve.of(degree, knots, points, weights);
  }
}
