package dev.kinbo.api.io;

/**
 * Where a problem draws a solution, in its own units with y upward. The picture is fitted to what
 * is drawn, to scale. Labels are plain text, shown on hover and inside boxes with room for them.
 */
public interface Canvas {
  /** The color for backgrounds and outlines. Other colors are numbers from 0, into a palette. */
  int NEUTRAL = -1;

  void box(double x, double y, double width, double height, int color, String label);

  /**
   * A box for something to cut or place. It shows its number, and its size and name where there is
   * room, so a table should say what each number stands for.
   *
   * @param size such as "600 x 400"
   */
  default void piece(
      double x,
      double y,
      double width,
      double height,
      int color,
      int number,
      String name,
      String size) {
    box(x, y, width, height, color, name);
  }

  void dot(double x, double y, String label);

  /** A dot that stands out, such as the start of a tour. Its label is always shown. */
  default void landmark(double x, double y, String label) {
    dot(x, y, label);
  }

  /** Joins points in order. The canvas keeps the arrays. */
  void line(double[] x, double[] y, int color);

  /** A {@link #line} with arrowheads, which point from the first point toward the last. */
  default void arrows(double[] x, double[] y, int color) {
    line(x, y, color);
  }

  /** Adds a line of text below the picture. */
  void caption(String text);
}
