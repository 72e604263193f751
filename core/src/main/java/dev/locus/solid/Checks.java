package dev.locus.solid;

import dev.locus.Locus;
import dev.locus.Options;
import dev.locus.brep.BrepFace;
import dev.locus.brep.Member;
import dev.locus.brep.Model;
import dev.locus.brep.Parts;
import dev.locus.brep.Shell;
import dev.locus.brep.Solid;
import dev.locus.brep.check.Flaw;
import dev.locus.brep.check.Known;
import dev.locus.brep.check.SolidCheck;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Point;
import dev.locus.result.Edge;
import dev.locus.result.Intersection;
import dev.locus.result.Unresolved;
import dev.locus.result.Vertex;
import dev.locus.tool.job.Job;
import dev.locus.tool.job.OutOfTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The work behind {@link Body#check}. */
final class Checks {
  private Checks() {}

  static List<Fault> of(Body body, Options options, boolean selfIntersection) {
    Model model = body.model();
    Job job = Body.start(options);
    List<Flaw> flaws = new ArrayList<>();
    try {
      flaws.addAll(SolidCheck.of(model, Known.NOTHING, job));
      flaws.addAll(outsideSolids(model));
    } catch (OutOfTime e) {
      throw RefusedException.late();
    }
    if (selfIntersection && flaws.isEmpty()) {
      model.solids().forEach(solid -> flaws.addAll(crossings(solid, options)));
    }
    return flaws.stream().map(new FaceIds(List.of(body))::of).toList();
  }

  private static List<Flaw> outsideSolids(Model model) {
    List<BrepFace> loose = new ArrayList<>();
    for (Member member : model.members()) {
      loose.addAll(member instanceof Solid ? List.of() : Model.facesOf(member));
    }
    if (!loose.isEmpty()) {
      List<Flaw> flaws = new ArrayList<>();
      model.members().stream()
          .filter(Shell.class::isInstance)
          .forEach(shell -> flaws.addAll(SolidCheck.ofShell((Shell) shell)));
      String count = loose.size() == 1 ? "a face belongs" : loose.size() + " faces belong";
      flaws.add(new Flaw(count + " to no solid", loose.get(0).somePoint(), loose));
      return flaws;
    }
    Point somewhere = model.vertices().isEmpty() ? Vectors.ZERO : model.vertices().get(0).point();
    return model.solids().isEmpty()
        ? List.of(new Flaw("there is no solid", somewhere, List.of()))
        : List.of();
  }

  /** Names each pair of faces once. What the intersector cannot decide is a fault too. */
  private static List<Flaw> crossings(Solid solid, Options options) {
    Parts parts = new Parts(Model.of(solid));
    Intersection found = Locus.selfIntersect(parts.geometry(), options);
    List<Flaw> flaws = new ArrayList<>();
    for (Edge edge : found.edges()) {
      Point middle = edge.curve().point(edge.curve().domain().at(0.5));
      flaws.add(
          new Flaw(
              "the solid meets itself along a curve",
              middle,
              faces(parts, edge.partA(), edge.partB())));
    }
    for (Vertex vertex : found.edges().isEmpty() ? found.vertices() : List.<Vertex>of()) {
      flaws.add(
          new Flaw(
              "the solid touches itself",
              vertex.point(),
              faces(parts, vertex.a().part(), vertex.b().part())));
    }
    for (Unresolved part : found.unresolved()) {
      List<BrepFace> faces = faces(parts, part.a().part(), part.b().part());
      flaws.add(
          new Flaw(
              "whether the solid meets itself is unresolved (" + part.reason() + ")",
              faces.get(0).somePoint(),
              faces));
    }
    Set<List<BrepFace>> named = new HashSet<>();
    return flaws.stream().filter(flaw -> named.add(flaw.faces())).toList();
  }

  private static List<BrepFace> faces(Parts parts, int a, int b) {
    return Stream.of(a, b).map(parts::face).filter(Objects::nonNull).distinct().toList();
  }
}
