package dev.kinbo.api.io;

import java.util.List;

/**
 * A column of a table, known by any of its headers in any case. The first is used in messages. A
 * heading may hold other words too, as {@code stop_lat} does, and {@code --column} can name any.
 */
public record Column(List<String> headers, boolean isRequired) {
  public Column {
    headers = List.copyOf(headers);
  }

  public static Column required(String... headers) {
    return new Column(List.of(headers), true);
  }

  public static Column optional(String... headers) {
    return new Column(List.of(headers), false);
  }
}
