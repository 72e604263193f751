package dev.locus.solid;

import dev.locus.brep.BrepEdge;
import dev.locus.brep.BrepFace;
import dev.locus.brep.Lazy;
import dev.locus.brep.Lineage;
import dev.locus.brep.bool.Built;
import dev.locus.brep.bool.Tally;
import dev.locus.brep.meet.Network.Solved;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The result of a Boolean, and where its faces and edges came from. */
public final class Outcome {
  /**
   * Something that was done to an operand before the Boolean, which its user should know.
   *
   * @param operand its index, from 0
   * @param text such as "1 stray edge was left out"
   */
  public record Note(int operand, String text) {}

  /** Two faces that were intersected, by OCCT's names for the kinds of their surfaces. */
  public record Pair(String first, String second, boolean closedForm, Duration time) {}

  private final Body body;
  private final Built built;
  private final FaceIds ids;
  private final List<Note> notes;
  private final Tally tally;
  private final Lazy<Map<BrepEdge, List<BrepFace>>> users = new Lazy<>(this::users);

  Outcome(Built built, FaceIds ids, List<Note> notes, Tally tally) {
    this.body = new Body(built.model());
    this.built = built;
    this.ids = ids;
    this.notes = List.copyOf(notes);
    this.tally = tally;
  }

  /** Returns the result. It may be empty. */
  public Body body() {
    return body;
  }

  /**
   * Returns the face that a face of the result is all or part of. Where faces of several operands
   * coincide, it is the earliest operand's.
   */
  public FaceId originOfFace(int face) {
    return ids.of(List.of(body.model().faces().get(face))).get(0);
  }

  /**
   * Returns the faces that an edge of the result lies on: for a new edge, of different operands.
   */
  public List<FaceId> originsOfEdge(int edge) {
    BrepEdge own = body.model().edges().get(edge);
    return ids.of(built.origins().getOrDefault(own, users.get().getOrDefault(own, List.of())));
  }

  private Map<BrepEdge, List<BrepFace>> users() {
    Map<BrepEdge, List<BrepFace>> all = new HashMap<>();
    for (BrepFace face : body.model().faces()) {
      face.coedges().forEach(c -> all.computeIfAbsent(c.edge(), e -> new ArrayList<>(2)).add(face));
    }
    return all;
  }

  /** Returns the lineage of its solids. This is for Locus's own modules, and may change. */
  @SuppressWarnings("exports")
  public Lineage lineage() {
    return tally.lineage();
  }

  /** Returns what was sewn or left out. */
  public List<Note> notes() {
    return notes;
  }

  /** Returns the number of pairs of faces that went to the surface intersector. */
  public int intersectedPairs() {
    return tally.solved().size() - closedFormPairs();
  }

  /** Returns the number of pairs that had a closed form, or lay in one surface. */
  public int closedFormPairs() {
    return (int) tally.solved().stream().filter(Solved::closedForm).count();
  }

  /** Returns each pair of faces that was intersected. */
  public List<Pair> pairs() {
    return tally.solved().stream()
        .map(
            s ->
                new Pair(
                    kind(s.first()),
                    kind(s.second()),
                    s.closedForm(),
                    Duration.ofNanos(s.nanoseconds())))
        .toList();
  }

  private static String kind(BrepFace face) {
    return switch (face.surface().surface().getClass().getSimpleName()) {
      case "Plane" -> "Plane";
      case "Cylinder" -> "CylindricalSurface";
      case "Cone" -> "ConicalSurface";
      case "Sphere" -> "SphericalSurface";
      case "Torus" -> "ToroidalSurface";
      case "Revolution" -> "SurfaceOfRevolution";
      case "Extrusion" -> "SurfaceOfLinearExtrusion";
      default -> "BSplineSurface";
    };
  }

  /**
   * Returns the widest gap that was read as contact at some faces although neither their edges nor
   * the fuzzy value called for it, or zero. The result may be that far from the true one there.
   */
  public double localTolerance() {
    return tally.loosest();
  }
}
