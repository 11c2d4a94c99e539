package dev.kinbo.launcher.job;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.kinbo.api.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A JSON object from another process. Whatever is missing or mistyped is an InputException. */
record JsonFields(Map<String, Object> map) {
  private static final JSON READER = JSON.std.with(JSON.Feature.USE_BIG_DECIMAL_FOR_FLOATS);

  static JsonFields parse(String text) {
    try {
      return new JsonFields(Optional.ofNullable(READER.mapFrom(text)).orElse(Map.of()));
    } catch (IOException malformed) {
      throw new InputException("the message is not a JSON object.", malformed);
    }
  }

  <T> Optional<T> find(String key, Class<T> type) {
    return Optional.ofNullable(map.get(key)).map(value -> as(type, value, key));
  }

  <T> T get(String key, Class<T> type) {
    return find(key, type).orElseThrow(() -> malformed(key));
  }

  Optional<BigDecimal> decimal(String key) {
    return find(key, Number.class).map(number -> new BigDecimal(number.toString()));
  }

  <T> List<T> list(String key, Class<T> type) {
    List<?> items = get(key, List.class);
    return items.stream().map(item -> as(type, item, key)).toList();
  }

  @SuppressWarnings("unchecked") // The keys of a JSON object are strings.
  JsonFields object(String key) {
    return new JsonFields((Map<String, Object>) get(key, Map.class));
  }

  /** An object whose values are all strings, in its order. */
  Map<String, String> texts(String key) {
    Map<String, String> texts = new LinkedHashMap<>();
    object(key).map.forEach((name, value) -> texts.put(name, as(String.class, value, key)));
    return texts;
  }

  private static <T> T as(Class<T> type, Object value, String key) {
    if (!type.isInstance(value)) {
      throw malformed(key);
    }
    return type.cast(value);
  }

  private static InputException malformed(String key) {
    return new InputException(
        "the message has no proper '" + key + "'. Use the same Kinbo on every machine.");
  }
}
