package dev.locus.models.generate;

import dev.locus.models.Case;
import dev.locus.models.check.Checker;
import dev.locus.models.check.Verdict;
import dev.locus.result.Intersection;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;

/** Moves two surfaces through a contact, from a penetration of 1e-4 to a gap of 1e-4. */
public final class GapSweep {
  /** The sizes of the gap, in tolerances. Either reading is right from 1 to 10. */
  private static final double[] GAPS = {0.01, 0.1, 0.5, 0.9, 1.5, 3, 6, 9, 11, 30, 100, 1000};

  /** One position. In the band, the truth is that of contact and only validity is judged. */
  public record Step(Case source, boolean inBand) {
    /** Judges a result for this position. */
    public Verdict judge(Intersection result) {
      return inBand ? Checker.checkValidity(source, result) : Checker.check(source, result);
    }

    @Override
    public String toString() {
      return source.name();
    }
  }

  private GapSweep() {}

  /** Returns the sweeps of a point contact, a saddle and a tangent curve. */
  public static List<Step> steps(Form form, long seed) {
    List<Step> steps = new ArrayList<>();
    sweep("point", SmoothFigures::bowl, form, seed, steps);
    sweep("saddle", SmoothFigures::saddle, form, seed, steps);
    sweep("curve", level -> SmoothFigures.valley(0.125, level), form, seed, steps);
    return steps;
  }

  private static void sweep(
      String name, DoubleFunction<Figure> atLevel, Form form, long seed, List<Step> steps) {
    for (int i = -GAPS.length; i <= GAPS.length; i++) {
      double size = i == 0 ? 0 : GAPS[Math.abs(i) - 1];
      double gap = Math.signum((double) i) * size;
      Dice dice = new Dice(seed, form == Form.ALIGNED);
      Stage stage = new Stage(form, dice, Family.BOUNDARY);
      Frame frame = Frame.box(dice.between(-0.25, 0.25), dice.between(-0.25, 0.25), 1, 1);
      frame = form == Form.ALIGNED ? frame : frame.turned(Math.cos(0.3), Math.sin(0.3));
      double level = -gap * (size < 1 ? stage.touching() : stage.apart());
      Figure contact = atLevel.apply(0).in(frame);
      Polynomial g = contact.factors().stream().reduce(Polynomial::times).orElseThrow();
      Figure truth = size > 10 ? atLevel.apply(level).in(frame) : contact;
      String label = "sweep-%s-%s-%s%+.1e".formatted(form, seed, name, gap * Stage.TOLERANCE);
      Case source =
          stage.finish(
              label.toLowerCase(Locale.ROOT),
              "A " + name + " contact, moved apart by " + gap + " tolerances.",
              stage.sheet(g.plus(-level)),
              Arrangement.of(List.of(truth), stage.domain()),
              ZoneWidth.LEAST,
              0);
      steps.add(new Step(source, size >= 1 && size <= 10));
    }
  }
}
