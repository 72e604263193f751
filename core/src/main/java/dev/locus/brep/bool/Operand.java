package dev.locus.brep.bool;

import dev.locus.brep.BrepFace;
import dev.locus.brep.BrepVertex;
import dev.locus.brep.Member;
import dev.locus.brep.Model;
import dev.locus.brep.Shell;
import dev.locus.brep.Solid;
import dev.locus.brep.Wire;
import dev.locus.brep.check.Flaw;
import dev.locus.brep.measure.Sides;
import dev.locus.brep.numeric.Vectors;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The solids that a user's model stands for.
 *
 * @param solids those of the model, and those that its loose faces enclose
 * @param notes what was sewn or left out, in words
 */
public record Operand(Built solids, List<String> notes) {

  /**
   * Returns the solids of a model.
   *
   * @throws Refusal if it has faces that enclose nothing, or only edges and points
   */
  public static Operand of(Model model, Job job) {
    List<Solid> solids = new ArrayList<>();
    List<BrepFace> loose = new ArrayList<>();
    int edges = 0;
    int points = 0;
    for (Member member : model.members()) {
      if (member instanceof Solid solid && solid.shells().stream().allMatch(Shell::isClosed)) {
        solids.add(outward(solid, job));
      } else {
        loose.addAll(Model.facesOf(member));
        edges += member instanceof Wire wire ? wire.strands().size() : 0;
        points += member instanceof BrepVertex ? 1 : 0;
      }
    }
    List<String> notes = new ArrayList<>();
    Map<Object, List<BrepFace>> origins = Map.of();
    if (!loose.isEmpty()) {
      Built sewn = Sewing.of(loose, job);
      solids.addAll(sewn.model().solids());
      origins = sewn.origins();
      notes.add(
          count(loose.size(), "loose face")
              + (loose.size() == 1 ? " was" : " were")
              + " sewn into "
              + count(sewn.model().solids().size(), "solid"));
    }
    if (edges + points > 0) {
      String strays =
          edges > 0 && points > 0
              ? count(edges, "stray edge") + " and " + count(points, "point")
              : edges > 0 ? count(edges, "stray edge") : count(points, "stray point");
      if (solids.isEmpty()) {
        throw new Refusal(
            new Flaw(
                "it has no faces, only " + strays,
                model.vertices().isEmpty() ? Vectors.ZERO : model.vertices().get(0).point(),
                List.of()));
      }
      notes.add(strays + (edges + points == 1 ? " was" : " were") + " left out");
    }
    return new Operand(new Built(new Model(solids, true), origins), notes);
  }

  /** To OCCT a solid that is inside out is all the space about it, which is no solid here. */
  private static Solid outward(Solid solid, Job job) {
    if (!Sides.facesOutward(solid.faces(), job)) {
      BrepFace face = solid.faces().get(0);
      throw new Refusal(new Flaw("a solid is inside out", face.somePoint(), List.of(face)));
    }
    return solid;
  }

  private static String count(int number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }
}
