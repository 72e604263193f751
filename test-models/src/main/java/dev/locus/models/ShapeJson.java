package dev.locus.models;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import java.util.Arrays;

/**
 * One untrimmed curve or surface as geomdl JSON. It shares no code with the reader that users get,
 * so that the tests can hold one against the other.
 */
final class ShapeJson {
  private static final ObjectMapper JSON = new ObjectMapper();

  private ShapeJson() {}

  static Geometry read(JsonNode root) throws JsonProcessingException {
    JsonNode data = root.required("shape").required("data");
    JsonNode entry = data.required(0);
    if (data.size() > 1 || entry.has("trims")) {
      throw new IllegalArgumentException("a case holds one untrimmed curve or surface");
    }
    JsonNode net = entry.required("control_points");
    double[][] points = JSON.treeToValue(net.required("points"), double[][].class);
    double[] weights = new double[points.length];
    Arrays.setAll(weights, i -> net.path("weights").path(i).asDouble(1));
    if (entry.has("degree")) {
      return NurbsCurve.of(entry.get("degree").asInt(), knots(entry, ""), points, weights);
    }
    return NurbsSurface.of(
        entry.required("degree_u").asInt(),
        entry.required("degree_v").asInt(),
        knots(entry, "_u"),
        knots(entry, "_v"),
        points,
        weights);
  }

  private static double[] knots(JsonNode entry, String axis) throws JsonProcessingException {
    return JSON.treeToValue(entry.required("knotvector" + axis), double[].class);
  }

  static JsonNode write(Geometry geometry) {
    ObjectNode root = JSON.createObjectNode();
    ObjectNode shape = root.putObject("shape");
    shape.put("type", geometry instanceof Curve ? "curve" : "surface").put("count", 1);
    ObjectNode entry = shape.putArray("data").addObject();
    if (geometry instanceof Curve curve) {
      write(curve.toNurbs(), entry);
    } else {
      write(((Surface) geometry).toNurbs(), entry);
    }
    return root;
  }

  private static void write(NurbsCurve curve, ObjectNode entry) {
    entry.put("degree", curve.degree()).putPOJO("knotvector", curve.knots());
    ObjectNode net = entry.putObject("control_points");
    net.putPOJO("points", curve.controlPoints()).putPOJO("weights", curve.weights());
  }

  private static void write(NurbsSurface surface, ObjectNode entry) {
    entry.put("degree_u", surface.degreeU()).put("degree_v", surface.degreeV());
    entry.put("size_u", surface.sizeU()).put("size_v", surface.sizeV());
    entry.putPOJO("knotvector_u", surface.knotsU()).putPOJO("knotvector_v", surface.knotsV());
    ObjectNode net = entry.putObject("control_points");
    ArrayNode points = net.putArray("points");
    ArrayNode weights = net.putArray("weights");
    for (int i = 0; i < surface.sizeU(); i++) {
      for (int j = 0; j < surface.sizeV(); j++) {
        Point point = surface.controlPoint(i, j);
        points.addArray().add(point.x()).add(point.y()).add(point.z());
        weights.add(surface.weight(i, j));
      }
    }
  }
}
