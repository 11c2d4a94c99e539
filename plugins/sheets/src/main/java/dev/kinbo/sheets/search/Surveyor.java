package dev.kinbo.sheets.search;

import static dev.kinbo.sheets.search.Sheet.ABOVE;
import static dev.kinbo.sheets.search.Sheet.BESIDE;

import dev.kinbo.sheets.instance.SheetsInstance;
import dev.kinbo.sheets.layout.Layout;
import dev.kinbo.sheets.layout.Layout.Placement;
import java.util.ArrayList;
import java.util.List;

/** Works out a sheet's sizes, gaps and positions from its tree, in one pass up and one down. */
final class Surveyor {
  private final SheetsInstance instance;
  private final Shapes shapes;
  private final long kerf;

  // By node: the block's first node and size, and the most room that it could be given.
  private int[] starts = {};
  private long[] widths = {};
  private long[] heights = {};
  private long[] roomWidths = {};
  private long[] roomHeights = {};

  /** By node: the height of the row that it is part of, or the width of the column. Else 0. */
  private long[] spans = {};

  Surveyor(SheetsInstance instance, Shapes shapes) {
    this.instance = instance;
    this.shapes = shapes;
    kerf = instance.kerf();
  }

  /** Must follow every change to a sheet. */
  void survey(Sheet sheet) {
    sheet.gaps.clear();
    sheet.leftovers = 0;
    measureBlocks(sheet);
    if (sheet.stock == Sheet.CLOSED) {
      return;
    }
    long width = instance.roomWidth(sheet.stock);
    long height = instance.roomHeight(sheet.stock);
    int root = sheet.size - 1;
    long right = width - sheet.width;
    long top = height - sheet.height;
    offer(sheet, root, BESIDE, right, height, right, height);
    if (root < 0) {
      return;
    }
    offer(sheet, root, ABOVE, width, top, width, top);
    sheet.leftovers = worthAround(width, height, sheet.width, sheet.height);
    roomWidths[root] = width;
    roomHeights[root] = height;
    spans[root] = 0;
    int[] nodes = sheet.nodes;
    for (int node = root; node > 0; node--) {
      if (nodes[node] < 0) {
        int second = node - 1;
        int first = starts[second] - 1;
        if (nodes[node] == BESIDE) {
          surveyInRow(sheet, node, first, second);
          surveyInRow(sheet, node, second, first);
        } else {
          surveyInColumn(sheet, node, first, second);
          surveyInColumn(sheet, node, second, first);
        }
      }
    }
  }

  /** The worth of the two leftovers around a block in a corner, when cut the better way. */
  static double worthAround(long width, long height, long blockWidth, long blockHeight) {
    double right = (double) (width - blockWidth);
    double top = (double) (height - blockHeight);
    return Math.max(
        square(right * (double) height) + square(top * (double) blockWidth),
        square(top * (double) width) + square(right * (double) blockHeight));
  }

  static double square(double area) {
    return area * area;
  }

  /** The pieces' positions, with the largest gap given its full size. */
  Layout.Sheet toLayout(Sheet surveyed) {
    Sheet sheet = new Sheet();
    sheet.copy(surveyed);
    Gaps gaps = surveyed.gaps;
    if (gaps.largestArea > 0) {
      shapes.widths[shapes.placeholder] = gaps.fields[gaps.largest + Gaps.WIDTH];
      shapes.heights[shapes.placeholder] = gaps.fields[gaps.largest + Gaps.HEIGHT];
      sheet.insert(gaps.node(gaps.largest), gaps.join(gaps.largest), shapes.placeholder);
    }
    measureBlocks(sheet);
    long[] x = new long[sheet.size];
    long[] y = new long[sheet.size];
    List<Placement> placements = new ArrayList<>();
    for (int node = sheet.size - 1; node >= 0; node--) {
      int kind = sheet.nodes[node];
      if (kind < 0) {
        int first = starts[node - 1] - 1;
        x[first] = x[node];
        y[first] = y[node];
        x[node - 1] = x[node] + (kind == BESIDE ? widths[first] : 0);
        y[node - 1] = y[node] + (kind == ABOVE ? heights[first] : 0);
      } else if (kind != shapes.placeholder) {
        placements.add(
            new Placement(Shapes.itemOf(kind), x[node], y[node], Shapes.isRotated(kind)));
      }
    }
    placements.sort(Placement.FROM_THE_CORNER);
    return new Layout.Sheet(sheet.stock, placements);
  }

