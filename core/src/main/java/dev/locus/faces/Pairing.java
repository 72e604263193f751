package dev.locus.faces;

import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.result.Contact;
import dev.locus.result.Edge;
import dev.locus.result.Intersection;
import dev.locus.result.Location;
import dev.locus.result.Overlap;
import dev.locus.result.Region;
import dev.locus.result.Unresolved;
import dev.locus.result.Vertex;
import dev.locus.tool.job.Job;
import dev.locus.tool.job.OutOfTime;
import dev.locus.weld.Node;
import dev.locus.weld.Piece;
import dev.locus.weld.Strand;
import dev.locus.weld.Weld;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the intersection of two whole curves or surfaces into that of the two parts on them. */
final class Pairing {
  private final Part a;
  private final Part b;
  private final Job job;
  private final List<Node> points = new ArrayList<>();
  private final List<Strand> strands = new ArrayList<>();
  private final List<Unresolved> unresolved = new ArrayList<>();

  /** The strands that come from the edges of overlaps, and from the faces' borders. */
  private final List<Integer> rims = new ArrayList<>();

  private final List<Integer> borders = new ArrayList<>();
  private final @Nullable Neighbours neighbours;

  /**
   * Starts a pairing at the tolerance of a job.
   *
   * @param neighbours what the parts share, if they are members of one compound
   */
  Pairing(Part a, Part b, @Nullable Neighbours neighbours, Job job) {
    this.a = a;
    this.b = b;
    this.neighbours = neighbours;
    this.job = job;
  }

  Piece clip(Intersection whole) {
    Piece piece = clipAll(whole);
    return neighbours == null ? piece : neighbours.without(piece);
  }

  private Piece clipAll(Intersection whole) {
    boolean overlapping = !whole.overlaps().isEmpty();
    List<List<Integer>> strandsOf = new ArrayList<>();
    boolean[] reached = new boolean[whole.vertices().size()];
    for (Edge edge : whole.edges()) {
      reached[edge.from()] = reached[edge.to()] = true;
      Strand strand =
          new Strand(
              relabel(edge),
              node(whole.vertices().get(edge.from())),
              node(whole.vertices().get(edge.to())),
              job.tolerance());
      strandsOf.add(add(strand, overlapping));
    }
    for (int i = 0; i < reached.length; i++) {
      if (!reached[i]) {
        Part.clip(node(whole.vertices().get(i)), a, b, job).ifPresent(points::add);
      }
    }
    for (Unresolved doubt : onBothParts(whole.unresolved())) {
      Region onA = new Region(a.index, doubt.a().ranges());
      unresolved.add(new Unresolved(onA, new Region(b.index, doubt.b().ranges()), doubt.reason()));
    }
    List<Overlap> overlaps = new ArrayList<>();
    for (Overlap overlap : whole.overlaps()) {
      List<Integer> edges =
          overlap.edges().stream().flatMap(e -> strandsOf.get(e).stream()).toList();
      overlaps.add(new Overlap(edges, overlap.sameSense()));
      rims.addAll(edges);
    }
    if (a instanceof FacePart first
        && b instanceof FacePart second
        && (a.isTrimmed() || b.isTrimmed())) {
      return withBorders(first, second, overlaps, whole.isEmpty());
    }
    return piece(overlaps, true);
  }

  /** Leaves out the doubts that are trimmed away, but for what neighbours share. */
  private List<Unresolved> onBothParts(List<Unresolved> all) {
    List<Unresolved> doubts = new ArrayList<>(all);
    doubts.removeIf(doubt -> !a.mayMeet(doubt.a()) || !b.mayMeet(doubt.b()));
    if (neighbours != null
        && a instanceof FacePart first
        && b instanceof FacePart second
        && !doubts.isEmpty()
        && doubts.stream().noneMatch(doubt -> doubt.reason().equals(OutOfTime.REASON))) {
      doubts.removeIf(new Clearance(first, second, neighbours, job)::clears);
    }
    return doubts;
  }

