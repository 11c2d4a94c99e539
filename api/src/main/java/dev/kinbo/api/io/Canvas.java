package dev.kinbo.api.io;

/**
 * Where a problem draws a solution, in its own units with y upward. The picture is fitted to what
 * is drawn, to scale. Labels are plain text, shown on hover and inside boxes with room for them.
 */
public interface Canvas {
  /** The color for backgrounds and outlines. Other colors are numbers from 0, into a palette. */
  int NEUTRAL = -1;

  void box(double x, double y, double width, double height, int color, String label);

  void dot(double x, double y, String label);

  /** Joins points in order. The canvas keeps the arrays. */
  void line(double[] x, double[] y, int color);

  /** Adds a line of text below the picture. */
  void caption(String text);
}
