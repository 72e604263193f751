package dev.locus.harness;

import dev.locus.format.ResultJson;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Point;
import dev.locus.harness.Side.Amount;
import dev.locus.models.check.PointSet;
import dev.locus.models.check.Polylines;
import dev.locus.models.check.Topology;
import dev.locus.occt.StockIntersection.Branch;
import dev.locus.result.Intersection;
import dev.locus.view.Stroke;
import dev.locus.view.Stroke.Kind;
import dev.locus.view.Stroke.Trace;
import dev.locus.view.Strokes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An intersection in a form that Locus and OCCT share.
 *
 * @param strokes the curves and vertices
 * @param guarantee what is promised; OCCT states nothing
 * @param complete whether the intersector claims to have found everything
 */
record Finding(
    List<Stroke> strokes,
    @Nullable String guarantee,
    boolean complete,
    int components,
    int overlaps,
    int controlPoints,
    @Nullable Boolean valid) {

  /** OCCT's curves are taken to meet where their ends are this share of the radius apart. */
  private static final double JOINING = 0.1;

  static Finding of(Intersection result, Arena arena, @Nullable Boolean valid) {
    return new Finding(
        Strokes.of(result, arena.a.sheets(), arena.b.sheets()),
        ResultJson.word(result.guarantee()),
        result.unresolved().isEmpty(),
        Topology.of(result).components(),
        result.overlaps().size(),
        result.edges().stream().mapToInt(edge -> edge.curve().size()).sum(),
        valid);
  }

  /** Builds the graph that OCCT's loose curves and points imply. */
  static Finding of(
      List<Branch> branches,
      List<Point> points,
      boolean coincident,
      Arena arena,
      @Nullable Boolean valid) {
    List<Stroke> strokes = new ArrayList<>(branches.stream().map(Finding::stroke).toList());
    List<Point> vertices = new ArrayList<>();
    List<int[]> ends = new ArrayList<>();
    double reach = JOINING * arena.radius;
    for (Stroke curve : strokes) {
      int from = vertex(curve.points().get(0), vertices, reach);
      ends.add(new int[] {from, vertex(Polylines.last(curve.points()), vertices, reach)});
    }
    points.forEach(point -> vertex(point, vertices, reach));
    Topology graph = new Topology(vertices.size());
    ends.forEach(pair -> graph.join(pair[0], pair[1]));
    for (int i = 0; i < vertices.size(); i++) {
      strokes.add(new Stroke(Strokes.kind(graph.degree(i)), List.of(vertices.get(i)), List.of()));
    }
    int controlPoints = branches.stream().mapToInt(b -> b.curve().toNurbs().size()).sum();
    return new Finding(
        strokes, null, true, graph.components(), coincident ? 1 : 0, controlPoints, valid);
  }

  private static Stroke stroke(Branch branch) {
    List<Trace> traces =
        branch.a().isEmpty() || branch.b().isEmpty()
            ? List.of()
            : List.of(
                new Trace(branch.partA(), polyline(branch.a().get())),
                new Trace(branch.partB(), polyline(branch.b().get())));
    return new Stroke(Kind.CURVE, polyline(branch.curve()), traces);
  }

  private static List<Point> polyline(Curve curve) {
    return Polylines.of(curve.toNurbs());
  }

  private static int vertex(Point point, List<Point> vertices, double reach) {
    for (int i = 0; i < vertices.size(); i++) {
      if (vertices.get(i).distance(point) <= reach) {
        return i;
      }
    }
    vertices.add(point);
    return vertices.size() - 1;
  }

  /** Returns the curves, and the points that stand alone. */
  PointSet pointSet() {
    return new PointSet(
        lines(Kind.ISOLATED).map(line -> line.get(0)).toList(),
        lines(Kind.CURVE, Kind.TANGENTIAL).toList());
  }

  Side.Graph figures(Arena arena, PointSet missed, PointSet invented) {
    PointSet set = pointSet();
    return new Side.Graph(
        guarantee,
        set.lines().size(),
        set.points().size(),
        components,
        (int) lines(Kind.SINGULAR).count(),
        guarantee == null ? null : (int) lines(Kind.TANGENTIAL).count(),
        overlaps,
        set.length(),
        arena.largestDistance(lines(Kind.CURVE, Kind.TANGENTIAL, Kind.ISOLATED).toList()),
        controlPoints,
        valid,
        Amount.of(missed),
        Amount.of(invented));
  }

  private Stream<List<Point>> lines(Kind... kinds) {
    List<Kind> wanted = List.of(kinds);
    return strokes.stream().filter(stroke -> wanted.contains(stroke.kind())).map(Stroke::points);
  }
}