  private Piece piece(List<Overlap> overlaps, boolean settled) {
    return new Piece(points, strands, overlaps, unresolved, settled);
  }

  private Trimmer clipper(Strand strand, boolean overlapping, boolean yields) {
    Trimmer clipper = new Trimmer(strand, a, b, neighbours != null && !overlapping, yields, job);
    if (clipper.undecided) {
      doubt("a branch could not be told apart from a trimming curve");
    }
    points.addAll(clipper.touches);
    return clipper;
  }

  /** Clips a strand, and returns the places of what is left of it. */
  private List<Integer> add(Strand strand, boolean overlapping) {
    List<Integer> places = new ArrayList<>();
    boolean yields =
        a instanceof FacePart
            && b instanceof FacePart
            && !overlapping
            && neighbours == null
            && strand.edge().contact() == Contact.TANGENTIAL;
    for (Strand kept : clipper(strand, overlapping, yields).kept) {
      places.add(strands.size());
      strands.add(kept);
    }
    return places;
  }

  private Piece withBorders(FacePart first, FacePart second, List<Overlap> whole, boolean apart) {
    if (first != second && (neighbours == null || !whole.isEmpty())) {
      addBorders(new BorderContacts(first, second, apart, job), !whole.isEmpty());
    } else if (whole.isEmpty()) {
      return piece(whole, true);
    }
    if (whole.isEmpty()) {
      return piece(whole, borders.isEmpty());
    }
    Piece settled =
        Weld.settle(
            piece(List.of(new Overlap(rims, true), new Overlap(borders, true)), false), job);
    Set<Integer> settledRims = new HashSet<>(settled.overlaps().get(0).edges());
    Set<Integer> settledBorders = new HashSet<>(settled.overlaps().get(1).edges());
    Piece piece = Regions.of(settled, settledRims, settledBorders, first, second, job);
    if (piece.strands().isEmpty() && whole.get(0).edges().isEmpty() && isClosed(first, second)) {
      return new Piece(List.of(), List.of(), whole, unresolved, true);
    }
    return piece;
  }

  /** Without a bounding strand, the faces share either all of a closed surface or none of it. */
  private boolean isClosed(FacePart first, FacePart second) {
    List<Interval> ranges = first.domain().ranges();
    Point middle = first.atlas.surface().point(ranges.get(0).at(0.47), ranges.get(1).at(0.47));
    return first.locate(middle, job) != null && second.locate(middle, job) != null;
  }

  private void addBorders(BorderContacts contacts, boolean overlapping) {
    contacts.doubts.forEach(this::doubt);
    List<Strand> spines = List.copyOf(strands);
    for (Strand arc : contacts.arcs) {
      Trimmer clipper =
          clipper(Strand.of(relabel(arc.edge()), arc.tolerance()), overlapping, false);
      for (Strand kept : clipper.kept) {
        if (overlapping || !contacts.isAccountedFor(kept, spines)) {
          borders.add(strands.size());
          strands.add(kept);
        }
      }
    }
    for (Node found : contacts.points) {
      Node point = new Node(node(found.vertex()).vertex(), found.radius(), found.reach());
      Part.clip(point, a, b, job)
          .filter(kept -> !contacts.isAccountedFor(kept, strands, points))
          .ifPresent(points::add);
    }
  }

  private void doubt(String reason) {
    unresolved.add(new Unresolved(a.domain(), b.domain(), reason));
  }

  private Node node(Vertex vertex) {
    Location onA = new Location(a.index, vertex.a().parameters());
    Location onB = new Location(b.index, vertex.b().parameters());
    return new Node(new Vertex(vertex.point(), vertex.kind(), onA, onB), job.tolerance());
  }

  private Edge relabel(Edge e) {
    return new Edge(
        0,
        0,
        e.contact(),
        e.curve(),
        e.a(),
        e.b(),
        a.index,
        b.index,
        e.error(),
        e.left(),
        e.right());
  }
}
