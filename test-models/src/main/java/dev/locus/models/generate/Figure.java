package dev.locus.models.generate;

import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * A polynomial with its zero set. The arcs meet each other only at their ends.
 *
 * @param name a few words joined by hyphens
 * @param factors the polynomial, as a product
 * @param arcs the zero set, as far as it can reach the square
 * @param narrows where the polynomial is deliberately close to zero without vanishing
 */
record Figure(String name, List<Polynomial> factors, List<Arc> arcs, List<Point> narrows) {
  static final Point ORIGIN = new Point(0, 0, 0);

  /** Starts a figure that has no arcs yet. */
  static Figure of(String name, Polynomial polynomial) {
    return new Figure(name, List.of(polynomial), List.of(), List.of());
  }

  /** Adds a parametrized curve, cut into arcs at the given parameters. */
  Figure along(DoubleFunction<Point> curve, double... cuts) {
    List<Arc> more = new ArrayList<>(arcs);
    for (int i = 1; i < cuts.length; i++) {
      more.add(Arc.of(curve, cuts[i - 1], cuts[i]));
    }
    return new Figure(name, factors, more, narrows);
  }

  /** Adds an isolated zero at the origin. */
  Figure withOrigin() {
    return new Figure(name, factors, join(arcs, List.of(new Arc(List.of(ORIGIN), false))), narrows);
  }

  Figure narrowAt(Point point) {
    return new Figure(name, factors, arcs, join(narrows, List.of(point)));
  }

  Figure named(String other) {
    return new Figure(other, factors, arcs, narrows);
  }

  /** Returns the product with a figure that meets this one only at ends of arcs of both. */
  Figure and(Figure other) {
    return new Figure(
        name, join(factors, other.factors), join(arcs, other.arcs), join(narrows, other.narrows));
  }

  /** Returns a power, along whose zero set the surfaces are tangent. */
  Figure power(int exponent) {
    if (exponent == 1) {
      return this;
    }
    return new Figure(
        name + exponent,
        Collections.nCopies(exponent, factors).stream().flatMap(List::stream).toList(),
        arcs.stream().map(arc -> new Arc(arc.points(), true)).toList(),
        narrows);
  }

  Figure in(Frame frame) {
    return new Figure(
        name,
        factors.stream().map(frame::push).toList(),
        arcs.stream()
            .map(arc -> arc.with(arc.points().stream().map(frame::apply).toList()))
            .toList(),
        narrows.stream().map(frame::apply).toList());
  }

  private static <T> List<T> join(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
