package dev.locus.serve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.locus.geometry.Point;
import dev.locus.solid.FaceId;
import dev.locus.solid.Fault;
import dev.locus.solid.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One message to the client: a line of JSON, and perhaps a shape. */
final class Reply {
  private static final JsonFactory JSON = new JsonFactory();

  private final Map<String, Object> fields = new LinkedHashMap<>();
  private byte[] shape = new byte[0];

  Reply(String status) {
    fields.put("status", status);
  }

  static Reply because(String status, String reason) {
    return new Reply(status).with("reason", reason);
  }

  Reply with(String name, Object value) {
    fields.put(name, value);
    return this;
  }

  Reply withShape(byte[] text) {
    shape = text;
    return with("sizes", List.of(text.length));
  }

  void writeTo(OutputStream out) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(line)) {
      write(fields, json);
    }
    line.write('\n');
    line.writeTo(out);
    out.write(shape);
    out.flush();
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Fault fault) {
      write(Map.of("reason", fault.reason(), "place", fault.place(), "faces", fault.faces()), json);
    } else if (value instanceof Outcome.Note note) {
      write(Map.of("operand", note.operand(), "text", note.text()), json);
    } else if (value instanceof FaceId id) {
      write(List.of(id.operand(), id.face()), json);
    } else if (value instanceof Point point) {
      write(List.of(point.x(), point.y(), point.z()), json);
    } else {
      json.writeObject(value);
    }
  }
}
