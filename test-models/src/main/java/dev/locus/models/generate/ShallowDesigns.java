package dev.locus.models.generate;

import static dev.locus.models.generate.Polynomial.X;
import static dev.locus.models.generate.Polynomial.Y;
import static dev.locus.models.generate.Sketch.FAR;
import static dev.locus.models.generate.SmoothFigures.R2;
import static dev.locus.models.generate.SmoothFigures.point;
import static dev.locus.models.generate.SmoothFigures.polar;
import static java.lang.Math.PI;

import dev.locus.geometry.Point;

/** Gaps that stay under the tolerance over a good part of the square. */
final class ShallowDesigns {
  /** A longer zone would reach a side. */
  private static final double LONGEST = 0.2;

  /** Ends on the sides are at least this many tolerances of gap apart. */
  private static final double CLEAR = 100;

  private final Dice kinds;
  private final Dice dice;
  private final Stage stage;
  private final Frame frame;
  private final Sketch sketch;
  private final double height;

  /** Takes one set of dice for the kind of gap and another for its size and place. */
  ShallowDesigns(Dice kinds, Dice dice, Stage stage) {
    this.kinds = kinds;
    this.dice = dice;
    this.stage = stage;
    frame = dice.turn(Frame.box(dice.between(-0.125, 0.125), dice.between(-0.125, 0.125), 1, 1));
    sketch = new Sketch(frame);
    height = dice.signed(0.25, 1);
  }

  Design any() {
    double faint = dice.magnitude(1, 4) * CLEAR * stage.apart() / Math.abs(height);
    double slope = dice.between(0.125, 0.375);
    double bend = dice.between(0.375, 0.5);
    return switch (kinds.below(14)) {
      case 0 -> fan("contact-crossed", 1, slope, 2, 1);
      case 1 -> fan("contacts-crossing", 1, 2 * slope, 2, 2);
      case 2 -> fan("contact-touched", 2, bend, 2, 1);
      case 3 -> fan("flat-tacnode", 3, bend, 1, 1);
      case 4 -> fan("three-tangent", 2, bend, 1, 1, 1);
      case 5 -> fan("long-crossing", 1, 2 * Math.sqrt(faint), 1, 1);
      case 6 -> star("lines", 4 + kinds.below(2), 1);
      case 7 -> star("contacts", 3, 2);
      case 8 -> {
        sketch.contact(x -> point(x, 0), -FAR, FAR);
        yield design("flat-place", Y.power(2).times(R2), 1, 4);
      }
      case 9 -> {
        sketch.contact(x -> point(x, 0), -FAR, FAR);
        yield design("faint-contact", Y.power(2).times(faint), faint, 2);
      }
      case 10 -> {
        sketch.dot(0, 0);
        Polynomial bowl =
            kinds.chance(0.5) ? R2.times(faint) : X.power(2).times(faint).plus(Y.power(2));
        yield design("faint-point", bowl, faint, 2);
      }
      case 11 -> {
        sketch.branch(polar(angle -> 0.5), 0, 2 * PI);
        yield design("faint-loop", R2.plus(-0.25).times(2 * faint), 2 * faint, 1);
      }
      case 12 -> {
        sketch.contact(polar(angle -> 0.5), 0, 2 * PI);
        Polynomial wobble = X.times(Y).times(4 * stage.touching() / height);
        yield design("wobbling", R2.plus(-0.25).power(2).plus(wobble), 0.5, 2);
      }
      default -> {
        sketch
            .branch(x -> point(x, 0), -FAR, 0, FAR)
            .branch(t -> point(t * t, bend * t * t * t), -FAR, 0, FAR);
        Polynomial cusp = Y.power(2).minus(X.power(3).times(bend * bend));
        yield design("cusp-and-line", Y.times(cusp), 0.38 * Math.pow(bend, 3), 4.5);
      }
    };
  }

  /** Curves y = i·spread·xⁿ, for i from 0, each to a power. */
  private Design fan(String name, int n, double spread, int... powers) {
    Polynomial f = Polynomial.constant(1);
    int degree = 0;
    for (int i = 0; i < powers.length; i++) {
      double factor = (i == 2 ? -1 : i) * spread;
      f = f.times(Y.minus(X.power(n).times(factor)).power(powers[i]));
      sketch.add(powers[i] > 1, x -> point(x, factor * Math.pow(x, n)), -FAR, 0, FAR);
      degree += powers[i];
    }
    return design(name, f, Math.abs(f.at(point(1, spread / 2))), n * degree);
  }

  private Design star(String name, int count, int power) {
    Polynomial f = Polynomial.constant(1);
    for (int i = 0; i < count; i++) {
      Point way = polar(angle -> 1).apply(PI * i / count);
      f = f.times(Polynomial.linear(0, -way.y(), way.x()).power(power));
      sketch.add(power > 1, way::times, -FAR, 0, FAR);
    }
    return design(name, f, Math.pow(2, (1.0 - count) * power), count * power);
  }

  /** Where it is flattest, the polynomial grows like a factor times a power of the distance. */
  private Design design(String name, Polynomial f, double factor, double power) {
    double zone = Math.pow(2 * stage.apart() / Math.abs(height * factor), 1 / power);
    Unfair.unless(zone < LONGEST, "the zone is too long");
    Arrangement graph = sketch.within(stage.domain());
    for (Point end : graph.vertices()) {
      Unfair.unless(
          Math.min(Math.abs(end.x()), Math.abs(end.y())) < 0.9, "a curve ends at a corner");
    }
    return new Design(name, stage.sheet(frame.push(f).times(height)), graph, 1.5 * zone, 0);
  }
}
