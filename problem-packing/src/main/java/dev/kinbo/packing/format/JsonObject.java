package dev.kinbo.packing.format;

import dev.kinbo.api.InputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A parsed JSON object that knows its place, so that each fault can name it. */
record JsonObject(String place, Map<?, ?> fields) {
  static JsonObject of(String place, @Nullable Object value) {
    if (value instanceof Map<?, ?> fields) {
      return new JsonObject(place, fields);
    }
    throw new InputException(place + ": expected an object in braces.");
  }

  boolean has(String key) {
    return fields.get(key) != null;
  }

  List<JsonObject> objects(String key) {
    if (fields.get(key) instanceof List<?> list) {
      return IntStream.range(0, list.size())
          .mapToObj(i -> of(place + ", entry " + (i + 1) + " of " + key, list.get(i)))
          .toList();
    }
    throw error("'" + key + "' must be a list.");
  }

  BigDecimal decimal(String key) {
    if (fields.get(key) instanceof Number number && Double.isFinite(number.doubleValue())) {
      return new BigDecimal(number.toString());
    }
    throw error("'" + key + "' must be a number.");
  }

  /** A name, which may be written as a number. */
  String text(String key) {
    return fields.get(key) instanceof String text ? text : decimal(key).toString();
  }

  /** False if the field is missing. */
  boolean flag(String key) {
    Object value = fields.get(key);
    if (value != null && !(value instanceof Boolean)) {
      throw error("'" + key + "' must be true or false.");
    }
    return Boolean.TRUE.equals(value);
  }

  InputException error(String message) {
    return new InputException(place + ": " + message);
  }
}
