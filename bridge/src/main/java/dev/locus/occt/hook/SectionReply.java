package dev.locus.occt.hook;

import dev.locus.Locus;
import dev.locus.Options;
import dev.locus.PreparedSurface;
import dev.locus.geometry.Surface;
import dev.locus.occt.wire.GeometryEncoder;
import dev.locus.occt.wire.WireWriter;
import dev.locus.result.Edge;
import dev.locus.result.Intersection;
import dev.locus.result.Vertex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The intersection of two surfaces as OCCT takes it: whether they overlap, counted curves with
 * their parameter curves and error, and counted isolated points with their parameters.
 */
final class SectionReply {
  /**
   * OCCT makes a vertex as wide as its edges are wrong, and the edges then cross further out than
   * that unless they meet at a right angle.
   */
  private static final double SAFETY = 3;

  private SectionReply() {}

  static void write(PreparedSurface a, PreparedSurface b, Options options, WireWriter out) {
    Intersection found = UnresolvedPair.check(Cropping.intersect(a, b, options));
    write(SeamTouches.of(Sharpening.of(found, a, b, options), a, b, options), out);
  }

  static void write(Surface surface, Options options, WireWriter out) {
    write(UnresolvedPair.check(Locus.selfIntersect(surface, options)), out);
  }

  private static void write(Intersection result, WireWriter out) {
    BitSet bounding = new BitSet();
    result.overlaps().forEach(overlap -> overlap.edges().forEach(bounding::set));
    BitSet onEdges = new BitSet();
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < result.edges().size(); i++) {
      Edge edge = result.edges().get(i);
      onEdges.set(edge.from());
      onEdges.set(edge.to());
      if (!bounding.get(i)) {
        edges.add(edge);
      }
    }
    out.flag(!result.overlaps().isEmpty()).reals(edges.size());
    for (Edge edge : edges) {
      GeometryEncoder.curve(out, edge.curve());
      GeometryEncoder.curve(out, edge.a());
      GeometryEncoder.curve(out, edge.b());
      out.reals(SAFETY * edge.error());
    }
    out.reals(result.vertices().size() - onEdges.cardinality());
    for (int i = 0; i < result.vertices().size(); i++) {
      Vertex vertex = result.vertices().get(i);
      if (!onEdges.get(i)) {
        out.point(vertex.point());
        vertex.a().parameters().forEach(out::reals);
        vertex.b().parameters().forEach(out::reals);
      }
    }
  }
}
