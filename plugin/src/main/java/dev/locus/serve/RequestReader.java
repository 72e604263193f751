package dev.locus.serve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads requests: a line of JSON, and then as many bytes as its {@code sizes} say. */
final class RequestReader {
  private static final int LONGEST_LINE = 1 << 24;

  private final JsonFactory json = new JsonFactory();
  private final InputStream in;

  RequestReader(InputStream in) {
    this.in = new BufferedInputStream(in, 1 << 16);
  }

  /**
   * Returns the next request; nothing at the end of the input.
   *
   * @throws IOException also if it is malformed, since the start of the next one is then unknown
   */
  Optional<Request> next() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next != '\n' || line.size() == 0; next = in.read()) {
      if (next < 0 && line.size() == 0) {
        return Optional.empty();
      }
      if (next < 0 || line.size() == LONGEST_LINE) {
        throw new IOException("a request's line does not end");
      }
      if (line.size() > 0 || !Character.isWhitespace(next)) {
        line.write(next);
      }
    }
    try (JsonParser parser = json.createParser(line.toByteArray())) {
      return Optional.of(request(parser));
    } catch (JsonProcessingException e) {
      throw new IOException("a request is malformed: " + e.getOriginalMessage(), e);
    }
  }

  private Request request(JsonParser parser) throws IOException {
    if (parser.nextToken() != JsonToken.START_OBJECT) {
      throw new IOException("a request must be a JSON object");
    }
    long id = 0;
    String operation = "";
    List<Integer> sizes = List.of();
    Map<String, Object> settings = new HashMap<>();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      JsonToken token = parser.nextToken();
      switch (name) {
        case "id" -> id = parser.getLongValue();
        case "op" -> operation = parser.getText();
        case "sizes" -> sizes = sizes(parser);
        default -> {
          if (token.isNumeric()) {
            settings.put(name, parser.getDoubleValue());
          } else if (token != JsonToken.VALUE_NULL) {
            settings.put(name, token.isBoolean() ? parser.getBooleanValue() : parser.getText());
          }
        }
      }
      parser.skipChildren();
    }
    List<byte[]> operands = new ArrayList<>();
    for (int size : sizes) {
      byte[] operand = in.readNBytes(size);
      if (operand.length < size) {
        throw new IOException("the input ends inside an operand");
      }
      operands.add(operand);
    }
    return new Request(id, operation, settings, operands);
  }

  private static List<Integer> sizes(JsonParser parser) throws IOException {
    List<Integer> sizes = new ArrayList<>();
    if (parser.isExpectedStartArrayToken()) {
      while (parser.nextToken() == JsonToken.VALUE_NUMBER_INT && parser.getIntValue() >= 0) {
        sizes.add(parser.getIntValue());
      }
    }
    if (parser.currentToken() != JsonToken.END_ARRAY) {
      throw new IOException("sizes must be a list of whole numbers, zero or more");
    }
    return sizes;
  }
}
