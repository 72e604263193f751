package dev.locus.brep.bool;

import dev.locus.brep.BrepEdge;
import dev.locus.brep.BrepFace;
import dev.locus.brep.Coedge;
import dev.locus.brep.Lineage;
import dev.locus.brep.Model;
import dev.locus.brep.Shell;
import dev.locus.brep.Solid;
import dev.locus.brep.bool.FaceMaker.Made;
import dev.locus.brep.check.Flaw;
import dev.locus.brep.measure.Locator;
import dev.locus.brep.measure.Locator.Place;
import dev.locus.brep.measure.Sides;
import dev.locus.brep.meet.Sheet;
import dev.locus.tool.index.Clusters;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers faces into shells by their edges, and shells into solids. */
final class Shells {
  private record Side(int face, Coedge coedge, boolean forward) {}

  private Shells() {}

  /**
   * Returns the shells of faces that close. Where four meet along an edge, the result touches
   * itself. In a fuse each operand's material stays on its own there; otherwise each wedge of
   * material lies between a face of one operand and a face of the other. That needs no geometry. If
   * both wedges are of one shell, each gets an edge of its own.
   *
   * @param faces those whose edges are replaced are replaced in this list
   */
  static List<Shell> of(List<Made> faces, boolean fuse, Lineage lineage) {
    Map<BrepEdge, List<Side>> sides = new LinkedHashMap<>();
    for (int i = 0; i < faces.size(); i++) {
      BrepFace face = faces.get(i).face();
      for (Coedge coedge : face.coedges()) {
        if (!coedge.edge().isDegenerate()) {
          sides
              .computeIfAbsent(coedge.edge(), e -> new ArrayList<>(2))
              .add(new Side(i, coedge, coedge.reversed() == face.isReversed()));
        }
      }
    }
    Clusters clusters = new Clusters(faces.size());
    for (List<Side> all : sides.values()) {
      for (int i = 0; i < all.size(); i += 2) {
        Side one = all.get(i);
        List<Side> rest = all.subList(i + 1, all.size());
        Side partner =
            rest.stream()
                .filter(s -> s.forward != one.forward)
                .max(
                    Comparator.comparingInt(
                        s -> fit(faces.get(one.face).sheet(), faces.get(s.face).sheet(), fuse)))
                .orElseThrow();
        Collections.swap(rest, 0, rest.indexOf(partner));
        clusters.join(one.face, partner.face);
      }
    }
    sides.forEach((edge, all) -> part(edge, all, clusters, faces, lineage));
    Map<Integer, List<BrepFace>> groups = new LinkedHashMap<>();
    for (int i = 0; i < faces.size(); i++) {
      groups.computeIfAbsent(clusters.find(i), root -> new ArrayList<>()).add(faces.get(i).face());
    }
    return groups.values().stream().map(Shell::new).toList();
  }

  private static int fit(Sheet a, Sheet b, boolean fuse) {
    if (a.operand() != b.operand()) {
      return fuse ? 0 : 4;
    }
    return a == b ? 3 : a.shell() == b.shell() ? 2 : 1;
  }

  private static void part(
      BrepEdge edge, List<Side> pairs, Clusters clusters, List<Made> faces, Lineage lineage) {
    for (int i = 2; i < pairs.size(); i += 2) {
      int shell = clusters.find(pairs.get(i).face);
      if (pairs.subList(0, i).stream().anyMatch(side -> clusters.find(side.face) == shell)) {
        BrepEdge copy =
            BrepEdge.of(edge.curve(), edge.from(), edge.to(), edge.tolerance(), edge.joints());
        lineage.put(copy, lineage.of(edge));
        for (Side side : pairs.subList(i, i + 2)) {
          Made old = faces.set(side.face, with(faces.get(side.face), side.coedge, copy));
          lineage.put(faces.get(side.face).face().identity(), lineage.of(old.face().identity()));
        }
      }
    }
  }

  private static Made with(Made made, Coedge old, BrepEdge edge) {
    BrepFace face = made.face();
    Coedge now = new Coedge(edge, old.reversed(), old.trace());
    List<List<Coedge>> loops =
        face.loops().stream()
            .map(loop -> loop.stream().map(c -> c.equals(old) ? now : c).toList())
            .toList();
    return new Made(
        new BrepFace(face.support(), loops, face.marks(), face.tolerance(), face.isReversed()),
        made.sheet());
  }

  /** Puts each shell that faces inward into the smallest one about it that faces outward. */
  static List<Solid> solids(List<Shell> shells, List<Flaw> flaws, Job job) {
    if (shells.size() == 1) {
      return List.of(new Solid(shells));
    }
    List<Boolean> outward = job.map(shells, shell -> Sides.facesOutward(shell.faces(), job));
    List<List<Shell>> solids = new ArrayList<>();
    List<Shell> cavities = new ArrayList<>();
    for (int i = 0; i < shells.size(); i++) {
      if (outward.get(i)) {
        solids.add(new ArrayList<>(List.of(shells.get(i))));
      } else {
        cavities.add(shells.get(i));
      }
    }
    List<List<Shell>> bySize =
        solids.stream().sorted(Comparator.comparingDouble(s -> Model.of(s.get(0)).size())).toList();
    for (Shell cavity : cavities) {
      List<Shell> host =
          bySize.stream()
              .filter(s -> solids.size() == 1 || holds(s.get(0), cavity, job))
              .findFirst()
              .orElse(null);
      if (host == null) {
        flaws.add(
            new Flaw(
                "a cavity lies in no solid", cavity.faces().get(0).somePoint(), cavity.faces()));
      } else {
        host.add(cavity);
      }
    }
    return solids.stream().map(Solid::new).toList();
  }

  /** Returns whether a point of each face of one shell lies within another that faces outward. */
  static boolean holds(Shell outer, Shell inner, Job job) {
    Locator locator = new Locator(outer.faces());
    boolean inside = false;
    for (BrepFace face : inner.faces()) {
      Place place = locator.locate(face.somePoint(), job);
      if (place == Place.OUTSIDE) {
        return false;
      }
      inside |= place == Place.INSIDE;
    }
    return inside;
  }
}
