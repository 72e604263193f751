package dev.locus.models.generate;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Point;
import dev.locus.models.Case;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** Ways to write a case of clamped curves and surfaces anew, none of which changes its graph. */
public enum Rewrite {
  SWAP,
  REVERSE,
  REPARAMETRIZE,
  INSERT_KNOTS,
  RAISE_DEGREE,
  MOVE,
  /** Scales the tolerance too. */
  SCALE,
  /** Inserts knots a hair from others, as trimming and file formats leave them. */
  CROWD_KNOTS;

  /** Returns the case rewritten, with its answer moved along. */
  public Case apply(Case source, long seed) {
    Dice dice = new Dice(seed, false);
    return switch (this) {
      case SWAP -> swap(source);
      case REVERSE -> each(source, net -> (dice.chance(0.5) ? net.transposed() : net).reversed());
      case REPARAMETRIZE ->
          eachDirection(
              source,
              net ->
                  net.reparametrized(
                      dice.between(-50, 50), dice.magnitude(0.01, 100), dice.magnitude(0.6, 1.6)));
      case INSERT_KNOTS -> eachDirection(source, net -> net.refined(dice.between(0.02, 0.98)));
      case CROWD_KNOTS ->
          eachDirection(
              source, net -> net.crowded(dice.between(0, 1), dice.magnitude(1e-12, 1e-4)));
      case RAISE_DEGREE -> eachDirection(source, Net::elevated);
      case MOVE -> {
        Point shift = dice.direction().times(dice.magnitude(1, 1000));
        yield place(source, Placement.similarity(dice.direction(), dice.between(0, 3), 1, shift));
      }
      case SCALE -> {
        double scale = dice.magnitude(1e-3, 1e3);
        yield place(source, Placement.similarity(dice.direction(), 0, scale, Figure.ORIGIN));
      }
    };
  }

  private Case swap(Case source) {
    List<Geometry> inputs = new ArrayList<>(source.inputs());
    Collections.reverse(inputs);
    return new Case(rename(source), inputs, source.truth());
  }

  private Case place(Case source, Placement placement) {
    Case moved = each(source, net -> net.mapped(placement::apply));
    return new Case(
        moved.name(), moved.inputs(), source.truth().map(placement::apply, placement.scale()));
  }

  private Case eachDirection(Case source, UnaryOperator<Net> change) {
    return each(source, net -> net.inBothDirections(change));
  }

  private Case each(Case source, UnaryOperator<Net> change) {
    List<Geometry> inputs =
        source.inputs().stream().map(input -> change.apply(Net.of(input)).geometry()).toList();
    return new Case(rename(source), inputs, source.truth().map(point -> point, 1));
  }

  private String rename(Case source) {
    return source.name() + "-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
