package dev.locus.exact.graph;

import dev.locus.geometry.Interval;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An arc of the intersection, as a function on the unit interval. */
@FunctionalInterface
public interface Trail {
  /** Returns the point at x, from 0 to 1. */
  Spot at(double x);

  /** Returns the number of equal parts of the interval, on each of which the arc is smooth. */
  default int parts() {
    return 1;
  }

  /** Returns the arc between two values of x, with the same smooth parts. */
  default Trail between(double from, double to) {
    Trail whole = this;
    DoubleStream joints = IntStream.range(1, parts()).mapToDouble(k -> (double) k / parts());
    double[] stops =
        DoubleStream.concat(DoubleStream.of(from, to), joints.filter(x -> x > from && x < to))
            .sorted()
            .toArray();
    return new Trail() {
      @Override
      public Spot at(double x) {
        int part = Math.min(parts() - 1, (int) (x * parts()));
        return whole.at(new Interval(stops[part], stops[part + 1]).at(x * parts() - part));
      }

      @Override
      public int parts() {
        return stops.length - 1;
      }
    };
  }
}
