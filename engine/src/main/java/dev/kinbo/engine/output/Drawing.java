package dev.kinbo.engine.output;

import dev.kinbo.api.io.Canvas;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Remembers what a problem draws, and the rectangle that holds it all. */
public class Drawing implements Canvas {
  /**
   * A rectangle, by its lower left corner.
   *
   * @param wordings what to write in it, from the fullest to the shortest, with \n between lines
   */
  public record Box(
      double x,
      double y,
      double width,
      double height,
      int color,
      String label,
      List<String> wordings) {
    Box(double x, double y, double width, double height, int color, String label) {
      this(
          x,
          y,
          width,
          height,
          color,
          label,
          color == NEUTRAL || label.isEmpty() ? List.of() : List.of(label));
    }

    /** Whether the shortest wording is a number, which is shown even if it does not fit. */
    public boolean isPiece() {
      return wordings.size() > 1;
    }
  }

  /** A labeled point. */
  public record Dot(double x, double y, String label) {}

  /** Points joined in order. */
  @SuppressWarnings("ArrayRecordComponent") // a million points, never compared
  public record Line(double[] x, double[] y, int color, boolean directed) {}

  /**
   * Paul Tol's schemes, which color-blind readers can tell apart: light to fill, bright to draw.
   */
  private static final List<String> FILLS =
      List.of("#77aadd", "#ee8866", "#eedd88", "#ffaabb", "#99ddff", "#44bb99", "#bbcc33");

  private static final List<String> STROKES =
      List.of("#4477aa", "#ee6677", "#ccbb44", "#aa3377", "#66ccee", "#228833", "#999933");

  private final List<Box> boxes = new ArrayList<>();
  private final List<Dot> dots = new ArrayList<>();
  private final List<Dot> landmarks = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final List<String> captions = new ArrayList<>();
  private double left = Double.POSITIVE_INFINITY;
  private double right = Double.NEGATIVE_INFINITY;
  private double bottom = Double.POSITIVE_INFINITY;
  private double top = Double.NEGATIVE_INFINITY;

  public static String fill(int color) {
    return color < 0 ? "#f1f1f1" : FILLS.get(color % FILLS.size());
  }

  public static String stroke(int color) {
    return color < 0 ? "#999999" : STROKES.get(color % STROKES.size());
  }

  @Override
  public final void box(double x, double y, double width, double height, int color, String label) {
    addBox(new Box(x, y, width, height, color, label));
  }

  @Override
  public final void piece(
      double x,
      double y,
      double width,
      double height,
      int color,
      int number,
      String name,
      String size) {
    String mark = "#" + number;
    String named =
        name.isEmpty() || name.equals(Integer.toString(number)) ? mark : mark + " " + name;
    String label = named + ", " + size;
    List<String> wordings =
        Stream.of(
                named + "\n" + size,
                label,
                mark + "\n" + size,
                mark + ", " + size,
                named,
                mark,
                Integer.toString(number))
            .distinct()
            .toList();
    addBox(new Box(x, y, width, height, color, label, wordings));
  }

  private void addBox(Box box) {
    include(box.x(), box.y());
    include(box.x() + box.width(), box.y() + box.height());
    boxes.add(box);
  }

  @Override
  public final void landmark(double x, double y, String label) {
    include(x, y);
    landmarks.add(new Dot(x, y, label));
  }

  @Override
  public final void dot(double x, double y, String label) {
    include(x, y);
    dots.add(new Dot(x, y, label));
  }

  @Override
  public final void line(double[] x, double[] y, int color) {
    addLine(new Line(x, y, color, false));
  }

  @Override
  public final void arrows(double[] x, double[] y, int color) {
    addLine(new Line(x, y, color, true));
  }

  private void addLine(Line line) {
    if (line.x().length != line.y().length) {
      throw new IllegalArgumentException("a line needs as many x as y");
    }
    for (int i = 0; i < line.x().length; i++) {
      include(line.x()[i], line.y()[i]);
    }
    lines.add(line);
  }

  @Override
  public final void caption(String text) {
    captions.add(text);
  }

  /** Whether there is no shape, whatever the captions. */
  public final boolean isEmpty() {
    return left > right;
  }

  public final List<Box> boxes() {
    return Collections.unmodifiableList(boxes);
  }

  public final List<Dot> dots() {
    return Collections.unmodifiableList(dots);
  }

  public final List<Dot> landmarks() {
    return Collections.unmodifiableList(landmarks);
  }

  public final List<Line> lines() {
    return Collections.unmodifiableList(lines);
  }

  public final List<String> captions() {
    return Collections.unmodifiableList(captions);
  }

  /** The least rectangle that holds every shape. */
  public final Box bounds() {
    return isEmpty()
        ? new Box(0, 0, 0, 0, NEUTRAL, "")
        : new Box(left, bottom, right - left, top - bottom, NEUTRAL, "");
  }

  private void include(double x, double y) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new IllegalArgumentException("cannot draw at " + x + ", " + y);
    }
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
}
