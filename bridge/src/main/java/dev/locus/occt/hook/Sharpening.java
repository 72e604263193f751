package dev.locus.occt.hook;

import dev.locus.Locus;
import dev.locus.Options;
import dev.locus.PreparedSurface;
import dev.locus.result.Contact;
import dev.locus.result.Intersection;
import dev.locus.result.Vertex;
import dev.locus.result.VertexKind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Finds plain crossings again at the default tolerance. A loose one says what counts as contact,
 * but is no excuse for rough curves. Nor may it shrink a short curve across a corner to a point:
 * OCCT needs that curve to join the sections on both sides.
 */
final class Sharpening {
  /** Below this tolerance, OCCT's own least tolerance for a section covers all that differs. */
  static final double LOOSE = 1e-6;

  /** A vertex may stand for a curve of up to this many tolerances. */
  private static final double POINT = 10;

  private static final Set<VertexKind> PLAIN =
      EnumSet.of(VertexKind.BOUNDARY, VertexKind.JOINT, VertexKind.ISOLATED);

  private Sharpening() {}

  /** Returns a sharper intersection that differs from the given one only within its vertices. */
  static Intersection of(
      Intersection loose, PreparedSurface a, PreparedSurface b, Options options) {
    if (options.tolerance() <= LOOSE || loose.vertices().isEmpty() || !hasOnlyCrossings(loose)) {
      return loose;
    }
    Intersection sharp =
        Locus.intersect(a, b, options.withTolerance(Options.defaults().tolerance()));
    double reach = POINT * options.tolerance();
    boolean alike =
        sharp.unresolved().isEmpty()
            && hasOnlyCrossings(sharp)
            && singularKinds(sharp).equals(singularKinds(loose))
            && Math.abs(length(sharp) - length(loose)) <= reach * loose.vertices().size();
    return alike ? withLostPoints(sharp, loose, reach) : loose;
  }

  private static boolean hasOnlyCrossings(Intersection result) {
    return result.overlaps().isEmpty()
        && result.edges().stream().allMatch(edge -> edge.contact() == Contact.TRANSVERSAL);
  }

  private static List<VertexKind> singularKinds(Intersection result) {
    return result.vertices().stream()
        .map(Vertex::kind)
        .filter(kind -> !PLAIN.contains(kind))
        .sorted()
        .toList();
  }

  private static double length(Intersection result) {
    return result.edges().stream().mapToDouble(edge -> edge.curve().domain().length()).sum();
  }

  /** Keeps the points at which the surfaces touch only within the loose tolerance. */
  private static Intersection withLostPoints(Intersection sharp, Intersection loose, double reach) {
    List<Vertex> vertices = new ArrayList<>(sharp.vertices());
    for (int i = 0; i < loose.vertices().size(); i++) {
      int index = i;
      Vertex vertex = loose.vertices().get(i);
      if (loose.edges().stream().noneMatch(edge -> edge.from() == index || edge.to() == index)
          && sharp.vertices().stream()
              .noneMatch(v -> v.point().distance(vertex.point()) <= reach)) {
        vertices.add(vertex);
      }
    }
    return new Intersection(sharp.guarantee(), vertices, sharp.edges(), List.of(), List.of());
  }
}
