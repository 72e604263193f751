package dev.locus.exact.filter;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Effort;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.patch.Net;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The one arc in a cube, between the two crossings of its faces.
 *
 * @param driver a parameter that is monotone along the arc
 */
record Leg(Cube cube, int driver, End from, End to) {

  /** A crossing with its parameters as this cube's patches count them. */
  static final class End {
    final Crossing crossing;
    final double[] at;

    End(Crossing crossing, double[] at) {
      this.crossing = crossing;
      this.at = at;
    }

    Ball enclose(int parameter) {
      return around(at[parameter], crossing.radius[parameter]);
    }
  }

  /**
   * Returns the arcs in a cube, given all crossings of its faces. Where the Newton map contracts
   * the solutions are monotone arcs, so there is no loop and each arc takes two crossings. A cube
   * with more is cut, and the crossings of the cut belong to both parts.
   */
  static List<Leg> in(Cube cube, List<End> ends) {
    List<Leg> legs = new ArrayList<>();
    search(cube, ends, legs);
    return legs;
  }

  private static void search(Cube cube, List<End> ends, List<Leg> legs) {
    Effort.spend(Crossing.CELL_COST);
    if (ends.isEmpty() && !cube.a().box().meets(cube.b().box())) {
      return;
    }
    if (ends.size() <= 2) {
      Point[] centre = cube.jet(new double[] {0.5, 0.5, 0.5, 0.5});
      int driver = fastest(centre);
      Contraction map = new Contraction(cube, centre, driver);
      if (ends.isEmpty() && (map.isEmpty() || map.holds())) {
        return;
      }
      if (ends.size() == 2 && map.holds()) {
        legs.add(new Leg(cube, driver, ends.get(0), ends.get(1)));
        return;
      }
    }
    Cube.withAnyCut(share -> halves(cube, ends, share))
        .forEach(half -> search(half.cube, half.ends, legs));
  }

  private record Half(Cube cube, List<End> ends) {}

  private static List<Half> halves(Cube cube, List<End> ends, double share) {
    int k = cube.longest();
    List<Cube> parts = cube.split(k, share);
    double cut = parts.get(0).range(k).high();
    List<End> below = new ArrayList<>();
    Crossing.on(parts.get(0).face(k, true), k, share)
        .forEach(crossing -> below.add(new End(crossing, crossing.at)));
    List<End> above = new ArrayList<>(below);
    for (End end : ends) {
      if (Math.abs(end.at[k] - cut) <= end.crossing.radius[k] + Net.RANGE_ERROR) {
        throw new Undecided("the inputs cross at too small an angle for floating point");
      }
      (end.at[k] < cut ? below : above).add(end);
    }
    return List.of(new Half(parts.get(0), below), new Half(parts.get(1), above));
  }

  /** Returns the parameter that changes fastest along the intersection of the tangent planes. */
  private static int fastest(Point[] jet) {
    int best = 0;
    double most = 0;
    for (int k = 0; k < 4; k++) {
      double minor =
          Math.abs(jet[Cube.free(k, 0)].dot(jet[Cube.free(k, 1)].cross(jet[Cube.free(k, 2)])));
      best = minor > most ? k : best;
      most = Math.max(most, minor);
    }
    return best;
  }

  /** Returns the same arc in smaller cubes. */
  List<Leg> halved() {
    return Cube.withAnyCut(share -> halves(cube, List.of(from, to), share)).stream()
        .flatMap(half -> in(half.cube, half.ends).stream())
        .toList();
  }

  /** Returns whether the other leg has an end in common with this one. */
  boolean adjoins(Leg other) {
    return Stream.of(from, to)
        .anyMatch(
            end ->
                end.crossing.equals(other.from.crossing) || end.crossing.equals(other.to.crossing));
  }

  /** Encloses the derivative of one parameter by the share of the way along. */
  Ball rate(int parameter) {
    Ball change = to.enclose(driver).minus(from.enclose(driver));
    if (parameter == driver) {
      return change;
    }
    Contraction map = new Contraction(cube, cube.jet(new double[] {0.5, 0.5, 0.5, 0.5}), driver);
    double[] local = map.rate(parameter);
    Ball own = around(cube.range(parameter).length(), 2 * Net.RANGE_ERROR);
    Ball driving = around(cube.range(driver).length(), 2 * Net.RANGE_ERROR);
    return Ball.of(local[0]).hull(Ball.of(local[1])).times(own).times(change).over(driving, 128);
  }

  private static Ball around(double value, double radius) {
    return Ball.of(value).plus(Ball.of(-radius).hull(Ball.of(radius)));
  }

  /** Returns the four parameters at a share of the way along. */
  double[] at(double share) {
    if (share == 0 || share == 1) {
      return share == 0 ? from.at : to.at;
    }
    double[] x = new double[4];
    Arrays.setAll(
        x,
        k ->
            (from.at[k] + share * (to.at[k] - from.at[k]) - cube.range(k).low())
                / cube.range(k).length());
    cube.solve(x, driver);
    Arrays.setAll(x, k -> cube.range(k).at(x[k]));
    return x;
  }
}
