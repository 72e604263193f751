package dev.locus.brep.check;

import dev.locus.brep.BrepEdge;
import dev.locus.brep.BrepFace;
import dev.locus.brep.Coedge;
import dev.locus.brep.Model;
import dev.locus.brep.Shell;
import dev.locus.brep.Solid;
import dev.locus.brep.measure.Locator;
import dev.locus.brep.measure.Sides;
import dev.locus.tool.index.Clusters;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Tests whether solids are valid: sound faces, in closed shells that face the right way. */
public final class SolidCheck {
  private SolidCheck() {}

  /** Returns the flaws of some faces, each taken by itself. */
  public static List<Flaw> ofFaces(List<BrepFace> faces, Known known, Job job) {
    return job
        .map(
            faces,
            face -> {
              job.checkpoint();
              return FaceCheck.of(face, known);
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the flaws of the solids of a model. */
  public static List<Flaw> of(Model model, Known known, Job job) {
    List<BrepFace> faces =
        model.solids().stream().flatMap(solid -> solid.faces().stream()).toList();
    List<Flaw> flaws = new ArrayList<>(ofFaces(faces, known, job));
    model.solids().forEach(solid -> solid.shells().forEach(shell -> flaws.addAll(ofShell(shell))));
    if (flaws.isEmpty()) {
      job.map(model.solids(), solid -> ofSides(solid, job)).forEach(flaws::addAll);
    }
    return flaws;
  }

  /** Returns where a shell is open, has faces that are flipped, or falls into pieces. */
  public static List<Flaw> ofShell(Shell shell) {
    Map<BrepEdge, Integer> unbalanced = shell.unbalanced();
    List<BrepFace> faces = shell.faces();
    List<Flaw> flaws = new ArrayList<>();
    Map<BrepEdge, List<BrepFace>> open = new LinkedHashMap<>();
    Map<BrepEdge, Integer> firstUser = new HashMap<>();
    Clusters pieces = new Clusters(faces.size());
    BrepFace flipped = null;
    double mostClashes = 0;
    for (int i = 0; i < faces.size(); i++) {
      BrepFace face = faces.get(i);
      int clashes = 0;
      int edges = 0;
      for (Coedge coedge : face.coedges()) {
        firstUser.putIfAbsent(coedge.edge(), i);
        pieces.join(i, firstUser.getOrDefault(coedge.edge(), i));
        int sum = unbalanced.getOrDefault(coedge.edge(), 0);
        if (sum % 2 != 0) {
          open.computeIfAbsent(coedge.edge(), edge -> new ArrayList<>()).add(face);
        }
        clashes += sum != 0 && sum % 2 == 0 ? 1 : 0;
        edges += coedge.edge().isDegenerate() ? 0 : 1;
      }
      double score = clashes + (clashes > 0 && clashes == edges ? faces.size() : 0);
      if (score > mostClashes) {
        mostClashes = score;
        flipped = face;
      }
    }
    if (!open.isEmpty()) {
      BrepEdge first = open.keySet().iterator().next();
      String count = open.size() == 1 ? "an edge has" : open.size() + " edges have";
      flaws.add(
          new Flaw(
              "a shell is open: " + count + " no face on the other side",
              first.curve().point(first.curve().range().at(0.5)),
              open.values().stream().flatMap(List::stream).distinct().toList()));
    }
    if (flipped != null) {
      flaws.add(Flaw.of("a face is flipped against its neighbours", flipped.somePoint(), flipped));
    }
    for (int i = 0; i < faces.size() && flaws.isEmpty(); i++) {
      if (pieces.find(i) != 0) {
        flaws.add(Flaw.of("a shell falls into pieces", faces.get(i).somePoint(), faces.get(i)));
      }
    }
    return flaws;
  }

  /** One shell must face outward; the others face inward, and lie within it. */
  private static List<Flaw> ofSides(Solid solid, Job job) {
    List<Shell> outer =
        solid.shells().stream().filter(s -> Sides.facesOutward(s.faces(), job)).toList();
    if (outer.size() != 1) {
      BrepFace face = (outer.isEmpty() ? solid.shells().get(0) : outer.get(1)).faces().get(0);
      String what =
          outer.isEmpty() ? "a solid is inside out" : "a solid has more than one outer shell";
      return List.of(Flaw.of(what, face.somePoint(), face));
    }
    List<Flaw> flaws = new ArrayList<>();
    Locator around = solid.shells().size() > 1 ? new Locator(outer.get(0).faces()) : null;
    for (Shell shell : solid.shells()) {
      BrepFace face = shell.faces().get(0);
      if (around != null
          && !shell.equals(outer.get(0))
          && around.locate(face.somePoint(), job) == Locator.Place.OUTSIDE) {
        flaws.add(Flaw.of("a cavity lies outside its solid", face.somePoint(), face));
      }
    }
    return flaws;
  }
}
