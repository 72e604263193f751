package dev.locus.models.generate;

import dev.locus.geometry.Point;
import java.util.List;

/**
 * A lower estimate of the distance between the two surfaces, in tolerances. It is evaluated as a
 * product, which keeps its relative accuracy close to the zero set.
 */
record Gap(List<Polynomial> factors, double scale) {
  double at(Point point) {
    double product = scale;
    for (Polynomial factor : factors) {
      product *= factor.at(point);
    }
    return Math.abs(product);
  }
}
