package dev.locus.models.solids;

import dev.locus.brep.support.Motion;
import dev.locus.geometry.Point;
import dev.locus.solid.Body;
import dev.locus.solid.Booleans;
import dev.locus.solid.Booleans.Kind;
import dev.locus.solid.RefusedException;
import dev.locus.solid.Side;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One generated part: a feature, to which a few more are added or from which they are cut. Each
 * step runs fuse, common and cut. They are judged by the identities between their volumes, and by
 * points whose sides follow from the features' profiles.
 */
public final class BooleanChain {
  private static final List<Kind> KINDS = List.of(Kind.FUSE, Kind.COMMON, Kind.CUT);
  private static final int MOST_STEPS = 4;
  private static final int POINTS = 6;

  /** A point is judged if it is this far from every feature's boundary. */
  private static final double CLEAR = 0.02;

  private static final double VOLUME_ERROR = 1e-7;

  /**
   * One Boolean and its verdict.
   *
   * @param result null if it was refused
   * @param fault why it was refused or is wrong; empty if it is right
   */
  public record Step(
      String name, Body a, Body b, @Nullable Body result, String fault, double seconds) {}

  private final Booleans booleans;
  private final Random random;
  private final List<Step> steps = new ArrayList<>();

  private BooleanChain(Booleans booleans, long seed) {
    this.booleans = booleans;
    random = new Random(new Random(seed).nextLong());
  }

  /** Runs the chain with some seed, as far as its steps are right. */
  public static List<Step> run(long seed, Booleans booleans) {
    BooleanChain chain = new BooleanChain(booleans, seed);
    chain.run("chain-" + seed);
    return chain.steps;
  }

  private void run(String name) {
    Catalogue catalogue = new Catalogue(random);
    Motion scene =
        random.nextBoolean()
            ? Motion.NONE
            : Motion.by(catalogue.direction().times(random.nextInt(300))).after(catalogue.turn());
    Feature shape = catalogue.shape();
    Motion place = scene;
    Feature part = shape.moved(place);
    for (int step = 1, count = random.nextInt(1, MOST_STEPS + 1);
        step <= count && part.body().solids() > 0;
        step++) {
      boolean again = random.nextInt(5) == 0;
      shape = again ? shape : catalogue.shape();
      place = again ? place.after(catalogue.slide()) : scene.after(catalogue.place());
      Feature tool = shape.moved(place);
      Kind next =
          random.nextInt(8) == 0 ? Kind.COMMON : random.nextBoolean() ? Kind.FUSE : Kind.CUT;
      Body result =
          judge(name + "-" + step, part, tool, scene, new Random(random.nextLong())).get(next);
      if (result == null) {
        return;
      }
      part = new Feature(result, depth(next, part, tool));
    }
  }

  private static ToDoubleFunction<Point> depth(Kind kind, Feature a, Feature b) {
    return p -> {
      double first = a.depth().applyAsDouble(p);
      double second = b.depth().applyAsDouble(p);
      return kind == Kind.FUSE
          ? Math.max(first, second)
          : Math.min(first, kind == Kind.CUT ? -second : second);
    };
  }

  /** Returns the results that are right. */
  private Map<Kind, Body> judge(String name, Feature a, Feature b, Motion scene, Random points) {
    Map<Kind, Body> right = new EnumMap<>(Kind.class);
    for (Kind kind : KINDS) {
      String own = name + "-" + kind.name().toLowerCase(Locale.ROOT);
      long start = System.nanoTime();
      try {
        Body result = booleans.apply(kind, List.of(a.body(), b.body())).body();
        double seconds = (System.nanoTime() - start) / 1e9;
        right.put(kind, result);
        String fault = misplaced(result, depth(kind, a, b), scene, points);
        fault =
            fault.isEmpty() && right.size() == KINDS.size()
                ? misfit(right, a.body(), b.body())
                : fault;
        steps.add(new Step(own, a.body(), b.body(), result, fault, seconds));
        if (!fault.isEmpty()) {
          return Map.of();
        }
      } catch (RefusedException e) {
        steps.add(
            new Step(
                own,
                a.body(),
                b.body(),
                null,
                String.valueOf(e.getMessage()),
                (System.nanoTime() - start) / 1e9));
      }
    }
    return right;
  }

  /** Half of the points are in the result, if such are found. */
  private static String misplaced(
      Body result, ToDoubleFunction<Point> depth, Motion scene, Random random) {
    for (int tried = 0, judged = 0; tried < 40 * POINTS && judged < POINTS; tried++) {
      Point p =
          scene.point(
              new Point(
                  random.nextDouble(-5, 5), random.nextDouble(-5, 5), random.nextDouble(-4, 7)));
      double own = depth.applyAsDouble(p);
      if (own > CLEAR || (own < -CLEAR && own > -1 && judged % 2 == 0)) {
        judged++;
        Side side = result.locate(p);
        if (side != (own > 0 ? Side.INSIDE : Side.OUTSIDE)) {
          return p + " is " + side;
        }
      }
    }
    return "";
  }

  private static String misfit(Map<Kind, Body> results, Body a, Body b) {
    double[] v = KINDS.stream().map(results::get).mapToDouble(Body::volume).toArray();
    double misfit =
        Math.max(
            Math.abs(v[0] + v[1] - a.volume() - b.volume()), Math.abs(v[1] + v[2] - a.volume()));
    double tolerance = results.values().stream().mapToDouble(Body::tolerance).max().orElse(0);
    double allowed = VOLUME_ERROR * (a.volume() + b.volume()) + tolerance * (a.area() + b.area());
    return misfit <= allowed
        ? ""
        : String.format(Locale.ROOT, "the volumes disagree by %.2g", misfit);
  }
}
