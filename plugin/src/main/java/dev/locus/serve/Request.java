package dev.locus.serve;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One message from the client.
 *
 * @param settings the numbers and truth values that it has beside the other components
 * @param operands BREP texts
 */
record Request(long id, String operation, Map<String, Object> settings, List<byte[]> operands) {
  Optional<Double> number(String name) {
    return setting(name, Double.class, "a number");
  }

  Optional<Boolean> flag(String name) {
    return setting(name, Boolean.class, "true or false");
  }

  private <T> Optional<T> setting(String name, Class<T> type, String expected) {
    Object value = settings.get(name);
    if (value != null && !type.isInstance(value)) {
      throw new IllegalArgumentException(name + " must be " + expected + ", not " + value);
    }
    return Optional.ofNullable(type.cast(value));
  }
}
