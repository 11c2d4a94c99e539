package dev.kinbo.engine.output;

import dev.kinbo.engine.output.Drawing.Box;
import java.util.List;

/**
 * What an SVG picture writes in a box, and how large.
 *
 * @param upright whether it is turned on end
 * @param isWhole whether it says all that the box's label does
 */
record BoxLabel(List<String> lines, double size, boolean upright, boolean isWhole) {
  static final double FONT_SIZE = 14;

  /** From one line to the next, in font sizes. */
  static final double LEADING = 1.15;

  /** Below this size, a shorter wording is preferred. */
  private static final double LEGIBLE_SIZE = 8;

  /** A generous width for a character, in font sizes. */
  private static final double LETTER_WIDTH = 0.62;

  /** The fullest wording that is legible, or else the shortest. The box must have one. */
  static BoxLabel of(Box box, double zoom) {
    List<BoxLabel> labels = box.wordings().stream().map(text -> fit(text, box, zoom)).toList();
    return labels.stream()
        .filter(label -> label.size >= LEGIBLE_SIZE)
        .findFirst()
        .orElse(labels.get(labels.size() - 1));
  }

  /** As large as fits, and on end if that lets it be much larger. */
  private static BoxLabel fit(String wording, Box box, double zoom) {
    List<String> lines = List.of(wording.split("\n", -1));
    double length = lines.stream().mapToDouble(BoxLabel::widthInFontSizes).max().orElse(0);
    double depth = 1 + LEADING * (lines.size() - 1);
    double width = 0.9 * zoom * box.width();
    double height = 0.9 * zoom * box.height();
    double across = Math.min(FONT_SIZE, Math.min(height / depth, width / length));
    double upward = Math.min(FONT_SIZE, Math.min(width / depth, height / length));
    boolean upright = upward > 1.3 * across;
    boolean whole = wording.replace("\n", ", ").equals(box.label());
    return new BoxLabel(lines, upright ? upward : across, upright, whole);
  }

  static double widthInFontSizes(String text) {
    return text.codePoints().mapToDouble(c -> c < 0x2e80 ? LETTER_WIDTH : 1).sum();
  }
}
