package dev.kinbo.api.io;

/** A text file being written. One file takes one of the three kinds of content. */
public interface Sink {
  /** Writes a line of plain text. */
  void line(String text);

  /** Writes a CSV row. Numbers stay numbers, and no text can become a spreadsheet formula. */
  void row(Object... cells);

  /** Writes maps, lists, strings, numbers and booleans as JSON, with no bare {@code <} in it. */
  void json(Object value);
}
