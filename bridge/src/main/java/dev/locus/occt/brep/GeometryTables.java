package dev.locus.occt.brep;

import dev.locus.brep.support.CurveSupport;
import dev.locus.brep.support.Motion;
import dev.locus.brep.support.SurfaceSupport;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/** Numbers the locations, curves and surfaces of a file that is being written. */
final class GeometryTables {
  /** A curve or surface as a shape names it: its number, and that of its location. */
  record Entry(int number, int location) {}

  private final Map<Motion, Integer> locations = new HashMap<>();
  private final IdentityHashMap<CurveSupport, Integer> traces = new IdentityHashMap<>();
  private final IdentityHashMap<CurveSupport, Integer> curves = new IdentityHashMap<>();
  private final IdentityHashMap<SurfaceSupport, Integer> surfaces = new IdentityHashMap<>();
  private final Text locationText = new Text();
  private final Text traceText = new Text();
  private final Text curveText = new Text();
  private final Text surfaceText = new Text();
  private int surfaceCount;

  int trace(CurveSupport trace) {
    return number(traces, traceText, trace, 2);
  }

  Entry curve(CurveSupport curve) {
    return curve instanceof CurveSupport.Placed placed
        ? new Entry(number(curves, curveText, placed.basis(), 3), location(placed.motion()))
        : new Entry(number(curves, curveText, curve, 3), 0);
  }

  private static int number(
      IdentityHashMap<CurveSupport, Integer> table, Text out, CurveSupport curve, int dimension) {
    if (!table.containsKey(curve)) {
      SupportWriter.curve(out, curve, dimension);
      table.put(curve, table.size() + 1);
    }
    return table.getOrDefault(curve, 0);
  }

  /** Returns the entry of a surface, or if asked a second one for the same numbers. */
  Entry surface(SurfaceSupport surface, boolean again) {
    if (surface instanceof SurfaceSupport.Placed placed) {
      return new Entry(surface(placed.basis(), again).number, location(placed.motion()));
    }
    Integer number = again ? null : surfaces.get(surface);
    if (number == null) {
      SupportWriter.surface(surfaceText, surface);
      number = ++surfaceCount;
      surfaces.putIfAbsent(surface, number);
    }
    return new Entry(number, 0);
  }

  private int location(Motion m) {
    if (!locations.containsKey(m)) {
      locationText.integers(1).end();
      locationText.reals(m.x().x(), m.y().x(), m.z().x(), m.shift().x()).end();
      locationText.reals(m.x().y(), m.y().y(), m.z().y(), m.shift().y()).end();
      locationText.reals(m.x().z(), m.y().z(), m.z().z(), m.shift().z()).end();
      locations.put(m, locations.size() + 1);
    }
    return locations.getOrDefault(m, 0);
  }

  void writeTo(Text out) {
    Text none = new Text();
    out.table("Locations", locations.size(), locationText);
    out.table("Curve2ds", traces.size(), traceText).table("Curves", curves.size(), curveText);
    out.table("Polygon3D", 0, none).table("PolygonOnTriangulations", 0, none);
    out.table("Surfaces", surfaceCount, surfaceText).table("Triangulations", 0, none).end();
  }
}
