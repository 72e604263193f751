package dev.locus.brep.meet;

import dev.locus.brep.BrepEdge;
import dev.locus.brep.BrepFace;
import dev.locus.brep.BrepVertex;
import dev.locus.brep.Coedge;
import dev.locus.brep.Member;
import dev.locus.brep.Model;
import dev.locus.brep.Shell;
import dev.locus.brep.Solid;
import dev.locus.brep.check.Flaw;
import dev.locus.geometry.Point;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The vertices, edges and faces of two operands, cut into segments wherever they meet. */
public final class Network {
  /** A pair of faces, whether it had a closed form or one surface, and how long it took. */
  public record Solved(BrepFace first, BrepFace second, boolean closedForm, long nanoseconds) {}

  final Radii radii;
  final Memo memo;
  final List<Node> nodes = new ArrayList<>();
  final List<Rail> rails = new ArrayList<>();
  final List<Sheet> sheets = new ArrayList<>();
  final List<Segment> sections = new ArrayList<>();
  final List<Flaw> flaws = new ArrayList<>();
  final List<Solved> solved = new ArrayList<>();
  private int shells;

  Network(Radii radii, Memo memo) {
    this.radii = radii;
    this.memo = memo;
  }

  /** Intersects two models. What does not fit together is listed in {@link #flaws}. */
  public static Network of(Model a, Model b, Radii radii, Memo memo, Job job) {
    Network network = new Network(radii, memo);
    network.add(a, 0);
    network.add(b, 1);
    Candidates candidates = new Candidates(network);
    Coincidence.find(network, candidates, Math.min(a.size(), b.size()), job.stage(0, 0.1));
    network.measure(candidates.rails(), job.stage(0.1, 0.15));
    VertexMeetings.find(network, candidates);
    EdgeMeetings.find(network, candidates, job.stage(0.15, 0.25));
    FaceMeetings.find(network, candidates, job.stage(0.25, 0.45));
    Segments segments = new Segments(network, candidates);
    segments.cut(job.stage(0.45, 0.5));
    Sections.find(network, candidates, segments, job.stage(0.5, 1));
    return network;
  }

  /** Joins the edges of one model's faces wherever they coincide. Faces are not intersected. */
  public static Network seams(Model model, Radii radii, Job job) {
    Network network = new Network(radii, new Memo());
    network.add(model, 0);
    network.measure(network.rails, job);
    VertexMeetings.findAmongFree(network);
    network.rails.forEach(Segments::cut);
    Bundles.bind(network.rails.stream().flatMap(r -> r.segments.stream()).toList(), true);
    return network;
  }

  private void add(Model model, int operand) {
    Map<BrepVertex, Node> ofVertex = new HashMap<>();
    for (BrepVertex vertex : model.vertices()) {
      Node node = add(new Node(vertex.point(), radii.least()));
      node.vertices.add(vertex);
      node.owners = 1 << operand;
      ofVertex.put(vertex, node);
    }
    Map<BrepEdge, Rail> ofEdge = new LinkedHashMap<>();
    for (BrepEdge edge : model.edges()) {
      Node from = Objects.requireNonNull(ofVertex.get(edge.from()));
      ofEdge.put(
          edge, new Rail(edge, operand, from, Objects.requireNonNull(ofVertex.get(edge.to()))));
    }
    for (Member member : model.members()) {
      for (Shell shell :
          member instanceof Solid solid
              ? solid.shells()
              : List.of(new Shell(Model.facesOf(member)))) {
        shells++;
        shell.faces().forEach(face -> add(face, operand, ofEdge));
      }
    }
    for (BrepFace face : model.faces()) {
      face.marks().edges().stream()
          .map(Coedge::edge)
          .forEach(
              edge ->
                  ofEdge.computeIfPresent(edge, (e, rail) -> rail.sheets.isEmpty() ? null : rail));
    }
    rails.addAll(ofEdge.values());
  }

  private void add(BrepFace face, int operand, Map<BrepEdge, Rail> ofEdge) {
    Sheet sheet = new Sheet(face, operand, shells, ofEdge);
    sheets.add(sheet);
    for (Coedge coedge : face.coedges()) {
      if (!sheet.rail(coedge).sheets.contains(sheet)) {
        sheet.rail(coedge).sheets.add(sheet);
      }
    }
  }

  Node add(Node node) {
    node.number = nodes.size();
    nodes.add(node);
    return node;
  }

  void addSection(Segment section) {
    sections.add(section);
    section.imprints.forEach(imprint -> imprint.sheet().imprints.add(imprint));
  }

  /** Gives every face its radius, and some edges and their vertices theirs. */
  private void measure(List<Rail> near, Job job) {
    sheets.forEach(sheet -> sheet.radius = radii.of(sheet.face()));
    rails.forEach(rail -> rail.radius = radii.least());
    Set<Rail> wanted = new HashSet<>(near);
    List<Sheet> users = near.stream().flatMap(rail -> rail.sheets.stream()).distinct().toList();
    job.map(
        users,
        sheet ->
            sheet.face().coedges().stream()
                .filter(c -> wanted.contains(sheet.rail(c)))
                .mapToDouble(c -> radii.of(sheet.face(), c))
                .sum());
    for (Sheet sheet : users) {
      for (Coedge coedge : sheet.face().coedges()) {
        Rail rail = sheet.rail(coedge);
        rail.radius =
            wanted.contains(rail)
                ? Math.max(rail.radius, radii.of(sheet.face(), coedge))
                : rail.radius;
      }
    }
    for (Rail rail : near) {
      rail.radius =
          rail.sheets.size() < 2 ? Math.max(rail.radius, rail.edge().tolerance()) : rail.radius;
      rail.sheets.forEach(sheet -> sheet.loosest = Math.max(sheet.loosest, rail.radius));
      for (Rail.Stop stop : rail.stops) {
        double off = stop.node().point().distance(rail.curve().point(stop.t()));
        stop.node().radius =
            Math.max(stop.node().radius, Math.max(rail.radius, Radii.MARGIN * off));
      }
    }
  }

  void flaw(String what, Point where, List<Sheet> at) {
    flaws.add(new Flaw(what, where, at.stream().map(Sheet::face).toList()));
  }

  /** Returns the faces of both operands, the first's first. */
  public List<Sheet> sheets() {
    return sheets;
  }

  /** Returns every segment: those of the edges, then the sections. */
  public List<Segment> segments() {
    List<Segment> all = new ArrayList<>();
    rails.forEach(rail -> all.addAll(rail.segments));
    all.addAll(sections);
    return all;
  }

  /** Returns the nodes that still stand for themselves. */
  public List<Node> nodes() {
    return nodes.stream().filter(node -> node.root() == node).toList();
  }

  /** Returns what could not be decided. */
  public List<Flaw> flaws() {
    return flaws;
  }

  /** Returns the pairs of faces that were intersected. */
  public List<Solved> solved() {
    return solved;
  }
}
