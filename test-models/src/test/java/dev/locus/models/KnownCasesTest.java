package dev.locus.models;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.locus.Options;
import dev.locus.geometry.NurbsCurve;
import dev.locus.models.check.Checker;
import dev.locus.models.check.Verdict;
import dev.locus.models.generate.Family;
import dev.locus.models.generate.Form;
import dev.locus.models.generate.GapSweep;
import dev.locus.models.generate.Generator;
import dev.locus.models.generate.Rewrite;
import dev.locus.result.Edge;
import dev.locus.result.Intersection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The default method on every case with a known answer. A new failure becomes a case folder. */
class KnownCasesTest {
  static List<Case> stored() throws IOException {
    return CaseFiles.readAll(Path.of("cases/surfaces"));
  }

  static List<Case> contacts() throws IOException {
    return CaseFiles.readAll(Path.of("cases/contacts"));
  }

  /** Each of these needs one rule that no stored case does. */
  static List<Case> mended() throws IOException {
    return CaseFiles.readAll(Path.of("cases/mended"));
  }

  static List<Case> generated() {
    List<Case> cases = new ArrayList<>();
    for (Family family : Family.values()) {
      for (Form form : Form.values()) {
        IntStream.range(0, 3).forEach(seed -> cases.add(Generator.generate(family, form, seed)));
      }
    }
    return cases;
  }

  /** The rewrites take turns. Their number is prime to that of a shape's three forms. */
  static Stream<Case> rewritten() throws IOException {
    List<Case> cases = stored();
    Rewrite[] ways = Rewrite.values();
    return IntStream.range(0, cases.size())
        .mapToObj(i -> ways[i % ways.length].apply(cases.get(i), i));
  }

  static List<GapSweep.Step> sweep() {
    return GapSweep.steps(Form.GENERIC, 1);
  }

  static Stream<Case> everyFifth() throws IOException {
    List<Case> cases = stored();
    return IntStream.iterate(0, i -> i < cases.size(), i -> i + 5).mapToObj(cases::get);
  }

  @ParameterizedTest
  @MethodSource({"stored", "contacts", "mended", "generated", "rewritten"})
  void theResultIsRight(Case source) {
    assertEquals(
        Verdict.RIGHT, Checker.check(source, source.solve(Options.defaults())), source::name);
  }

  @ParameterizedTest
  @MethodSource("sweep")
  void aGapSweepsThroughContact(GapSweep.Step step) {
    assertEquals(
        Verdict.RIGHT, step.judge(step.source().solve(Options.defaults())), step::toString);
  }

  @ParameterizedTest
  @MethodSource("everyFifth")
  void threadsChangeNoBit(Case source) {
    assertEquals(
        bits(source.solve(Options.defaults().withThreads(1))),
        bits(source.solve(Options.defaults().withThreads(4))),
        source::name);
  }

  private static List<Object> bits(Intersection result) {
    List<Object> bits =
        new ArrayList<>(List.of(result.guarantee(), result.vertices(), result.overlaps()));
    for (Edge edge : result.edges()) {
      bits.add(List.of(edge.from(), edge.to(), edge.contact(), edge.error()));
      for (NurbsCurve curve : List.of(edge.curve(), edge.a(), edge.b())) {
        bits.add(Arrays.toString(curve.knots()));
        bits.add(Arrays.toString(curve.weights()));
        bits.add(Arrays.deepToString(curve.controlPoints()));
      }
    }
    return bits;
  }
}
