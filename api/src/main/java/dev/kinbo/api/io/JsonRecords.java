package dev.kinbo.api.io;

import java.util.Map;
import java.util.ServiceLoader;

/**
 * Binds JSON to records, whose components are named as its fields are, in any case. Other fields
 * are passed over, and only a {@code @Nullable} component may be missing or null.
 *
 * <p>A component is a {@code String} (which also takes a number), {@code BigDecimal}, {@code
 * Double}, {@code Integer}, {@code Long}, {@code Boolean}, another record, a {@code List} or {@code
 * Map} of these, or an {@code Object} for any JSON. A module {@code opens} its records' package.
 */
public final class JsonRecords {
  /** What the engine provides, so that this module needs no library. */
  public interface Binder {
    <R extends Record> R bind(Map<String, ?> json, Class<R> type);
  }

  private static final Binder BINDER =
      ServiceLoader.load(Binder.class, Binder.class.getClassLoader())
          .findFirst()
          .orElseThrow(() -> new IllegalStateException("Binding JSON needs kinbo-engine."));

  private JsonRecords() {}

  /**
   * Binds an object, such as the one that {@code Problem.fromJson} is given.
   *
   * @throws dev.kinbo.api.InputException if a value is missing or of the wrong kind, with its place
   */
  public static <R extends Record> R bind(Map<String, ?> json, Class<R> type) {
    return BINDER.bind(json, type);
  }
}
