package dev.locus.brep.bool;

import dev.locus.brep.meet.Segment;
import dev.locus.brep.meet.Sheet;
import dev.locus.brep.split.Half;
import dev.locus.brep.split.Patch;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the patches that the operands have in common. Each operand's edges lie in the other's faces
 * there, so twins have the same segments about them; a few points tell them from the two sides of a
 * lens.
 */
final class Twins {
  private static final int SAMPLES = 3;

  /** Twins may be this many radii of their faces and edges apart. */
  private static final double RADII = 4;

  private Twins() {}

  static Map<Patch, Label> of(List<Patch> patches) {
    Map<Set<Segment>, List<Patch>> byOutline = new HashMap<>();
    Map<Patch, Label> labels = new HashMap<>();
    for (Patch patch : patches) {
      Set<Segment> outline = outline(patch);
      if (outline.stream().allMatch(Segment::isShared)) {
        List<Patch> others = byOutline.computeIfAbsent(outline, key -> new ArrayList<>(2));
        for (Patch other : others) {
          Label label =
              other.sheet().operand() == patch.sheet().operand() || labels.containsKey(other)
                  ? null
                  : compare(patch, other);
          if (label != null) {
            labels.put(patch, label);
            labels.put(other, label);
            patch.coincideWith(other);
            break;
          }
        }
        others.add(patch);
      }
    }
    return labels;
  }

  /** A segment with the patch on both sides, such as a seam, is no part of its outline. */
  private static Set<Segment> outline(Patch patch) {
    Set<Segment> outline = new HashSet<>();
    for (Half half : patch.halves()) {
      if (!half.segment().isDegenerate() && !outline.add(half.segment().leader())) {
        outline.remove(half.segment().leader());
      }
    }
    return outline;
  }

  private static @Nullable Label compare(Patch patch, Patch other) {
    Sheet own = patch.sheet();
    Sheet host = other.sheet();
    double loosest =
        patch.halves().stream()
            .flatMap(h -> h.segment().bundle().stream())
            .mapToDouble(Segment::radius)
            .max()
            .orElse(0);
    double reach = RADII * (own.radius() + host.radius() + loosest);
    Half half =
        patch.halves().stream()
            .filter(h -> !h.segment().isDegenerate())
            .findFirst()
            .orElse(patch.halves().get(0));
    boolean thin = patch.samples().isEmpty();
    List<Point> samples = thin ? List.of(half.trace().point(half.parameter(0.5))) : patch.samples();
    double agreement = 0;
    boolean within = thin;
    for (Point uv : samples.subList(0, Math.min(SAMPLES, samples.size()))) {
      Point p = own.surface().point(uv);
      List<Point> feet = host.surface().feet(p, reach);
      if (feet.isEmpty()) {
        return null;
      }
      Point inside = host.face().locate(p, reach);
      within |=
          (inside != null && other.region().contains(inside))
              || patch.halves().stream().anyMatch(h -> h.segment().curve().isWithin(p, reach));
      agreement += own.face().normal(uv).dot(host.face().normal(feet.get(0)));
    }
    return !within ? null : agreement > 0 ? Label.SAME : Label.OPPOSITE;
  }
}