  private void measureBlocks(Sheet sheet) {
    reserve(sheet.size);
    double filled = 0;
    for (int node = 0; node < sheet.size; node++) {
      int kind = sheet.nodes[node];
      if (kind >= 0) {
        starts[node] = node;
        widths[node] = shapes.widths[kind];
        heights[node] = shapes.heights[kind];
        filled += shapes.areas[kind];
        continue;
      }
      int second = node - 1;
      int first = starts[second] - 1;
      starts[node] = starts[first];
      if (kind == BESIDE) {
        widths[node] = widths[first] + widths[second];
        heights[node] = Math.max(heights[first], heights[second]);
      } else {
        widths[node] = Math.max(widths[first], widths[second]);
        heights[node] = heights[first] + heights[second];
      }
    }
    sheet.filled = filled;
    sheet.width = sheet.size == 0 ? 0 : widths[sheet.size - 1];
    sheet.height = sheet.size == 0 ? 0 : heights[sheet.size - 1];
  }

  /** A block in a row has a gap above it. That beside it belongs to the whole row. */
  private void surveyInRow(Sheet sheet, int parent, int node, int sibling) {
    long span = Math.max(spans[parent], heights[parent]);
    long snug = span - heights[node];
    boolean continues = sheet.nodes[node] == BESIDE;
    spans[node] = continues ? span : 0;
    roomWidths[node] = roomWidths[parent] - widths[sibling];
    roomHeights[node] = roomHeights[parent];
    sheet.leftovers += continues ? 0 : square((double) widths[node] * (double) snug);
    offer(
        sheet,
        node,
        ABOVE,
        roomWidths[node],
        roomHeights[node] - heights[node],
        widths[node],
        snug);
  }

  private void surveyInColumn(Sheet sheet, int parent, int node, int sibling) {
    long span = Math.max(spans[parent], widths[parent]);
    long snug = span - widths[node];
    boolean continues = sheet.nodes[node] == ABOVE;
    spans[node] = continues ? span : 0;
    roomWidths[node] = roomWidths[parent];
    roomHeights[node] = roomHeights[parent] - heights[sibling];
    sheet.leftovers += continues ? 0 : square((double) heights[node] * (double) snug);
    offer(
        sheet,
        node,
        BESIDE,
        roomWidths[node] - widths[node],
        roomHeights[node],
        snug,
        heights[node]);
  }

  /** Lists a gap that could take a piece, or that is the largest yet. */
  private void offer(
      Sheet sheet, int node, int join, long width, long height, long snugWidth, long snugHeight) {
    if (width <= kerf || height <= kerf) {
      return;
    }
    Gaps gaps = sheet.gaps;
    double area = (double) (width - kerf) * (double) (height - kerf);
    if (area > gaps.largestArea) {
      gaps.largestArea = area;
      gaps.largest = gaps.end;
    } else if (width < shapes.leastWidth || height < shapes.leastHeight) {
      return;
    }
    gaps.add(node, join, width, height, snugWidth, snugHeight);
  }

  private void reserve(int nodes) {
    if (nodes > starts.length) {
      starts = new int[2 * nodes];
      widths = new long[2 * nodes];
      heights = new long[2 * nodes];
      roomWidths = new long[2 * nodes];
      roomHeights = new long[2 * nodes];
      spans = new long[2 * nodes];
    }
  }
}
