package dev.kinbo.engine.output;

import com.google.common.xml.XmlEscapers;
import dev.kinbo.api.io.Sink;
import java.math.BigDecimal;

/** A drawing that is saved as an SVG picture, to scale, with its labels as tooltips. */
public final class Svg extends Drawing {
  /** The longer side of the shapes, in pixels. */
  private static final double SIDE = 1000;

  private static final double MARGIN = 12;
  private static final double FONT_SIZE = 14;
  private static final double SMALLEST_FONT_SIZE = 2;
  private static final double LINE_HEIGHT = 20;

  /** A generous width for a character, in font sizes. */
  private static final double LETTER_WIDTH = 0.62;

  /** XML parsers limit an attribute's length, so a long line is written in pieces. */
  private static final int POINTS_PER_PIECE = 5000;

  public void writeTo(Sink sink) {
    new Page(sink).write();
  }

  private static String number(double pixels) {
    long thousandths = Math.round(pixels * 1000);
    return thousandths % 1000 == 0
        ? Long.toString(thousandths / 1000)
        : BigDecimal.valueOf(thousandths, 3).toString();
  }

  private static String attribute(String name, double pixels) {
    return " " + name + "=\"" + number(pixels) + "\"";
  }

  private static String escape(String text) {
    return XmlEscapers.xmlContentEscaper().escape(text);
  }

  private static String title(String label) {
    return label.isEmpty() ? "" : "<title>" + escape(label) + "</title>";
  }

  private static double widthInFontSizes(String text) {
    return text.codePoints().mapToDouble(c -> c < 0x2e80 ? LETTER_WIDTH : 1).sum();
  }

  /** One writing of the picture, which maps the problem's units to pixels with y downward. */
  private final class Page {
    private final Sink sink;
    private final Box bounds = bounds();
    private final double zoom;

    Page(Sink sink) {
      this.sink = sink;
      double longer = Math.max(bounds.width(), bounds.height());
      zoom = Double.isFinite(SIDE / longer) ? SIDE / longer : 1;
    }

    void write() {
      double captionWidth =
          captions().stream().mapToDouble(Svg::widthInFontSizes).max().orElse(0) * FONT_SIZE;
      double width = Math.max(bounds.width() * zoom, captionWidth) + 2 * MARGIN;
      double captionTop = bounds.height() * zoom + MARGIN;
      double height = captionTop + captions().size() * LINE_HEIGHT + MARGIN;
      sink.line(
          "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %s %s\" font-family=\"sans-serif\">"
              .formatted(number(width), number(height)));
      sink.line("<rect width=\"100%\" height=\"100%\" fill=\"white\"/>");
      boxes().forEach(this::writeBox);
      double radius = Math.min(3, 0.12 * SIDE / Math.sqrt(dots().size() + 1));
      lines().forEach(line -> writeLine(line, 0.7 * radius));
      dots().forEach(dot -> writeDot(dot, radius));
      for (int i = 0; i < captions().size(); i++) {
        writeText(captions().get(i), MARGIN, captionTop + (i + 1) * LINE_HEIGHT, FONT_SIZE, "");
      }
      sink.line("</svg>");
    }

    private void writeBox(Box box) {
      double left = x(box.x());
      double top = y(box.y() + box.height());
      double width = box.width() * zoom;
      double height = box.height() * zoom;
      sink.line(
          "<rect"
              + (attribute("x", left) + attribute("y", top))
              + (attribute("width", width) + attribute("height", height))
              + (" fill=\"" + fill(box.color()) + "\" stroke=\"#444\"")
              + attribute("stroke-width", Math.min(0.6, Math.min(width, height) / 10))
              + (">" + title(box.label()) + "</rect>"));
      if (box.color() != NEUTRAL && !box.label().isEmpty()) {
        writeLabel(box.label(), left + width / 2, top + height / 2, width, height);
      }
    }

    /** Centers a label in a box, as large as fits, and on end if that lets it be larger. */
    private void writeLabel(String label, double x, double y, double width, double height) {
      double length = widthInFontSizes(label);
      double across = Math.min(FONT_SIZE, 0.9 * Math.min(height, width / length));
      double upward = Math.min(FONT_SIZE, 0.9 * Math.min(width, height / length));
      String style = " text-anchor=\"middle\" pointer-events=\"none\"";
      double size = across;
      if (upward > 1.3 * across) {
        size = upward;
        style += " transform=\"rotate(-90 " + number(x) + " " + number(y) + ")\"";
      }
      if (size >= SMALLEST_FONT_SIZE) {
        writeText(label, x, y + size / 3, size, style);
      }
    }

    private void writeLine(Line line, double thickness) {
      for (int start = 0; start < line.x().length - 1; start += POINTS_PER_PIECE) {
        StringBuilder points = new StringBuilder();
        for (int i = start; i < line.x().length && i <= start + POINTS_PER_PIECE; i++) {
          points.append(number(x(line.x()[i]))).append(',');
          points.append(number(y(line.y()[i]))).append(' ');
        }
        sink.line(
            "<polyline fill=\"none\" stroke-linejoin=\"round\""
                + (" stroke=\"" + stroke(line.color()) + "\"")
                + attribute("stroke-width", thickness)
                + (" points=\"" + points + "\"/>"));
      }
    }

    private void writeDot(Dot dot, double radius) {
      sink.line(
          "<circle"
              + (attribute("cx", x(dot.x())) + attribute("cy", y(dot.y())) + attribute("r", radius))
              + (">" + title(dot.label()) + "</circle>"));
    }

    private void writeText(String text, double x, double y, double size, String style) {
      sink.line(
          "<text"
              + (attribute("x", x) + attribute("y", y) + attribute("font-size", size) + style)
              + (">" + escape(text) + "</text>"));
    }

    private double x(double x) {
      return MARGIN + (x - bounds.x()) * zoom;
    }

    private double y(double y) {
      return MARGIN + (bounds.y() + bounds.height() - y) * zoom;
    }
  }
}
