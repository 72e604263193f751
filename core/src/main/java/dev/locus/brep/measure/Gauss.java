package dev.locus.brep.measure;

import java.util.stream.IntStream;

/** The rules of Gauss and Legendre on [0, 1]. */
final class Gauss {
  private static final Gauss[] RULES =
      IntStream.rangeClosed(1, 40).mapToObj(Gauss::new).toArray(Gauss[]::new);

  final double[] nodes;
  final double[] weights;

  private Gauss(int n) {
    nodes = new double[n];
    weights = new double[n];
    for (int i = 0; i < n; i++) {
      double x = Math.cos(Math.PI * (i + 0.75) / (n + 0.5));
      double slope = 1;
      for (int step = 0; step < 6; step++) {
        double before = 1;
        double value = x;
        for (int k = 2; k <= n; k++) {
          double next = ((2 * k - 1) * x * value - (k - 1) * before) / k;
          before = value;
          value = next;
        }
        slope = n * (x * value - before) / (x * x - 1);
        x -= value / slope;
      }
      nodes[i] = (1 - x) / 2;
      weights[i] = 1 / ((1 - x * x) * slope * slope);
    }
  }

  /** Returns the rule with a number of nodes, or the largest there is. */
  static Gauss of(int nodes) {
    return RULES[Math.min(nodes, RULES.length) - 1];
  }
}
