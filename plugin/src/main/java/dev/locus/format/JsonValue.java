package dev.locus.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value in a JSON file that knows its place, so that every fault can name it. */
final class JsonValue {
  private final Path file;
  private final String place;
  private final @Nullable Object value;

  JsonValue(Path file, String place, @Nullable Object value) {
    this.file = file;
    this.place = place;
    this.value = value;
  }

  /** Returns whether this is an object with a member of this name that is not null. */
  boolean has(String key) {
    return value instanceof Map<?, ?> members && members.get(key) != null;
  }

  JsonValue get(String key) {
    if (!(value instanceof Map<?, ?> members)) {
      throw expected("an object");
    }
    if (!has(key)) {
      throw fault("\"" + key + "\" is missing");
    }
    return new JsonValue(file, place.isEmpty() ? key : place + "." + key, members.get(key));
  }

  List<JsonValue> items() {
    List<JsonValue> items = new ArrayList<>();
    if (value instanceof List<?> list) {
      for (Object item : list) {
        items.add(item(items.size(), item));
      }
    } else {
      for (double number : numbers()) {
        items.add(item(items.size(), number));
      }
    }
    return items;
  }

  double[] numbers() {
    if (value instanceof double[] numbers) {
      return numbers;
    }
    if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        if (!(list.get(i) instanceof Double)) {
          throw item(i, list.get(i)).expected("a number");
        }
      }
    }
    throw expected("an array");
  }

  double[][] points() {
    if (!(value instanceof List<?> list)) {
      throw expected("an array of points, such as [[0, 0, 0], [1, 0, 0]]");
    }
    double[][] points = new double[list.size()][];
    for (int i = 0; i < points.length; i++) {
      points[i] = list.get(i) instanceof double[] point ? point : item(i, list.get(i)).numbers();
    }
    return points;
  }

  int integer() {
    if (value instanceof Double number && number == number.intValue()) {
      return number.intValue();
    }
    throw expected("a whole number");
  }

  String text() {
    if (value instanceof String text) {
      return text;
    }
    throw expected("a string");
  }

  /** Reads true or false, which geomdl also writes as 1 or 0. */
  boolean flag() {
    if (value instanceof Double number && (number == 0 || number == 1)) {
      return number == 1;
    }
    if (value instanceof Boolean flag) {
      return flag;
    }
    throw expected("true, false, 1 or 0");
  }

  /** Runs a geometry factory, and reports its objection as a fault of this value. */
  <T> T validated(Supplier<T> factory) {
    try {
      return factory.get();
    } catch (IllegalArgumentException e) {
      throw fault(String.valueOf(e.getMessage()));
    }
  }

  BadInput fault(String cause) {
    return new BadInput(file, place.isEmpty() ? cause : place + ": " + cause);
  }

  private JsonValue item(int index, @Nullable Object item) {
    return new JsonValue(file, place + "[" + index + "]", item);
  }

  private BadInput expected(String what) {
    return fault("expected " + what + ", found " + describe());
  }

  private String describe() {
    if (value instanceof Map) {
      return "an object";
    }
    if (value instanceof double[] numbers) {
      return numbers.length == 0 ? "an empty array" : "an array of numbers";
    }
    if (value instanceof List) {
      return "an array";
    }
    return value instanceof String ? "a string" : String.valueOf(value);
  }
}
