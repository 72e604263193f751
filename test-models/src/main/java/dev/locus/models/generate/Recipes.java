package dev.locus.models.generate;

import static dev.locus.models.generate.SmoothFigures.bowl;
import static dev.locus.models.generate.SmoothFigures.circleOnAxis;
import static dev.locus.models.generate.SmoothFigures.graph;
import static dev.locus.models.generate.SmoothFigures.line;
import static dev.locus.models.generate.SmoothFigures.saddle;
import static dev.locus.models.generate.SmoothFigures.simple;
import static dev.locus.models.generate.SmoothFigures.valley;

import java.util.ArrayList;
import java.util.List;

/** Draws the figures of a case and places them in the square. */
final class Recipes {
  private final Dice dice;
  private final Dice places;

  /** The size of g at which the surfaces are one tolerance apart, roughly. */
  private final double unit;

  /** Takes one set of dice for the figures and another for their places. */
  Recipes(Dice dice, Dice places, double unit) {
    this.dice = dice;
    this.places = places;
    this.unit = unit;
  }

  List<Figure> regular() {
    if (dice.chance(0.5)) {
      return perhapsWith(place(SmoothFigures.any(dice)));
    }
    double level = dice.signed(1, 2) * unit * dice.magnitude(100, 20_000);
    return List.of(
        place(
            switch (dice.below(3)) {
              case 0 -> bowl(level);
              case 1 -> saddle(level);
              default -> valley(dice.between(-0.5, 0.5), level);
            }));
  }

  List<Figure> singular() {
    return switch (dice.below(8)) {
      case 0 -> List.of(place(simple(dice)), place(simple(dice)), place(line()));
      case 1 -> List.of(place(bowl(0)), place(SmoothFigures.any(dice)), place(simple(dice)));
      default -> perhapsWith(place(SingularFigures.any(dice)));
    };
  }

  List<Figure> tangent() {
    return switch (dice.below(10)) {
      case 0 -> List.of(place(simple(dice).power(3)));
      case 1 -> List.of(place(simple(dice).power(4)));
      case 2 -> List.of(place(simple(dice).power(2)), place(simple(dice).power(2)));
      case 3 -> List.of(place(simple(dice).power(2)), place(bowl(0)));
      case 4 -> List.of(place(line().power(2 + dice.below(2))), place(SmoothFigures.any(dice)));
      case 5 ->
          List.of(
              place(dice.pick(List.of(SingularFigures.nodalCubic(), SingularFigures.gerono())))
                  .power(2));
      case 6 -> List.of(place(simple(dice).power(2)), place(SingularFigures.any(dice)));
      case 7 -> List.of(place(SmoothFigures.any(dice).power(2)));
      default -> List.of(place(simple(dice).power(2)), place(simple(dice)));
    };
  }

  /** Figures are drawn on the side y = −1, with the square above them, and then turned. */
  List<Figure> boundary() {
    double x = dice.between(-0.5, 0.5);
    Frame onSide = Frame.box(x, -1, 1, 1);
    Frame atCorner = Frame.box(-1, -1, 1, 1);
    Figure side = line().named("side").in(onSide);
    Figure next = line(0, 1).named("side").in(atCorner);
    List<Figure> figures =
        switch (dice.below(10)) {
          case 0 -> List.of(side.power(1 + dice.below(3)), place(SmoothFigures.any(dice)));
          case 1 -> List.of(side.power(2 + dice.below(2)));
          case 2 -> List.of(side.power(1 + dice.below(2)), next.power(1 + dice.below(2)));
          case 3 -> List.of(side, next, place(simple(dice).power(1 + dice.below(2))));
          case 4 -> List.of(circleOnAxis(dice.signed(0.25, 0.5)).named("grazing").in(onSide));
          case 5 -> List.of(graph("corner", 0, dice.signed(0.5, 2), 0.25).in(atCorner));
          case 6 -> List.of(bowl(0).named("rim-point").in(dice.chance(0.5) ? onSide : atCorner));
          case 7 -> List.of(line(1, 1).and(line(-1, 2)).named("rim-crossing").in(onSide));
          case 8 -> List.of(SingularFigures.cusp().named("rim-cusp").in(onSide.turned(0, 1)));
          default -> List.of(line(1, dice.signed(0.5, 2)).named("corner").power(2).in(atCorner));
        };
    Frame turn = Frame.UNIT;
    for (int quarter = dice.below(4); quarter > 0; quarter--) {
      turn = turn.turned(0, 1);
    }
    Frame turned = turn;
    return figures.stream().map(figure -> figure.in(turned)).toList();
  }

  private List<Figure> perhapsWith(Figure main) {
    List<Figure> figures = new ArrayList<>(List.of(main));
    if (dice.chance(0.3)) {
      figures.add(place(simple(dice)));
    }
    return figures;
  }

  private Figure place(Figure figure) {
    double size = places.between(0.5, 1);
    Frame box =
        Frame.box(
            places.between(-0.5, 0.5),
            places.between(-0.5, 0.5),
            size,
            size * places.between(0.75, 1.25));
    return figure.in(places.turn(box));
  }
}
