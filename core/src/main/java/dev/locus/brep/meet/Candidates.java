package dev.locus.brep.meet;

import dev.locus.tool.index.BoxTree;
import dev.locus.tool.index.Boxes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The pairs of things from different operands whose boxes meet. Nothing else is looked at. */
final class Candidates {
  record Pair<A, B>(A first, B second) {}

  /** Room for a weave between two faces, as a share of the smaller's size. */
  private static final double ROOM = 2 * Coincidence.WEAVE;

  private final Radii radii;
  private final List<Rail> near = new ArrayList<>();

  /** In each the first operand's comes first. */
  final List<Pair<Sheet, Sheet>> faces;

  final List<Pair<Rail, Rail>> edges;

  /** An edge of either operand with a face of the other. */
  final List<Pair<Rail, Sheet>> edgesAndFaces = new ArrayList<>();

  /** Vertices that belong to no edge, with the faces and edges of the other operand. */
  final List<Pair<Node, Sheet>> pointsAndFaces = new ArrayList<>();

  final List<Pair<Node, Rail>> pointsAndEdges = new ArrayList<>();

  Candidates(Network network) {
    radii = network.radii;
    List<List<Sheet>> sheets = new ArrayList<>();
    List<List<Rail>> rails = new ArrayList<>();
    for (int operand : new int[] {0, 1}) {
      sheets.add(network.sheets.stream().filter(sheet -> sheet.operand() == operand).toList());
      rails.add(
          network.rails.stream()
              .filter(r -> r.operand() == operand && !r.edge().isDegenerate())
              .toList());
    }
    faces = pairs(sheets.get(0), this::box, sheets.get(1), this::box);
    edges = pairs(rails.get(0), this::box, rails.get(1), this::box);
    for (int operand : new int[] {0, 1}) {
      edgesAndFaces.addAll(
          pairs(rails.get(operand), this::box, sheets.get(1 - operand), this::box));
      List<Node> points =
          network.nodes.stream().filter(n -> n.rails.isEmpty() && n.isOwnedBy(operand)).toList();
      pointsAndFaces.addAll(pairs(points, this::box, sheets.get(1 - operand), this::box));
      pointsAndEdges.addAll(pairs(points, this::box, rails.get(1 - operand), this::box));
    }
    edges.forEach(pair -> near.addAll(List.of(pair.first, pair.second)));
    edgesAndFaces.forEach(pair -> near.add(pair.first));
    pointsAndEdges.forEach(pair -> near.add(pair.second));
  }

  /** Returns the edges that may meet anything. */
  List<Rail> rails() {
    return near.stream().distinct().toList();
  }

  private double[] box(Node node) {
    return Boxes.around(node.point(), radii.least() + node.vertices.get(0).tolerance());
  }

  private double[] box(Sheet sheet) {
    double[] box = sheet.face().box();
    return Boxes.widened(box, 2 * radii.of(sheet.face()) + ROOM * Boxes.diameter(box));
  }

  private double[] box(Rail rail) {
    double ofFaces = radii.least();
    for (Sheet sheet : rail.sheets) {
      ofFaces =
          Math.max(ofFaces, radii.of(sheet.face()) + ROOM * Boxes.diameter(sheet.face().box()));
    }
    return Boxes.widened(rail.curve().box(), radii.reach(rail.edge(), ofFaces));
  }

  static <A, B> List<Pair<A, B>> pairs(
      List<A> first,
      Function<A, double[]> ofFirst,
      List<B> second,
      Function<B, double[]> ofSecond) {
    List<Pair<A, B>> pairs = new ArrayList<>();
    if (!first.isEmpty()) {
      BoxTree tree = BoxTree.of(second.stream().map(ofSecond).toList());
      for (A a : first) {
        tree.meeting(ofFirst.apply(a))
            .forEach(index -> pairs.add(new Pair<>(a, second.get(index))));
      }
    }
    return pairs;
  }
}
