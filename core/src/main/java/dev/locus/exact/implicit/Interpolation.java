package dev.locus.exact.implicit;

import dev.locus.exact.algebra.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Newton interpolation of an integer polynomial in three variables. */
final class Interpolation {
  private Interpolation() {}

  /** Recovers a polynomial from its values at the whole points with x + y + z up to its degree. */
  static Poly onSimplex(int degree, Function<int[], BigInteger> values) {
    Map<List<Integer>, BigInteger> table = new LinkedHashMap<>();
    for (int x = degree; x >= 0; x--) {
      for (int y = degree - x; y >= 0; y--) {
        for (int z = degree - x - y; z >= 0; z--) {
          table.put(List.of(x, y, z), values.apply(new int[] {x, y, z}));
        }
      }
    }
    // The table is in falling order, so each divided difference reads a value not yet replaced.
    for (int axis = 0; axis < 3; axis++) {
      for (int order = 1; order <= degree; order++) {
        for (Map.Entry<List<Integer>, BigInteger> entry : table.entrySet()) {
          List<Integer> before = new ArrayList<>(entry.getKey());
          if (before.get(axis) >= order) {
            before.set(axis, before.get(axis) - 1);
            entry.setValue(
                entry.getValue().subtract(table.get(before)).divide(BigInteger.valueOf(order)));
          }
        }
      }
    }
    return expand(table, List.of(), degree);
  }

  private static Poly expand(
      Map<List<Integer>, BigInteger> table, List<Integer> prefix, int degree) {
    if (prefix.size() == 3) {
      return Poly.of(Objects.requireNonNull(table.get(prefix)));
    }
    Poly sum = Poly.ZERO;
    for (int k = degree; k >= 0; k--) {
      List<Integer> longer = Stream.concat(prefix.stream(), Stream.of(k)).toList();
      sum =
          sum.times(Poly.variable(prefix.size()).minus(Poly.of(k)))
              .plus(expand(table, longer, degree - k));
    }
    return sum;
  }
}
