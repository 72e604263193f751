package dev.locus.format;

import dev.locus.geometry.Compound;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads the JSON of NURBS-Python (geomdl). */
public final class GeomdlReader {
  private GeomdlReader() {}

  /** Returns the curve, surface or trimmed face in a file, or a compound if it holds several. */
  public static Geometry read(Path file) {
    JsonValue root = JsonFile.read(file);
    if (!root.has("shape")) {
      throw root.fault("this is not a geomdl file: it has no \"shape\" at the top");
    }
    JsonValue shape = root.get("shape");
    JsonValue type = shape.get("type");
    List<Geometry> parts = new ArrayList<>();
    for (JsonValue entry : entries(shape)) {
      parts.add(
          switch (type.text()) {
            case "curve" -> curve(entry);
            case "surface" -> GeomdlTrims.apply(surface(entry), entry);
            default -> throw type.fault("only \"curve\" and \"surface\" can be intersected");
          });
    }
    if (parts.isEmpty()) {
      throw shape.fault("\"data\" holds no curve or surface");
    }
    return parts.size() == 1 ? parts.get(0) : new Compound(parts);
  }

  /** Returns the items of "data", which "count" must agree with if it is given. */
  static List<JsonValue> entries(JsonValue container) {
    List<JsonValue> entries = container.get("data").items();
    if (container.has("count") && container.get("count").integer() != entries.size()) {
      throw container.fault(
          "\"count\" is "
              + container.get("count").integer()
              + ", but \"data\" holds "
              + entries.size());
    }
    return entries;
  }

  static NurbsCurve curve(JsonValue entry) {
    int degree = entry.get("degree").integer();
    double[] knots = entry.get("knotvector").numbers();
    double[][] points = points(entry);
    double[] weights = weights(entry);
    return entry.validated(
        () ->
            weights.length == 0
                ? NurbsCurve.of(degree, knots, points)
                : NurbsCurve.of(degree, knots, points, weights));
  }

  private static NurbsSurface surface(JsonValue entry) {
    int degreeU = entry.get("degree_u").integer();
    int degreeV = entry.get("degree_v").integer();
    double[] knotsU = knots(entry, "u", degreeU);
    double[] knotsV = knots(entry, "v", degreeV);
    double[][] points = points(entry);
    double[] weights = weights(entry);
    return entry.validated(
        () ->
            weights.length == 0
                ? NurbsSurface.of(degreeU, degreeV, knotsU, knotsV, points)
                : NurbsSurface.of(degreeU, degreeV, knotsU, knotsV, points, weights));
  }

  private static double[] knots(JsonValue entry, String axis, int degree) {
    JsonValue vector = entry.get("knotvector_" + axis);
    double[] knots = vector.numbers();
    if (entry.has("size_" + axis)) {
      long size = entry.get("size_" + axis).integer();
      if (knots.length != size + degree + 1) {
        throw vector.fault(
            "degree %s and size_%s %s call for %s knots, not %s"
                .formatted(degree, axis, size, size + degree + 1, knots.length));
      }
    }
    return knots;
  }

  private static double[][] points(JsonValue entry) {
    double[][] points = entry.get("control_points").get("points").points();
    if (points[0].length < 2 || points[0].length > 3) {
      throw entry.fault(
          "control points need 2 or 3 coordinates, not "
              + points[0].length
              + "; weights go in \"weights\"");
    }
    return points;
  }

  /** Returns no weights for a polynomial entry. */
  private static double[] weights(JsonValue entry) {
    JsonValue net = entry.get("control_points");
    return net.has("weights") ? net.get("weights").numbers() : new double[0];
  }
}
