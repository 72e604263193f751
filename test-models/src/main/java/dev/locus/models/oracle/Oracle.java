package dev.locus.models.oracle;

import dev.locus.Method;
import dev.locus.Options;
import dev.locus.geometry.Geometry;
import dev.locus.models.Case;
import dev.locus.models.Truth;
import dev.locus.models.check.Checker;
import dev.locus.models.check.Polylines;
import dev.locus.models.check.Verdict;
import dev.locus.result.Contact;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Vertex;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * A generated case, and the exact route's result that its answer was taken from.
 *
 * @param source the case; without an answer if the proof failed
 */
public record Oracle(Case source, Intersection proof) {
  private static final double TOLERANCE = 1e-7;

  /** The chords of the answer's polylines stay this near its edges. */
  private static final double TRANSVERSAL_RADIUS = 2e-3;

  /** About the width of a zone of fourth order at the tolerance. */
  private static final double SINGULAR_RADIUS = 5e-2;

  private record Kind(
      String name, double radius, Function<SplittableRandom, List<Geometry>> inputs) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind("splines", TRANSVERSAL_RADIUS, GeneralPairs::splines),
          new Kind("analytic", TRANSVERSAL_RADIUS, GeneralPairs::analytic),
          new Kind("faces", TRANSVERSAL_RADIUS, GeneralPairs::faces),
          new Kind("curves", TRANSVERSAL_RADIUS, GeneralPairs::curves),
          new Kind("graphs", SINGULAR_RADIUS, SingularGraphs::draw),
          new Kind("quadrics", SINGULAR_RADIUS, SingularQuadrics::draw));

  private static Kind kind(long seed) {
    return KINDS.get(Math.floorMod(seed, KINDS.size()));
  }

  /** Returns the name of a seed's case, which starts with its family. */
  public static String name(long seed) {
    return kind(seed).name + "-" + seed;
  }

  /** Generates the case of a seed, and proves its answer within the limits of some options. */
  public static Oracle of(long seed, Options options) {
    Kind kind = kind(seed);
    String name = name(seed);
    List<Geometry> inputs = kind.inputs.apply(new SplittableRandom(seed));
    Truth none = new Truth("", TOLERANCE, false, kind.radius, 0, List.of(), List.of());
    Intersection proof = new Case(name, inputs, none).solve(options.withMethod(Method.EXACT));
    Truth truth =
        new Truth(
            "As the exact route proves it.",
            TOLERANCE,
            true,
            kind.radius,
            proof.overlaps().size(),
            proof.vertices().stream().map(Vertex::point).toList(),
            proof.edges().stream()
                .map(
                    edge ->
                        new Truth.Branch(
                            edge.from(),
                            edge.to(),
                            edge.contact() == Contact.TANGENTIAL,
                            Polylines.of(edge.curve())))
                .toList());
    return new Oracle(new Case(name, inputs, truth), proof);
  }

  /** Judges a result. A fault of the proof counts against the case too, so none goes unseen. */
  public Verdict judge(Intersection result) {
    Verdict own = Checker.checkValidity(source, proof);
    if (own.outcome() != Verdict.Outcome.RIGHT || proof.guarantee() != Guarantee.EXACT) {
      return new Verdict(
          own.outcome() == Verdict.Outcome.WRONG ? own.outcome() : Verdict.Outcome.UNRESOLVED,
          "the exact route: " + own.reason());
    }
    return Checker.check(source, result);
  }
}
