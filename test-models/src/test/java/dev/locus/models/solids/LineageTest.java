package dev.locus.models.solids;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.brep.BrepEdge;
import dev.locus.brep.BrepFace;
import dev.locus.brep.BrepVertex;
import dev.locus.brep.Lineage;
import dev.locus.brep.Model;
import dev.locus.geometry.Point;
import dev.locus.solid.Body;
import dev.locus.solid.Booleans;
import dev.locus.solid.Outcome;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineageTest {
  private static final double NEAR = 1e-3;

  /** The last two have results that touch themselves along an edge. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 7052, 7077})
  void everyPartLiesInItsParents(long seed) {
    for (BooleanChain.Step step : BooleanChain.run(seed, Booleans.defaults())) {
      String name = step.name().substring(step.name().lastIndexOf('-') + 1);
      Booleans.Kind kind = Booleans.Kind.valueOf(name.toUpperCase(Locale.ROOT));
      List<Body> operands = List.of(step.a(), step.b().translated(new Point(0, 0, 0)));
      Outcome outcome = Booleans.defaults().apply(kind, operands);
      check(Body.of(operands).model(), outcome.body().model(), outcome.lineage());
    }
  }

  private static void check(Model operands, Model result, Lineage lineage) {
    Map<Object, BrepFace> faces =
        operands.faces().stream().collect(Collectors.toMap(BrepFace::identity, face -> face));
    for (BrepFace face : result.faces()) {
      BrepFace source = Objects.requireNonNull(faces.get(lineage.of(face.identity()).get(0)));
      assertSame(source.support(), face.support());
    }
    for (BrepEdge edge : result.edges()) {
      Point middle = edge.curve().point(edge.curve().range().at(0.5));
      for (Object parent : lineage.of(edge)) {
        assertTrue(operands.edges().contains((BrepEdge) parent));
        assertEquals(0, ((BrepEdge) parent).curve().distance(middle), NEAR);
      }
    }
    for (BrepVertex vertex : result.vertices()) {
      for (Object parent : lineage.of(vertex)) {
        assertTrue(operands.vertices().contains((BrepVertex) parent));
        assertEquals(0, ((BrepVertex) parent).point().distance(vertex.point()), NEAR);
      }
    }
  }
}
