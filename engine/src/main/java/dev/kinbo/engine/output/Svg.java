package dev.kinbo.engine.output;

import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.XmlWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A drawing that is saved as an SVG picture, to scale, with its labels as tooltips. */
public final class Svg extends Drawing {
  /** The longer side of the shapes, in pixels. */
  private static final double SIDE = 1000;

  private static final double MARGIN = 12;
  private static final double FONT_SIZE = BoxLabel.FONT_SIZE;
  private static final double SMALLEST_FONT_SIZE = 2;
  private static final double LINE_HEIGHT = 20;

  /** More arrowheads show the direction in more places, and hide more of the line. */
  private static final int ARROWS_PER_LINE = 40;

  private static final double ARROW_SIZE = 5;
  private static final String LANDMARK_COLOR = "#b3261e";

  /** A longer legend explains more numbers, and dwarfs the picture. */
  private static final int MOST_LEGEND_LINES = 40;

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

  /** One writing of the picture, which maps the problem's units to pixels with y downward. */
  private final class Page {
    private final XmlWriter xml;
    private final Box bounds = bounds();
    private final double zoom;
    private final List<String> footer = new ArrayList<>(captions());

    Page(Sink sink) {
      xml = new XmlWriter(sink);
      double longer = Math.max(bounds.width(), bounds.height());
      zoom = Double.isFinite(SIDE / longer) ? SIDE / longer : 1;
      addLegend();
    }

    /** Says what each number stands for whose box has no room to say so. */
    private void addLegend() {
      List<String> legend =
          boxes().stream()
              .filter(box -> box.isPiece() && !BoxLabel.of(box, zoom).isWhole())
              .map(Box::label)
              .distinct()
              .toList();
      legend.stream().limit(MOST_LEGEND_LINES).forEach(footer::add);
      if (legend.size() > MOST_LEGEND_LINES) {
        footer.add(
            "and " + (legend.size() - MOST_LEGEND_LINES) + " more. Point at a piece to name it.");
      }
    }

    void write() {
      double captionWidth =
          footer.stream().mapToDouble(BoxLabel::widthInFontSizes).max().orElse(0) * FONT_SIZE;
      double width = Math.max(bounds.width() * zoom, captionWidth) + 2 * MARGIN;
      double captionTop = bounds.height() * zoom + MARGIN;
      double height = captionTop + footer.size() * LINE_HEIGHT + MARGIN;
      xml.start("svg").with("xmlns", "http://www.w3.org/2000/svg");
      xml.with("viewBox", "0 0 " + number(width) + " " + number(height));
      xml.with("font-family", "sans-serif").endLine();
      xml.start("rect").with("width", "100%").with("height", "100%").with("fill", "white");
      xml.end().endLine();
      boxes().forEach(this::writeBox);
      double radius = Math.min(3, 0.12 * SIDE / Math.sqrt(dots().size() + 1));
      lines().forEach(line -> writeLine(line, 0.7 * radius));
      dots().forEach(dot -> writeDot(dot, radius));
      lines().stream().filter(Line::directed).forEach(this::writeArrowheads);
      landmarks().forEach(this::writeLandmark);
      for (int i = 0; i < footer.size(); i++) {
        startText(MARGIN, captionTop + (i + 1) * LINE_HEIGHT, FONT_SIZE);
        xml.text(footer.get(i)).end().endLine();
      }
      xml.end().endLine();
    }

    private void writeBox(Box box) {
      double left = x(box.x());
      double top = y(box.y() + box.height());
      double width = box.width() * zoom;
      double height = box.height() * zoom;
      xml.start("rect").with("x", number(left)).with("y", number(top));
      xml.with("width", number(width)).with("height", number(height));
      xml.with("fill", fill(box.color())).with("stroke", "#444");
      xml.with("stroke-width", number(Math.min(0.6, Math.min(width, height) / 10)));
      endWithTitle(box.label());
      if (!box.wordings().isEmpty()) {
        writeLabel(BoxLabel.of(box, zoom), left + width / 2, top + height / 2);
      }
    }

