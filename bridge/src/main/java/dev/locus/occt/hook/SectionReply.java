package dev.locus.occt.hook;

import dev.locus.Locus;
import dev.locus.Options;
import dev.locus.PreparedSurface;
import dev.locus.geometry.Surface;
import dev.locus.occt.wire.GeometryEncoder;
import dev.locus.occt.wire.WireWriter;
import dev.locus.result.Contact;
import dev.locus.result.Edge;
import dev.locus.result.Intersection;
import dev.locus.result.Vertex;
import dev.locus.result.VertexKind;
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

  /**
   * A tolerance above this says what counts as contact, but is no excuse for rough curves. They are
   * found again at the default tolerance, and kept if the graph is the same.
   */
  private static final double LOOSE = 1e-6;

  private SectionReply() {}

  static void write(PreparedSurface a, PreparedSurface b, Options options, WireWriter out) {
    Intersection result = UnresolvedPair.check(Locus.intersect(a, b, options));
    if (options.tolerance() > LOOSE && hasOnlyCrossings(result)) {
      Intersection finer =
          Locus.intersect(a, b, options.withTolerance(Options.defaults().tolerance()));
      if (finer.unresolved().isEmpty() && hasOnlyCrossings(finer) && isAlike(result, finer)) {
        result = finer;
      }
    }
    write(result, TangentEnds.parted(result, a.surface(), b.surface(), options.tolerance()), out);
  }

  private static boolean hasOnlyCrossings(Intersection result) {
    return !result.edges().isEmpty()
        && result.edges().stream().allMatch(edge -> edge.contact() == Contact.TRANSVERSAL);
  }

  private static boolean isAlike(Intersection one, Intersection other) {
    return one.edges().size() == other.edges().size() && kinds(one).equals(kinds(other));
  }

  private static List<VertexKind> kinds(Intersection result) {
    return result.vertices().stream().map(Vertex::kind).sorted().toList();
  }

  static void write(Surface surface, Options options, WireWriter out) {
    Intersection result = UnresolvedPair.check(Locus.selfIntersect(surface, options));
    write(result, result.edges(), out);
  }

  private static void write(Intersection result, List<Edge> all, WireWriter out) {
    BitSet bounding = new BitSet();
    result.overlaps().forEach(overlap -> overlap.edges().forEach(bounding::set));
    BitSet onEdges = new BitSet();
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Edge edge = all.get(i);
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
