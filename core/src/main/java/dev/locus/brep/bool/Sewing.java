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
import dev.locus.brep.check.SolidCheck;
import dev.locus.brep.measure.Measures;
import dev.locus.brep.meet.Network;
import dev.locus.brep.meet.Radii;
import dev.locus.brep.split.FaceSplitter;
import dev.locus.brep.split.Patch;
import dev.locus.tool.job.Job;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes solids of loose faces: joins their edges, turns them one way, and finds the cavities. */
final class Sewing {
  /** Gaps are closed up to this share of the size of all the faces, or to their own tolerances. */
  private static final double WIDEST = 1e-4;

  private static final double STEP = 10;

  private record Use(int face, boolean forward) {}

  private Sewing() {}

  /**
   * Returns the solids, sewn at the least radius that closes them.
   *
   * @throws Refusal if none does
   */
  static Built of(List<BrepFace> faces, Job job) {
    Model loose = new Model(faces, true);
    List<Flaw> flaws = new ArrayList<>();
    for (double radius = Radii.LEAST;
        flaws.isEmpty() || radius <= WIDEST * loose.size();
        radius *= STEP) {
      List<Patch> patches = new ArrayList<>();
      Network.seams(loose, new Radii(radius, radius), job)
          .sheets()
          .forEach(sheet -> patches.addAll(FaceSplitter.split(sheet).patches()));
      List<Made> made = FaceMaker.of(patches, new Lineage(), new ArrayList<>(), job);
      List<Shell> shells = oriented(made.stream().map(Made::face).toList());
      flaws.clear();
      shells.forEach(shell -> flaws.addAll(SolidCheck.ofShell(shell)));
      Map<Object, List<BrepFace>> origins = new HashMap<>();
      made.forEach(m -> origins.put(m.face().identity(), List.of(m.sheet().face())));
      if (flaws.isEmpty()) {
        return new Built(new Model(solids(shells, job), true), origins);
      }
      flaws.replaceAll(
          f ->
              new Flaw(
                  f.what(),
                  f.where(),
                  f.faces().stream()
                      .flatMap(face -> origins.getOrDefault(face.identity(), List.of()).stream())
                      .toList()));
    }
    throw new Refusal(flaws.get(0));
  }

  /** Returns the shells, in each of which a face faces the way that its first neighbour does. */
  private static List<Shell> oriented(List<BrepFace> faces) {
    Map<BrepEdge, List<Use>> uses = new HashMap<>();
    for (int i = 0; i < faces.size(); i++) {
      for (Coedge coedge : faces.get(i).coedges()) {
        uses.computeIfAbsent(coedge.edge(), e -> new ArrayList<>(2))
            .add(new Use(i, coedge.reversed() == faces.get(i).isReversed()));
      }
    }
    BrepFace[] turned = new BrepFace[faces.size()];
    List<Shell> shells = new ArrayList<>();
    for (int first = 0; first < turned.length; first++) {
      List<BrepFace> shell = new ArrayList<>();
      Deque<BrepFace> waiting = new ArrayDeque<>();
      if (turned[first] == null) {
        turned[first] = faces.get(first);
        waiting.add(turned[first]);
      }
      while (!waiting.isEmpty()) {
        BrepFace face = waiting.remove();
        shell.add(face);
        for (Coedge coedge : face.coedges()) {
          for (Use other : uses.getOrDefault(coedge.edge(), List.of())) {
            if (turned[other.face] == null) {
              boolean alike = other.forward == (coedge.reversed() == face.isReversed());
              turned[other.face] = alike ? faces.get(other.face).flipped() : faces.get(other.face);
              waiting.add(turned[other.face]);
            }
          }
        }
      }
      if (!shell.isEmpty()) {
        shells.add(new Shell(shell));
      }
    }
    return shells;
  }

  /** A shell within an odd number of others is a cavity. */
  private static List<Solid> solids(List<Shell> shells, Job job) {
    List<Shell> outward =
        shells.stream().map(s -> Measures.volume(s.faces()) < 0 ? flipped(s) : s).toList();
    List<Shell> sided = new ArrayList<>();
    for (Shell shell : outward) {
      long around =
          outward.stream()
              .filter(other -> !other.equals(shell) && Shells.holds(other, shell, job))
              .count();
      sided.add(around % 2 == 1 ? flipped(shell) : shell);
    }
    List<Flaw> flaws = new ArrayList<>();
    List<Solid> solids = Shells.solids(sided, flaws, job);
    if (!flaws.isEmpty()) {
      throw new Refusal(flaws.get(0));
    }
    return solids;
  }

  private static Shell flipped(Shell shell) {
    return new Shell(shell.faces().stream().map(BrepFace::flipped).toList());
  }
}
