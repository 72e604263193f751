package dev.locus.format;

import dev.locus.geometry.Face;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns geomdl's trims into the loops of a face. In geomdl a trim cuts out what it encloses, and a
 * "reversed" one keeps it. That is a face's rule of odd loops as long as holes are disjoint and lie
 * within the kept parts; other arrangements are refused.
 */
final class GeomdlTrims {
  private record Loop(JsonValue source, List<NurbsCurve> curves, boolean keeps, Outline outline) {}

  private GeomdlTrims() {}

  static Geometry apply(NurbsSurface surface, JsonValue entry) {
    if (!entry.has("trims")) {
      return surface;
    }
    List<Loop> loops = new ArrayList<>();
    for (JsonValue trim : GeomdlReader.entries(entry.get("trims"))) {
      List<NurbsCurve> curves = curves(trim);
      boolean keeps = trim.has("reversed") && trim.get("reversed").flag();
      loops.add(new Loop(trim, curves, keeps, trim.validated(() -> new Outline(curves))));
    }
    if (loops.isEmpty()) {
      return surface;
    }
    boolean bounded = loops.stream().anyMatch(Loop::keeps);
    List<List<NurbsCurve>> result = new ArrayList<>();
    if (!bounded) {
      result.add(List.of(border(surface.domainU(), surface.domainV())));
    }
    for (Loop loop : loops) {
      checkPlace(loop, loops, bounded);
      result.add(loop.curves);
    }
    return Face.of(surface, result);
  }

  private static List<NurbsCurve> curves(JsonValue trim) {
    JsonValue type = trim.get("type");
    if (type.text().equals("container")) {
      List<NurbsCurve> curves = new ArrayList<>();
      GeomdlReader.entries(trim).forEach(member -> curves.addAll(curves(member)));
      return curves;
    }
    return switch (type.text()) {
      case "spline" -> List.of(GeomdlReader.curve(trim));
      case "freeform" -> List.of(trim.validated(() -> polyline(trim.get("points").points())));
      default -> throw type.fault("trims must be \"spline\", \"freeform\" or \"container\"");
    };
  }

  private static void checkPlace(Loop loop, List<Loop> all, boolean bounded) {
    List<Loop> near =
        all.stream()
            .filter(o -> o.outline != loop.outline && o.outline.isNear(loop.outline))
            .toList();
    int keepersWanted = bounded && !loop.keeps ? 1 : 0;
    for (Point point : loop.outline.points()) {
      int keepers = 0;
      int holes = 0;
      for (Loop other : near) {
        if (other.outline.encloses(point)) {
          keepers += other.keeps ? 1 : 0;
          holes += other.keeps ? 0 : 1;
        }
      }
      if (holes > 0 || keepers != keepersWanted) {
        throw loop.source.fault(
            "trims that overlap, and holes that leave the \"reversed\" trims, are not supported");
      }
    }
  }

  private static NurbsCurve border(Interval u, Interval v) {
    return polyline(
        new double[][] {
          {u.low(), v.low()},
          {u.high(), v.low()},
          {u.high(), v.high()},
          {u.low(), v.high()},
          {u.low(), v.low()}
        });
  }

  private static NurbsCurve polyline(double[][] points) {
    double[] knots = new double[points.length + 2];
    for (int i = 0; i < knots.length; i++) {
      knots[i] = Math.max(0, Math.min(points.length - 1, i - 1));
    }
    return NurbsCurve.of(1, knots, points);
  }
}