    private void writeLabel(BoxLabel label, double x, double y) {
      if (label.size() < SMALLEST_FONT_SIZE) {
        return;
      }
      for (int i = 0; i < label.lines().size(); i++) {
        double down = i - (label.lines().size() - 1) / 2.0;
        double baseline = y + label.size() * (BoxLabel.LEADING * down + 1.0 / 3);
        startText(x, baseline, label.size());
        xml.with("text-anchor", "middle").with("pointer-events", "none");
        if (label.upright()) {
          xml.with("transform", "rotate(-90 " + number(x) + " " + number(y) + ")");
        }
        xml.text(label.lines().get(i)).end().endLine();
      }
    }

    /** One on the longest leg of each stretch of the line. */
    private void writeArrowheads(Line line) {
      int legs = line.x().length - 1;
      int stretch = Math.max(1, legs / ARROWS_PER_LINE);
      for (int first = 0; first < legs; first += stretch) {
        IntStream.range(first, Math.min(legs, first + stretch))
            .boxed()
            .max(Comparator.comparingDouble(leg -> length(line, leg)))
            .filter(leg -> length(line, leg) > 0)
            .ifPresent(leg -> writeArrowhead(line, leg));
      }
    }

    private static double length(Line line, int leg) {
      return Math.hypot(line.x()[leg + 1] - line.x()[leg], line.y()[leg + 1] - line.y()[leg]);
    }

    private void writeArrowhead(Line line, int leg) {
      double x = x(line.x()[leg]);
      double y = y(line.y()[leg]);
      double across = x(line.x()[leg + 1]) - x;
      double down = y(line.y()[leg + 1]) - y;
      String transform =
          "translate(%s %s) rotate(%s) scale(%s)"
              .formatted(
                  number(x + across / 2),
                  number(y + down / 2),
                  number(Math.toDegrees(Math.atan2(down, across))),
                  number(ARROW_SIZE));
      xml.start("path").with("d", "M1 0L-1 .8V-.8z").with("fill", stroke(line.color()));
      xml.with("transform", transform).end().endLine();
    }

    /** Its label stands on the side that faces the middle of the picture. */
    private void writeLandmark(Dot dot) {
      startCircle(dot, 6).with("fill", LANDMARK_COLOR).end().endLine();
      boolean onRight = dot.x() > bounds.x() + bounds.width() / 2;
      startText(x(dot.x()) + (onRight ? -10 : 10), y(dot.y()) + FONT_SIZE / 3, FONT_SIZE);
      xml.with("font-weight", "bold").with("fill", LANDMARK_COLOR);
      xml.with("stroke", "white").with("stroke-width", "4").with("paint-order", "stroke");
      if (onRight) {
        xml.with("text-anchor", "end");
      }
      xml.text(dot.label()).end().endLine();
    }

    private void writeLine(Line line, double thickness) {
      for (int start = 0; start < line.x().length - 1; start += POINTS_PER_PIECE) {
        StringBuilder points = new StringBuilder();
        for (int i = start; i < line.x().length && i <= start + POINTS_PER_PIECE; i++) {
          points.append(number(x(line.x()[i]))).append(',');
          points.append(number(y(line.y()[i]))).append(' ');
        }
        xml.start("polyline").with("fill", "none").with("stroke-linejoin", "round");
        xml.with("stroke", stroke(line.color())).with("stroke-width", number(thickness));
        xml.with("points", points.toString()).end().endLine();
      }
    }

    private void writeDot(Dot dot, double radius) {
      startCircle(dot, radius);
      endWithTitle(dot.label());
    }

    private XmlWriter startCircle(Dot dot, double radius) {
      xml.start("circle").with("cx", number(x(dot.x()))).with("cy", number(y(dot.y())));
      return xml.with("r", number(radius));
    }

    private void startText(double x, double y, double size) {
      xml.start("text").with("x", number(x)).with("y", number(y)).with("font-size", number(size));
    }

    private void endWithTitle(String label) {
      if (!label.isEmpty()) {
        xml.start("title").text(label).end();
      }
      xml.end().endLine();
    }

    private double x(double x) {
      return MARGIN + (x - bounds.x()) * zoom;
    }

    private double y(double y) {
      return MARGIN + (bounds.y() + bounds.height() - y) * zoom;
    }
  }
}
