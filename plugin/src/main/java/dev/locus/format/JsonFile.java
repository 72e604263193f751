package dev.locus.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Parses a JSON file into maps, lists and {@code double[]}. Jackson's own tree would box every
 * coordinate, and loading it takes longer than a small intersection.
 */
final class JsonFile {
  /** A surface of 1,000 × 1,000 control points, indented as geomdl does, takes 230 MiB. */
  static final int MAX_MEBIBYTES = 512;

  /** The deepest geomdl file, a container of trims, has 12 levels. */
  static final int MAX_DEPTH = 100;

  // Python writes NaN and Infinity bare. They are parsed so that the error can say where they are.
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  private final Path file;
  private final JsonParser parser;

  private JsonFile(Path file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
  static JsonValue read(Path file) {
    InputFiles.check(file, MAX_MEBIBYTES);
    try (InputStream in = Files.newInputStream(file);
        JsonParser parser = JSON.createParser(in)) {
      return new JsonFile(file, parser).document();
    } catch (JsonEOFException e) {
      throw new BadInput(file, "the JSON is cut short" + where(e.getLocation()));
    } catch (StreamConstraintsException e) {
      throw new BadInput(file, "a number, key or string in the JSON is unreasonably long");
    } catch (JsonProcessingException e) {
      throw new BadInput(file, "not valid JSON" + where(e.getLocation()) + ": " + gist(e));
    } catch (CharConversionException e) {
      throw new BadInput(file, "not JSON text in UTF-8, UTF-16 or UTF-32");
    } catch (IOException e) {
      throw new BadInput(file, e);
    }
  }

  private JsonValue document() throws IOException {
    if (parser.nextToken() == null) {
      throw new BadInput(file, "the file holds only white space");
    }
    Object root = value(0);
    if (parser.nextToken() != null) {
      throw fault("more text follows the JSON");
    }
    return new JsonValue(file, "", root);
  }

  private @Nullable Object value(int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw fault("the JSON is nested deeper than the limit of " + MAX_DEPTH + " levels");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(depth);
      case START_ARRAY -> array(depth);
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_STRING -> parser.getText();
      default -> null;
    };
  }

  private Map<String, @Nullable Object> object(int depth) throws IOException {
    Map<String, @Nullable Object> members = new HashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      if (members.containsKey(key)) {
        throw fault("the key \"" + key + "\" is given twice");
      }
      parser.nextToken();
      members.put(key, value(depth + 1));
    }
    return members;
  }

  /** Returns a {@code double[]} if all items are numbers, and a list otherwise. */
  private Object array(int depth) throws IOException {
    double[] numbers = new double[3];
    int count = 0;
    while (parser.nextToken().isNumeric()) {
      if (count == numbers.length) {
        numbers = Arrays.copyOf(numbers, 2 * count);
      }
      numbers[count++] = parser.getDoubleValue();
    }
    if (parser.currentToken() == JsonToken.END_ARRAY) {
      return count == numbers.length ? numbers : Arrays.copyOf(numbers, count);
    }
    List<@Nullable Object> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      items.add(numbers[i]);
    }
    do {
      items.add(value(depth + 1));
    } while (parser.nextToken() != JsonToken.END_ARRAY);
    return items;
  }

  private BadInput fault(String cause) {
    return new BadInput(file, cause + where(parser.currentTokenLocation()));
  }

  private static String where(@Nullable JsonLocation at) {
    return at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
  }

  /** Drops Jackson's advice to programmers from its message. */
  private static String gist(JsonProcessingException e) {
    String message = e.getOriginalMessage();
    if (message.startsWith("Invalid UTF-8")) {
      return "a byte that is not UTF-8; save the file as UTF-8";
    }
    if (message.startsWith("Unexpected end-of-input")) {
      return "the file is cut short";
    }
    return message
        .replaceFirst("(?s)(: was expecting \\(|: expected a valid value| \\(for |: enable ).*", "")
        .replaceFirst("(?s) \\(not recognized as one.*", "");
  }
}
