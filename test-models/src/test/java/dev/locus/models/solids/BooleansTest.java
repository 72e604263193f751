package dev.locus.models.solids;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Options;
import dev.locus.brep.BrepFace;
import dev.locus.brep.Copies;
import dev.locus.brep.Model;
import dev.locus.brep.support.Motion;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Point;
import dev.locus.solid.Body;
import dev.locus.solid.Booleans;
import dev.locus.solid.FaceId;
import dev.locus.solid.Outcome;
import dev.locus.solid.RefusedException;
import dev.locus.solid.Side;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BooleansTest {
  private static final Booleans BOOLEANS = Booleans.defaults();
  private static final Point ORIGIN = new Point(0, 0, 0);

  static Body box(double half, double height, double x, double y, double z) {
    return Feature.pad(Profile.rectangle(half, half, 0), height, false).translated(x, y, z).body();
  }

  static Body rod(double radius, double height, double x, double y, double z) {
    return Feature.pad(Profile.circle(0, 0, radius), height, false).translated(x, y, z).body();
  }

  /** The first few, and those that once showed a kind of fault. */
  static LongStream seeds() {
    return LongStream.concat(
        LongStream.range(1, 24),
        LongStream.of(
            24, 47, 73, 75, 113, 116, 120, 122, 212, 230, 296, 350, 421, 492, 534, 643, 746, 50373,
            60142, 70116));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void generatedChainsComeOutRight(long seed) {
    List<BooleanChain.Step> steps = BooleanChain.run(seed, BOOLEANS);
    assertTrue(steps.size() >= 3);
    steps.forEach(step -> assertEquals("", step.fault(), step.name()));
  }

  @ParameterizedTest
  @EnumSource(Edit.class)
  void theToolOfAnEditSplitsAPartInTwo(Edit edit) {
    Body part = BOOLEANS.cut(box(4, 2, 0, 0, 0), rod(1.5, 4, 1, 0.5, -1)).body();
    Random random = new Random(1);
    for (int i = 0; i < 4; i++) {
      Body tool = edit.tool(part, random).orElseThrow();
      assertEquals(
          128 - 4.5 * Math.PI,
          BOOLEANS.cut(part, tool).body().volume() + BOOLEANS.common(part, tool).body().volume(),
          1e-6);
    }
  }

  /** Two rods dip into each other in one loop, and the end of one cuts it in half. */
  @ParameterizedTest
  @ValueSource(doubles = {-1, 0})
  void aLoopThatIsCutKeepsNoVertexWhereItStarted(double half) {
    Body across = rod(2, 20, 0, 6.5, -10).rotated(ORIGIN, new Point(0, 1, 0), 1.4);
    Body section = BOOLEANS.section(rod(5, 9, 0, 0, 9 * half + 0.03), across).body();
    assertEquals(List.of(2, 2), List.of(section.edges(), section.vertices()));
  }

  @Test
  void manyToolsGoInOneCallAndEachFaceNamesItsOrigin() {
    Body[] drills =
        IntStream.range(0, 9)
            .mapToObj(i -> rod(1, 4, 4 * (i % 3) - 4, 4 * Math.floorDiv(i, 3) - 4, -1))
            .toArray(Body[]::new);
    Body plate = box(8, 2, 0, 0, 0);
    Outcome drilled = BOOLEANS.cut(plate, drills);
    assertEquals(512 - 18 * Math.PI, drilled.body().volume(), 1e-9);
    assertEquals(List.of(15, 12 + 27), List.of(drilled.body().faces(), drilled.body().edges()));
    for (int face = 0; face < 15; face++) {
      assertEquals(
          face < 6 ? new FaceId(0, face) : new FaceId(face - 5, 0), drilled.originOfFace(face));
    }
    assertEquals(
        18,
        IntStream.range(0, 39)
            .filter(
                e -> drilled.originsOfEdge(e).stream().map(FaceId::operand).distinct().count() == 2)
            .count());
    assertSame(plate.model().faces().get(0), drilled.body().model().faces().get(0));
  }

  @Test
  void overlappingSolidsOfOneOperandAreTheirUnion() {
    Body tools = Body.of(List.of(box(1, 4, 0, 0, -1), box(1, 4, 1, 0, -1), box(1, 4, 1, 0, -1)));
    assertEquals(128 - 12, BOOLEANS.cut(box(4, 2, 0, 0, 0), tools).body().volume(), 1e-9);
    assertEquals(12, BOOLEANS.common(tools, box(4, 2, 0, 0, 0)).body().volume(), 1e-9);
  }

  @Test
  void aBodyMayBeBothOperands() {
    Body rod = rod(1, 2, 0, 0, 0);
    assertEquals(0, BOOLEANS.cut(rod, rod).body().faces());
    assertEquals(3, BOOLEANS.fuse(rod, rod).body().faces());
  }

  @Test
  void aCavityIsASecondShellAndAnIslandInItASecondSolid() {
    Body hollow = BOOLEANS.cut(box(3, 6, 0, 0, 0), box(2, 4, 0, 0, 1)).body();
    Body both = BOOLEANS.fuse(hollow, box(1, 2, 0, 0, 2)).body();
    assertEquals(
        List.of(2, 1), both.model().solids().stream().map(s -> s.shells().size()).toList());
    assertEquals(216 - 64 + 8, both.volume(), 1e-9);
    assertEquals(
        List.of(Side.INSIDE, Side.BOUNDARY, Side.OUTSIDE, Side.INSIDE, Side.OUTSIDE),
        IntStream.of(0, 2, 3, 5, 7).mapToObj(x -> both.locate(new Point(x / 2.0, 0, 3))).toList());
  }

  @ParameterizedTest
  @CsvSource({"2, 0, 0, 1", "2, 2, 0, 2", "2, 2, 2, 2"})
  void cubesAreOneSolidOnlyIfTheyShareAFace(double x, double y, double z, int solids) {
    Body fused = BOOLEANS.fuse(box(1, 2, 0, 0, 0), box(1, 2, x, y, z)).body();
    assertEquals(solids, fused.solids());
    assertEquals(16, fused.volume(), 1e-12);
    assertEquals(0, BOOLEANS.common(box(1, 2, 0, 0, 0), box(1, 2, x, y, z)).body().vertices());
  }

  @ParameterizedTest
  @CsvSource({"0, Ellipse", "20, Ellipse", "45, Parabola", "70, Hyperbola"})
  void aPlaneCutsAConeInAConic(double degrees, String kind) {
    Body cone = Feature.revolution(Profile.polygon(0, 0, 4, 0, 0, 4), false).body();
    Body block =
        box(20, 20, 0, 0, 0)
            .rotated(ORIGIN, new Point(1, 0, 0), Math.toRadians(degrees))
            .translated(new Point(0, 0, 2));
    List<String> kinds =
        BOOLEANS.section(cone, block).body().model().edges().stream()
            .filter(edge -> !edge.curve().isLine())
            .map(
                edge ->
                    edge.curve().curve() instanceof Conic c
                        ? c.getClass().getSimpleName()
                        : "spline")
            .distinct()
            .toList();
    assertEquals(List.of(kind), kinds);
  }

  @Test
  void aHundredBooleansLeaveTheTolerancesAlone() {
    Random random = new Random(1);
    Body part = rod(12, 6, 0, 0, 0);
    for (int i = 0; i < 100; i++) {
      Body pin =
          rod(random.nextDouble(0.5, 1.5), 8, 0, 0, 2)
              .rotated(new Point(0, 0, 5), new Point(1, 2, 0), random.nextDouble(0.6))
              .translated(new Point(random.nextDouble(-11, 11), random.nextDouble(-11, 11), 0));
      part =
          BOOLEANS
              .apply(i % 3 == 0 ? Booleans.Kind.FUSE : Booleans.Kind.CUT, List.of(part, pin))
              .body();
    }
    assertEquals(List.of(), part.check());
    assertTrue(
        part.faces() > 150 && part.tolerance() < 1e-5,
        part.faces() + " faces, " + part.tolerance());
  }

  @Test
  void looseFacesAreSewnWhicheverWayTheyFace() {
    Random random = new Random(2);
    List<BrepFace> faces = new ArrayList<>();
    for (BrepFace face :
        BOOLEANS.cut(box(3, 6, 0, 0, 0), rod(1, 2, 0, 0, 2)).body().model().faces()) {
      Motion error = Motion.by(new Point(random.nextDouble(1e-5), 0, random.nextDouble(1e-5)));
      faces.add(
          Copies.of(Model.of(random.nextBoolean() ? face : face.flipped()), error).faces().get(0));
    }
    Outcome outcome = BOOLEANS.cut(new Body(new Model(faces, true)), box(1, 2, 3, 3, 5));
    assertEquals(216 - 2 * Math.PI - 1, outcome.body().volume(), 1e-2);
    assertEquals(
        List.of(new Outcome.Note(0, "9 loose faces were sewn into 1 solid")), outcome.notes());
    assertEquals(List.of(), outcome.body().check());
  }

  @Test
  void anOpenShellIsNamedAsSuch() {
    Body open = new Body(new Model(box(1, 2, 0, 0, 0).model().faces().subList(0, 5), true));
    RefusedException e =
        assertThrows(RefusedException.class, () -> BOOLEANS.cut(box(2, 1, 0, 0, 0), open));
    assertEquals(1, e.operand().orElseThrow());
    assertTrue(e.getMessage().startsWith("operand 2 is no solid: a shell is open"), e.getMessage());
    assertEquals(2, e.fault().orElseThrow().place().z());
  }

  @Test
  void theCheckFindsAnEmptyResultThatShouldNotBe() {
    Body first = box(2, 2, 0, 0, 0);
    Body second = rod(1, 4, 0, 0, -1);
    assertTrue(
        BOOLEANS
            .check(Booleans.Kind.COMMON, first, second, Body.of(List.of()))
            .orElseThrow()
            .reason()
            .contains("lacks material"));
  }

  @Test
  void theCheckFindsAValidSolidOfTheWrongShape() {
    Body block = box(4, 2, 0, 0, 0);
    Body drill = rod(0.2, 4, 1, 0, -1);
    Body elsewhere = BOOLEANS.cut(block, rod(0.2, 4, 2, 0, -1)).body();
    assertTrue(
        BOOLEANS
            .check(Booleans.Kind.CUT, block, drill, BOOLEANS.cut(block, drill).body())
            .isEmpty());
    assertTrue(
        BOOLEANS
            .check(Booleans.Kind.CUT, block, drill, elsewhere)
            .orElseThrow()
            .reason()
            .contains("material"));
  }

  @Test
  void limitsEndTheOperationAndProgressReachesOne() {
    Body a = box(1, 2, 0, 0, 0);
    Body b = rod(1, 2, 1, 0, 1);
    Options options = Options.defaults().withThreads(1);
    assertTrue(
        assertThrows(
                RefusedException.class,
                () -> BOOLEANS.withOptions(options.withTimeout(Duration.ofNanos(1))).cut(a, b))
            .fault()
            .isEmpty());
    assertThrows(
        CancellationException.class,
        () -> BOOLEANS.withOptions(options.withCancellation(() -> true)).cut(a, b));
    List<Double> shares = new ArrayList<>();
    BOOLEANS.withOptions(options.withProgress(shares::add)).cut(a, b);
    assertEquals(1, shares.get(shares.size() - 1));
    IntStream.range(1, shares.size())
        .forEach(i -> assertTrue(shares.get(i) >= shares.get(i - 1) - 1e-12, shares::toString));
  }
}
