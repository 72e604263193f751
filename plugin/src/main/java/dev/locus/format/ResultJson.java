package dev.locus.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.locus.Method;
import dev.locus.Options;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.result.Edge;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Location;
import dev.locus.result.Overlap;
import dev.locus.result.Region;
import dev.locus.result.Unresolved;
import dev.locus.result.Vertex;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Writes an intersection as JSON. Every number reads back as the same double. */
public final class ResultJson {
  /** Raised when a key changes its meaning or goes; new keys may come without it. */
  private static final int FORMAT_VERSION = 1;

  private final JsonGenerator json;

  private ResultJson(JsonGenerator json) {
    this.json = json;
  }

  /** Writes a result, with the options that it was asked for with. */
  public static void write(Intersection result, Options options, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file);
        JsonGenerator json = new JsonFactory().createGenerator(out)) {
      new ResultJson(json).result(result, options);
      json.writeRaw('\n');
    }
  }

  /** Returns the name of a constant as files and summaries spell it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private void result(Intersection result, Options options) throws IOException {
    json.writeStartObject();
    json.writeNumberField("format_version", FORMAT_VERSION);
    json.writeStringField("guarantee", word(result.guarantee()));
    json.writeNumberField("tolerance", options.tolerance());
    if (options.method() == Method.EXACT && result.guarantee() != Guarantee.UNRESOLVED) {
      json.writeStringField("joining", word(result.guarantee()));
    }
    if (result.resolution().isPresent()) {
      json.writeNumberField("resolution", result.resolution().getAsDouble());
    }
    objects("vertices", result.vertices(), this::vertex);
    objects("edges", result.edges(), this::edge);
    objects("overlaps", result.overlaps(), this::overlap);
    objects("unresolved", result.unresolved(), this::unresolved);
    json.writeEndObject();
  }

  private void vertex(Vertex vertex) throws IOException {
    Point point = vertex.point();
    numbers("point", point.x(), point.y(), point.z());
    json.writeStringField("kind", word(vertex.kind()));
    location("a", vertex.a());
    location("b", vertex.b());
  }

  private void location(String side, Location location) throws IOException {
    json.writeArrayFieldStart(side);
    for (double parameter : location.parameters()) {
      json.writeNumber(parameter);
    }
    json.writeEndArray();
    json.writeNumberField("part_" + side, location.part());
  }

  private void edge(Edge edge) throws IOException {
    json.writeNumberField("from", edge.from());
    json.writeNumberField("to", edge.to());
    json.writeStringField("contact", word(edge.contact()));
    json.writeStringField("left", word(edge.left()));
    json.writeStringField("right", word(edge.right()));
    json.writeNumberField("error", edge.error());
    json.writeNumberField("part_a", edge.partA());
    json.writeNumberField("part_b", edge.partB());
    curve("curve", edge.curve());
    curve("a", edge.a());
    curve("b", edge.b());
  }

  private void curve(String key, NurbsCurve curve) throws IOException {
    json.writeObjectFieldStart(key);
    json.writeNumberField("degree", curve.degree());
    numbers("knotvector", curve.knots());
    json.writeObjectFieldStart("control_points");
    json.writeArrayFieldStart("points");
    for (double[] point : curve.controlPoints()) {
      json.writeArray(point, 0, point.length);
    }
    json.writeEndArray();
    if (curve.isRational()) {
      numbers("weights", curve.weights());
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void overlap(Overlap overlap) throws IOException {
    json.writeArrayFieldStart("edges");
    for (int edge : overlap.edges()) {
      json.writeNumber(edge);
    }
    json.writeEndArray();
    json.writeBooleanField("same_sense", overlap.sameSense());
  }

  private void unresolved(Unresolved place) throws IOException {
    json.writeStringField("reason", place.reason());
    region("a", place.a());
    region("b", place.b());
  }

  private void region(String side, Region region) throws IOException {
    json.writeArrayFieldStart(side);
    for (Interval range : region.ranges()) {
      json.writeArray(new double[] {range.low(), range.high()}, 0, 2);
    }
    json.writeEndArray();
    json.writeNumberField("part_" + side, region.part());
  }

  private void numbers(String key, double... values) throws IOException {
    json.writeFieldName(key);
    json.writeArray(values, 0, values.length);
  }

  private interface Members<T> {
    void write(T item) throws IOException;
  }

  private <T> void objects(String key, List<T> items, Members<T> members) throws IOException {
    json.writeArrayFieldStart(key);
    for (T item : items) {
      json.writeStartObject();
      members.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
