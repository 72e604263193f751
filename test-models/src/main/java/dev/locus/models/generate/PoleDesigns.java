package dev.locus.models.generate;

import static dev.locus.models.generate.Polynomial.X;
import static dev.locus.models.generate.Polynomial.Y;
import static dev.locus.models.generate.SmoothFigures.R2;
import static dev.locus.models.generate.SmoothFigures.point;
import static dev.locus.models.generate.SmoothFigures.polar;
import static java.lang.Math.PI;

/** Gaps over the unit disc, whose surface is written by angle and radius. */
final class PoleDesigns {
  private final Dice kinds;
  private final Dice dice;
  private final Stage stage;
  private final Frame frame;
  private final Sketch sketch;
  private final double height;

  /** Takes one set of dice for the kind of gap and another for its size and direction. */
  PoleDesigns(Dice kinds, Dice dice, Stage stage) {
    this.kinds = kinds;
    this.dice = dice;
    this.stage = stage;
    frame = dice.turn(Frame.UNIT);
    sketch = new Sketch(frame);
    height = dice.signed(0.25, 1);
  }

  Design any() {
    double deep = dice.magnitude(25, 2000) * stage.apart() / Math.abs(height);
    double thin = Math.sqrt(8 * stage.apart() / Math.abs(height));
    return switch (kinds.below(6)) {
      case 0 -> {
        sketch.dot(0, 0);
        yield design("point", R2, thin);
      }
      case 1 -> {
        sketch.branch(polar(angle -> Math.sqrt(deep)), 0, 2 * PI);
        yield design("loop", R2.plus(-deep), thin);
      }
      case 2 -> {
        sketch.contact(polar(angle -> Math.pow(deep, 0.25)), 0, 2 * PI);
        yield design(
            "contact-circle", R2.plus(-Math.sqrt(deep)).power(2), Math.pow(deep, 0.25) / 2);
      }
      case 3 -> {
        sketch.branch(t -> point(t, 0), -1, 0, 1).branch(t -> point(0, t), -1, 0, 1);
        yield design("crossing", X.times(Y), 2 * thin);
      }
      case 4 -> {
        sketch.contact(t -> point(t, 0), -1, 1);
        yield design("contact-line", Y.power(2), thin);
      }
      default -> {
        sketch.branch(t -> point(Math.sin(t), 1 - Math.cos(t)).times(0.25), 0, 2 * PI);
        yield design("loop-through", R2.minus(Y.times(0.5)), 0);
      }
    };
  }

  private Design design(String name, Polynomial f, double radius) {
    Net sheet = Splines.polar(stage.lifted(frame.push(f).times(height)));
    return new Design(name, sheet, sketch.within(stage.domain()), radius, 0);
  }
}
