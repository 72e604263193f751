package dev.locus.brep.bool;

import dev.locus.brep.BrepEdge;
import dev.locus.brep.BrepFace;
import dev.locus.brep.Coedge;
import dev.locus.brep.Shell;
import dev.locus.brep.Solid;
import dev.locus.brep.bool.FaceMaker.Made;
import dev.locus.brep.check.Flaw;
import dev.locus.brep.check.SolidCheck;
import dev.locus.brep.measure.Locator;
import dev.locus.brep.measure.Locator.Place;
import dev.locus.brep.measure.Measures;
import dev.locus.tool.index.Clusters;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers faces into shells by their edges, and shells into solids. */
final class Shells {
  private record Use(int face, boolean forward) {}

  private Shells() {}

  /**
   * Returns the shells. Where four faces meet along an edge, the result touches itself. In a fuse
   * each operand's material stays on its own there; otherwise each wedge of material lies between a
   * face of one operand and a face of the other. That needs no geometry.
   */
  static List<Shell> of(List<Made> faces, boolean fuse) {
    Map<BrepEdge, List<Use>> uses = new LinkedHashMap<>();
    for (int i = 0; i < faces.size(); i++) {
      BrepFace face = faces.get(i).face();
      for (Coedge coedge : face.coedges()) {
        uses.computeIfAbsent(coedge.edge(), e -> new ArrayList<>(2))
            .add(new Use(i, coedge.reversed() == face.isReversed()));
      }
    }
    Clusters clusters = new Clusters(faces.size());
    for (List<Use> all : uses.values()) {
      boolean mixed =
          all.stream().map(use -> faces.get(use.face).sheet().operand()).distinct().count() > 1;
      for (Use one : all) {
        for (Use other : all) {
          boolean sameShell =
              faces.get(one.face).sheet().shell() == faces.get(other.face).sheet().shell();
          boolean sameOperand =
              faces.get(one.face).sheet().operand() == faces.get(other.face).sheet().operand();
          if (all.size() == 2
              || (one.forward != other.forward && ((mixed && !fuse) ? !sameOperand : sameShell))) {
            clusters.join(one.face, other.face);
          }
        }
      }
    }
    List<Shell> shells = gather(faces, clusters);
    if (shells.stream().allMatch(Shell::isClosed)) {
      return shells;
    }
    uses.values().forEach(all -> all.forEach(use -> clusters.join(use.face, all.get(0).face)));
    return gather(faces, clusters);
  }

  private static List<Shell> gather(List<Made> faces, Clusters clusters) {
    Map<Integer, List<BrepFace>> groups = new LinkedHashMap<>();
    for (int i = 0; i < faces.size(); i++) {
      groups.computeIfAbsent(clusters.find(i), root -> new ArrayList<>()).add(faces.get(i).face());
    }
    return groups.values().stream().map(Shell::new).toList();
  }

  /** Puts each shell that faces inward into the smallest one about it that faces outward. */
  static List<Solid> solids(List<Shell> shells, List<Flaw> flaws, Job job) {
    if (shells.size() == 1) {
      return List.of(new Solid(shells));
    }
    job.map(shells.stream().flatMap(shell -> shell.faces().stream()).toList(), Measures::area);
    List<Shell> outer =
        shells.stream().filter(shell -> Measures.volume(shell.faces()) > 0).toList();
    List<List<Shell>> solids =
        outer.stream().<List<Shell>>map(shell -> new ArrayList<>(List.of(shell))).toList();
    List<List<Shell>> bySize =
        solids.stream()
            .sorted(Comparator.comparingDouble(s -> Measures.volume(s.get(0).faces())))
            .toList();
    for (Shell cavity : shells) {
      if (!(Measures.volume(cavity.faces()) > 0)) {
        List<Shell> host =
            bySize.stream()
                .filter(s -> outer.size() == 1 || holds(s.get(0), cavity, job))
                .findFirst()
                .orElse(null);
        if (host == null) {
          flaws.add(
              new Flaw(
                  "a cavity lies in no solid",
                  SolidCheck.pointOn(cavity.faces().get(0)),
                  cavity.faces()));
        } else {
          host.add(cavity);
        }
      }
    }
    return solids.stream().map(Solid::new).toList();
  }

  /** Returns whether a point of each face of one shell lies within another that faces outward. */
  static boolean holds(Shell outer, Shell inner, Job job) {
    Locator locator = new Locator(outer.faces());
    boolean inside = false;
    for (BrepFace face : inner.faces()) {
      Place place = locator.locate(SolidCheck.pointOn(face), job);
      if (place == Place.OUTSIDE) {
        return false;
      }
      inside |= place == Place.INSIDE;
    }
    return inside;
  }
}
