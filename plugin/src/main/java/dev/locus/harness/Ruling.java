package dev.locus.harness;

import dev.locus.models.Truth;
import dev.locus.models.check.PointSet;
import dev.locus.models.check.Verdict;
import java.util.List;

/** A verdict on an intersection, with the parts that it lacks and those that it should not have. */
record Ruling(Standing standing, String reason, PointSet missed, PointSet invented) {
  static final PointSet NOTHING = new PointSet(List.of(), List.of());

  /** Locates the faults behind a verdict that was reached against a known answer. */
  static Ruling against(Truth truth, PointSet found, Verdict verdict) {
    PointSet wanted = PointSet.of(truth);
    PointSet missed = wanted.beyond(found, truth.radius());
    PointSet missedPoints =
        new PointSet(missed.points(), List.of())
            .beyond(new PointSet(List.of(), missed.lines()), truth.radius());
    return new Ruling(
        Standing.of(verdict),
        verdict.reason(),
        new PointSet(missedPoints.points(), missed.lines()),
        found.beyond(wanted, truth.radius()));
  }
}
