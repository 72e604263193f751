package dev.locus.models.check;

import static dev.locus.models.check.Shortfall.require;
import static dev.locus.models.check.Shortfall.text;

import dev.locus.geometry.Point;
import dev.locus.models.Case;
import dev.locus.models.Truth;
import dev.locus.models.Truth.Branch;
import dev.locus.models.check.Verdict.Outcome;
import dev.locus.result.Contact;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import java.util.stream.IntStream;

/** Judges results. */
public final class Checker {
  /** True edges are polylines, whose chords fall short of the arcs by less than this share. */
  private static final double LENGTH_SLACK = 0.02;

  /** Answers are written with as few as five decimals. */
  private static final double WRITTEN_PRECISION = 1e-5;

  private Checker() {}

  /**
   * Checks everything that a result promises: the point set, the graph up to vertices of degree 2,
   * which edges are tangential, the overlaps, and the distance to both inputs.
   */
  public static Verdict check(Case source, Intersection result) {
    Verdict validity = checkValidity(source, result);
    if (validity.outcome() != Outcome.RIGHT) {
      return validity;
    }
    return Shortfall.catching(
        () -> {
          PointSet found = PointSet.of(result);
          compareSets(source.truth(), found);
          compareGraphs(source.truth(), result);
          compareContact(source.truth(), result, found);
          require(
              result.guarantee() != Guarantee.RESOLUTION,
              () -> "the guarantee is only a resolution");
        });
  }

  /** Checks what needs no answer: that the graph is sound, complete and on both inputs. */
  public static Verdict checkValidity(Case source, Intersection result) {
    Verdict verdict =
        Shortfall.catching(
            () -> {
              Validity.checkIndices(result);
              new Validity(source.inputs(), source.truth().tolerance()).check(result);
            });
    if (verdict.outcome() == Outcome.RIGHT && result.guarantee() == Guarantee.UNRESOLVED) {
      String reason = result.unresolved().isEmpty() ? "" : result.unresolved().get(0).reason();
      return new Verdict(Outcome.UNRESOLVED, reason);
    }
    return verdict;
  }

  /** Checks that everything is found, nothing else is, and nothing twice. */
  public static Verdict checkPointSet(Truth truth, PointSet found) {
    return Shortfall.catching(() -> compareSets(truth, found));
  }

  private static void compareSets(Truth truth, PointSet found) {
    PointSet wanted = PointSet.of(truth);
    require(wanted.isEmpty() || !found.isEmpty(), () -> "nothing found");
    PointSet missed = wanted.beyond(found, truth.radius());
    require(missed.isEmpty(), () -> "missed a part near " + text(missed.example()));
    PointSet invented = found.beyond(wanted, truth.radius());
    require(invented.isEmpty(), () -> "invented a part near " + text(invented.example()));
    compareLengths("total", found.length(), wanted.length(), WRITTEN_PRECISION);
  }

  private static void compareGraphs(Truth truth, Intersection result) {
    Topology wanted = Topology.of(truth);
    Topology found = Topology.of(result);
    require(
        found.nodeDegrees().equals(wanted.nodeDegrees()),
        () ->
            "vertex degrees other than 2 are %s, should be %s"
                .formatted(found.nodeDegrees(), wanted.nodeDegrees()));
    require(
        found.components() == wanted.components(),
        () -> found.components() + " components, should be " + wanted.components());
    for (int i = 0; i < truth.vertices().size(); i++) {
      Point place = truth.vertices().get(i);
      int degree = wanted.degree(i);
      require(
          degree == 2
              || IntStream.range(0, result.vertices().size())
                  .filter(j -> found.degree(j) == degree)
                  .anyMatch(
                      j -> result.vertices().get(j).point().distance(place) <= truth.radius()),
          () -> "no vertex of degree " + degree + " at " + text(place));
    }
    require(
        result.overlaps().size() == truth.overlaps(),
        () -> result.overlaps().size() + " overlaps, should be " + truth.overlaps());
  }

  private static void compareContact(Truth truth, Intersection result, PointSet found) {
    double length =
        IntStream.range(0, result.edges().size())
            .filter(i -> result.edges().get(i).contact() == Contact.TANGENTIAL)
            .mapToDouble(i -> Polylines.length(found.lines().get(i)))
            .sum();
    double wanted =
        truth.edges().stream()
            .filter(Branch::tangential)
            .mapToDouble(edge -> Polylines.length(edge.points()))
            .sum();
    compareLengths("tangential", length, wanted, 0);
  }

  private static void compareLengths(String what, double found, double wanted, double slack) {
    require(
        Math.abs(found - wanted) <= LENGTH_SLACK * wanted + slack,
        () -> what + " length " + text(found) + ", should be " + text(wanted));
  }
}
