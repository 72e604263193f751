package dev.locus.models;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.locus.Method;
import dev.locus.Options;
import dev.locus.models.check.Checker;
import dev.locus.models.check.PointSet;
import dev.locus.models.check.Verdict;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The affine method finds the right point set wherever no feature is below its resolution. */
class AffineCasesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "waves-04-1",
        "waves-08-3",
        "singular-crossing-generic",
        "singular-point-generic",
        "tangent-line-generic",
        "boundary-corner-generic",
        "boundary-grazing-outside-generic"
      })
  void findsThePointSet(String name) throws IOException {
    Case source = CaseFiles.read(Path.of("cases/surfaces", name));
    Intersection result = source.solve(Options.defaults().withMethod(Method.AFFINE));
    assertEquals(Guarantee.RESOLUTION, result.guarantee());
    assertEquals(Verdict.RIGHT, Checker.checkPointSet(source.truth(), PointSet.of(result)));
  }
}
