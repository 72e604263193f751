package dev.locus.brep;

import dev.locus.geometry.NurbsCurve;
import dev.locus.result.Edge;
import dev.locus.result.Intersection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns an intersection into edges and isolated vertices. */
public final class Graphs {
  private static final double LEAST_TOLERANCE = 1e-7;
  private static final double MARGIN = 1.1;

  private Graphs() {}

  /** Returns the model of a graph. Each edge has a trace on each face that it lies on. */
  public static Model of(Intersection graph, Parts a, Parts b) {
    double[] radii = new double[graph.vertices().size()];
    Arrays.fill(radii, -1);
    for (Edge edge : graph.edges()) {
      for (int end = 0; end < 2; end++) {
        int index = end == 0 ? edge.from() : edge.to();
        double miss =
            graph
                .vertices()
                .get(index)
                .point()
                .distance(edge.curve().point(edge.curve().domain().at(end)));
        radii[index] = Math.max(radii[index], MARGIN * miss + tolerance(edge));
      }
    }
    BrepVertex[] vertices = new BrepVertex[radii.length];
    Arrays.setAll(
        vertices,
        i -> new BrepVertex(graph.vertices().get(i).point(), Math.max(LEAST_TOLERANCE, radii[i])));
    List<Member> members = new ArrayList<>();
    for (Edge edge : graph.edges()) {
      List<Wire.Trace> traces = new ArrayList<>();
      addTrace(a.face(edge.partA()), edge.a(), traces);
      addTrace(b.face(edge.partB()), edge.b(), traces);
      CurveMap curve = CurveMap.of(edge.curve(), 3);
      members.add(
          Wire.of(
              BrepEdge.of(
                  curve, vertices[edge.from()], vertices[edge.to()], tolerance(edge), List.of()),
              traces));
    }
    for (int i = 0; i < radii.length; i++) {
      if (radii[i] < 0) {
        members.add(vertices[i]);
      }
    }
    return new Model(members, true);
  }

  private static double tolerance(Edge edge) {
    return Math.max(LEAST_TOLERANCE, MARGIN * edge.error());
  }

  private static void addTrace(@Nullable BrepFace face, NurbsCurve curve, List<Wire.Trace> traces) {
    if (face != null) {
      traces.add(new Wire.Trace(face.support(), CurveMap.of(curve, 2)));
    }
  }
}
