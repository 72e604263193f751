package dev.locus.brep.bool;

import dev.locus.brep.BrepEdge;
import dev.locus.brep.BrepVertex;
import dev.locus.brep.CurveMap;
import dev.locus.brep.SurfaceMap;
import dev.locus.brep.meet.Node;
import dev.locus.brep.meet.Radii;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes the edges and vertices of a result. Each tolerance is the gap that was measured there. An
 * edge or vertex of an operand whose own tolerance covers that is used as it is.
 */
final class EdgeMaker {
  /** Gaps are measured at points, and OCCT rounds in its own way. */
  private static final double MARGIN = 1.1;

  private static final double ROUNDING = 2e-8;

  private final Map<Node, List<Point>> ends = new HashMap<>();
  private final Map<Node, Double> least = new HashMap<>();
  private final Map<Node, BrepVertex> preferred = new HashMap<>();
  private final Map<Node, BrepVertex> vertices = new HashMap<>();
  private final Map<Chain, BrepEdge> edges = new HashMap<>();

  /** Notes a trace that no operand had, and how far it is from its edge. */
  void addTrace(Chain chain, CurveMap trace, SurfaceMap surface, double gap) {
    chain.gap = Math.max(chain.gap, Math.max(Double.MIN_NORMAL, gap));
    addEnd(chain.from(), surface.point(trace.point(trace.start())));
    addEnd(chain.to(), surface.point(trace.point(trace.end())));
  }

  /** Notes a point that a node's vertex must hold. */
  void addEnd(Node node, Point end) {
    ends.computeIfAbsent(node, n -> new ArrayList<>()).add(end);
  }

  /** Makes the edges, once all traces are noted. */
  void make(Collection<Chain> chains) {
    for (Chain chain : chains) {
      BrepEdge source = chain.source();
      noteEnd(
          chain,
          chain.from(),
          chain.curve().start(),
          source != null && chain.curve().start() == source.curve().start() ? source.from() : null);
      noteEnd(
          chain,
          chain.to(),
          chain.curve().end(),
          source != null && chain.curve().end() == source.curve().end() ? source.to() : null);
    }
    chains.forEach(chain -> edges.computeIfAbsent(chain, this::newEdge));
  }

  private void noteEnd(Chain chain, Node node, double t, @Nullable BrepVertex own) {
    if (own != null) {
      preferred.putIfAbsent(node, own);
    }
    boolean asBefore = own != null && preferred.get(node) == own;
    if (!asBefore) {
      addEnd(node, chain.curve().point(t));
    }
    if (!asBefore || chain.gap > 0) {
      least.merge(node, tolerance(chain), Math::max);
    }
    BrepVertex kept = preferred.get(node);
    if (own != null && kept != null && !asBefore) {
      least.merge(node, own.tolerance(), Math::max);
    }
  }

  static double tolerance(Chain chain) {
    BrepEdge source = chain.source();
    return covering(source == null ? Radii.LEAST : source.tolerance(), chain.gap);
  }

  private static double covering(double tolerance, double gap) {
    return gap == 0 || 1.02 * gap + ROUNDING <= tolerance
        ? tolerance
        : Math.max(tolerance, MARGIN * gap + ROUNDING);
  }

  BrepEdge edge(Chain chain) {
    return Objects.requireNonNull(edges.get(chain));
  }

  private BrepEdge newEdge(Chain chain) {
    BrepEdge source = chain.source();
    BrepVertex from = vertex(chain.from());
    BrepVertex to = vertex(chain.to());
    double tolerance = tolerance(chain);
    if (source == null) {
      return BrepEdge.of(chain.curve(), from, to, tolerance, List.of());
    }
    if (chain.isWhole()
        && source.from() == from
        && source.to() == to
        && source.tolerance() == tolerance) {
      return source;
    }
    return source.isDegenerate()
        ? BrepEdge.degenerate(from, chain.curve().range(), tolerance)
        : BrepEdge.of(chain.curve(), from, to, tolerance, source.joints());
  }

  BrepVertex vertex(Node node) {
    return vertices.computeIfAbsent(node, this::newVertex);
  }

  private BrepVertex newVertex(Node node) {
    BrepVertex own = preferred.get(node);
    Point point = own != null ? own.point() : node.point();
    double gap =
        ends.getOrDefault(node, List.of()).stream()
            .mapToDouble(point::distance)
            .reduce(node.offset(), Math::max);
    double tolerance =
        Math.max(
            least.getOrDefault(node, 0.0),
            covering(own != null ? own.tolerance() : Radii.LEAST, gap));
    return own != null && own.tolerance() == tolerance ? own : new BrepVertex(point, tolerance);
  }
}
