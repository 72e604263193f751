package dev.locus.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.locus.Method;
import dev.locus.Options;
import dev.locus.models.check.Checker;
import dev.locus.models.check.Verdict;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The cases whose answer the exact route must prove. */
class ExactCasesTest {
  private static Stream<Case> cases(Predicate<Case> wanted) throws IOException {
    return CaseFiles.readAll(Path.of("cases/surfaces")).stream().filter(wanted);
  }

  private static DynamicTest proves(Case source) {
    return dynamicTest(
        source.name(),
        () -> {
          Intersection result = source.solve(Options.defaults().withMethod(Method.EXACT));
          assertEquals(Verdict.RIGHT, Checker.check(source, result));
          assertEquals(Guarantee.EXACT, result.guarantee());
        });
  }

  /** Includes Yang's five pairs of a torus and an ellipsoid. */
  @TestFactory
  Stream<DynamicTest> inputsWithoutRounding() throws IOException {
    return cases(source -> source.truth().exact()).map(ExactCasesTest::proves);
  }

  @TestFactory
  Stream<DynamicTest> transversalInputsOfAnyDegree() throws IOException {
    return cases(
            source ->
                source
                    .name()
                    .matches(
                        "waves-0.*|regular-(loop|near)-.*|classic-(curled|paper).*|curve-through.*"))
        .map(ExactCasesTest::proves);
  }
}
