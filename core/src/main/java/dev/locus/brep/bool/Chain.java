package dev.locus.brep.bool;

import dev.locus.brep.BrepEdge;
import dev.locus.brep.CurveMap;
import dev.locus.brep.meet.Node;
import dev.locus.brep.meet.Rail;
import dev.locus.brep.meet.Segment;
import dev.locus.geometry.NurbsCurve;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Segments of one curve, end to end, with no other edge at the nodes between: one edge to be. */
final class Chain {
  /** An edge stands for its bundle before a section, and a line or conic before a spline. */
  private static final Comparator<Segment> BEST =
      Comparator.<Segment, Boolean>comparing(s -> s.rail() == null)
          .thenComparing(s -> s.curve().curve() instanceof NurbsCurve && !s.curve().isLine())
          .thenComparing(s -> s.rail() == null ? 0 : Objects.requireNonNull(s.rail()).operand());

  /** For the leader of each bundle, in order, the segment that the curve comes from. */
  private final Map<Segment, Segment> members = new LinkedHashMap<>(2);

  private final Segment first;
  private final Segment last;
  private final CurveMap curve;

  /** The widest gap to a trace that is new, or zero if there is none. */
  double gap;

  private Chain(Segment first, Segment last) {
    this.first = first;
    this.last = last;
    Rail rail = first.rail();
    curve =
        (rail == null ? first.curve() : rail.edge().curve())
            .over(first.curve().start(), last.curve().end());
  }

  /** Returns the chain of each bundle, by its leader, given the segments that the result uses. */
  static Map<Segment, Chain> of(Collection<Segment> used) {
    Map<Segment, Segment> chosen = new LinkedHashMap<>();
    used.forEach(s -> chosen.merge(s.leader(), s, (a, b) -> BEST.compare(a, b) <= 0 ? a : b));
    Map<Node, List<Segment>> atNode = new HashMap<>();
    for (Segment segment : chosen.values()) {
      atNode.computeIfAbsent(segment.from(), node -> new ArrayList<>(3)).add(segment);
      atNode.computeIfAbsent(segment.to(), node -> new ArrayList<>(3)).add(segment);
    }
    Map<Segment, Segment> next = new HashMap<>();
    for (Map.Entry<Node, List<Segment>> entry : atNode.entrySet()) {
      List<Segment> two = entry.getValue();
      for (int i = 0; i < 2 && two.size() == 2; i++) {
        if (two.get(i).to() == entry.getKey() && goesOn(two.get(i), two.get(1 - i))) {
          next.put(two.get(i), two.get(1 - i));
        }
      }
    }
    Set<Segment> following = new HashSet<>(next.values());
    Map<Segment, Chain> chains = new LinkedHashMap<>();
    for (Segment start : chosen.values()) {
      if (!following.contains(start)) {
        List<Segment> all = new ArrayList<>(List.of(start));
        for (Segment more = next.get(start); more != null; more = next.get(more)) {
          all.add(more);
        }
        Chain chain = new Chain(start, all.get(all.size() - 1));
        all.forEach(segment -> chains.put(segment.leader(), chain));
        all.forEach(segment -> chain.members.put(segment.leader(), segment));
      }
    }
    return chains;
  }

  @SuppressWarnings("ReferenceEquality") // Supports are shared by identity.
  private static boolean goesOn(Segment a, Segment b) {
    return a.rail() == b.rail()
        && a.to() == b.from()
        && a.curve().support() == b.curve().support()
        && a.curve().end() == b.curve().start();
  }

  CurveMap curve() {
    return curve;
  }

  Node from() {
    return first.from();
  }

  Node to() {
    return last.to();
  }

  /** Returns the edge of an operand that this is all or part of, if any. */
  @Nullable BrepEdge source() {
    Rail rail = first.rail();
    return rail == null ? null : rail.edge();
  }

  boolean isPole() {
    return first.isDegenerate();
  }

  /** Returns whether this is the whole of an operand's edge. */
  boolean isWhole() {
    BrepEdge source = source();
    return source != null && source.curve() == curve;
  }

  /** Returns whether a segment is one that the chain's curve comes from. */
  boolean isMadeOf(Segment segment) {
    return members.get(segment.leader()) == segment;
  }

  /** Returns whether a segment of one of the chain's bundles runs against the chain. */
  boolean isOpposedBy(Segment segment) {
    return segment.isOpposed() != Objects.requireNonNull(members.get(segment.leader())).isOpposed();
  }

  /** Returns the number of bundles. */
  int size() {
    return members.size();
  }

  /** Returns the segments of all its bundles. */
  List<Segment> segments() {
    return members.keySet().stream().flatMap(leader -> leader.bundle().stream()).toList();
  }
}
