package dev.kinbo.launcher.report;

import com.google.common.collect.Lists;
import dev.kinbo.engine.output.Drawing;
import dev.kinbo.engine.output.Drawing.Box;
import dev.kinbo.engine.output.Drawing.Dot;
import dev.kinbo.engine.output.Drawing.Line;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A drawing as viewer.js takes it: on a fine grid from (0, 0), as whole numbers are short. */
final class DrawingData {

  /** Grid steps along the longer side. More allow a deeper zoom, and make the page larger. */
  private static final double GRID = 1e7;

  private final Box bounds;
  private final double zoom;

  private DrawingData(Box bounds) {
    this.bounds = bounds;
    double longer = Math.max(bounds.width(), bounds.height());
    zoom = Double.isFinite(GRID / longer) ? GRID / longer : 1;
  }

  static Map<String, Object> of(Drawing drawing) {
    DrawingData grid = new DrawingData(drawing.bounds());
    Map<String, Object> data = new TreeMap<>();
    data.put("width", grid.length(grid.bounds.width()));
    data.put("height", grid.length(grid.bounds.height()));
    data.put("boxes", Lists.transform(drawing.boxes(), grid::box));
    data.put("lines", Lists.transform(drawing.lines(), grid::line));
    data.put("dots", Lists.transform(drawing.dots(), grid::dot));
    data.put("landmarks", Lists.transform(drawing.landmarks(), grid::dot));
    data.put("captions", drawing.captions());
    return data;
  }

  private List<Object> box(Box box) {
    return List.of(
        x(box.x()),
        y(box.y()),
        length(box.width()),
        length(box.height()),
        Drawing.fill(box.color()),
        box.label(),
        box.wordings(),
        box.isPiece());
  }

  private Map<String, Object> line(Line line) {
    return Map.of(
        "x", Arrays.stream(line.x()).mapToLong(this::x).toArray(),
        "y", Arrays.stream(line.y()).mapToLong(this::y).toArray(),
        "stroke", Drawing.stroke(line.color()),
        "directed", line.directed());
  }

  private List<Object> dot(Dot dot) {
    return List.of(x(dot.x()), y(dot.y()), dot.label());
  }

  private long x(double x) {
    return length(x - bounds.x());
  }

  private long y(double y) {
    return length(y - bounds.y());
  }

  private long length(double length) {
    return Math.round(length * zoom);
  }
}
