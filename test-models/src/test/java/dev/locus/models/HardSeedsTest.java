package dev.locus.models;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.locus.Options;
import dev.locus.models.check.Checker;
import dev.locus.models.check.Verdict;
import dev.locus.models.generate.Family;
import dev.locus.models.generate.Form;
import dev.locus.models.generate.Generator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Generated cases of kinds that come up about once in thousands. */
class HardSeedsTest {
  @ParameterizedTest(name = "{3}")
  @CsvSource({
    "SINGULAR, SKEW, 303513, a singular point on skew surfaces",
    "TANGENT, SKEW, 51401, a curve of contact on skew surfaces",
    "POLE, GENERIC, 919231, a feature about a pole",
    "POLE, ALIGNED, 6005455, a loop leaves a pole along the seam",
    "POLE, ALIGNED, 6003673, a circle of contact is hardly longer than wide",
    "BOUNDARY, ALIGNED, 6000105, a branch touches only a corner",
    "BOUNDARY, ALIGNED, 6002643, a curve of contact starts and ends on a side in contact",
    "SHALLOW, GENERIC, 6001577, a faint branch crosses a knot line twice",
    "SHALLOW, SKEW, 8006093, a wide zone ends beside a corner",
    "TANGENT, ALIGNED, 8003828, a branch runs beside a line of the subdivision",
    "TANGENT, SKEW, 6005009, a branch crosses a contact of third order at a slant",
    "KNOT, GENERIC, 7001844, a shallow branch passes the corner of an overlap",
    "KNOT, ALIGNED, 6003996, a branch crosses a wide contact on a knot line",
    "KNOT, GENERIC, 10010130, a branch has a gap beside a wide contact",
    "KNOT, GENERIC, 12001056, a sliver of tiles runs along the rim of a hole in an overlap",
    "KNOT, SKEW, 12006276, creases bound an overlap on all sides",
    "SHALLOW, SKEW, 12011678, a faint loop crosses a sliver of tiles",
    "SHALLOW, SKEW, 11003444, a wide zone follows a boundary to its corner",
    "TANGENT, GENERIC, 11010800, a valley ends on a boundary beside a knot line",
    "CLOSE, GENERIC, 6000818, the tip of a thin loop",
    "SINGULAR, SKEW, 7001875, a shallow branch ends on a boundary"
  })
  void theGraphIsTheTrueOne(Family family, Form form, long seed, String kind) {
    Case source = Generator.generate(family, form, seed);
    Verdict verdict = Checker.check(source, source.solve(Options.defaults()));
    assertEquals(Verdict.Outcome.RIGHT, verdict.outcome(), kind + ": " + verdict.reason());
  }
}
