package dev.kinbo.packing.decoder;

import dev.kinbo.packing.state.Shapes;
import dev.kinbo.packing.strip.Layout;
import dev.kinbo.packing.strip.Layout.Placement;
import dev.kinbo.packing.strip.PackingInstance;
import dev.kinbo.packing.util.Orders;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds a sequence pair that is no higher and no wider than a feasible layout, in O(n log n). */
final class SequencePairEncoder {
  private record PieceBounds(int shape, long left, long bottom, long right, long top) {
    PieceBounds upsideDown() {
      return new PieceBounds(shape, left, -top, right, -bottom);
    }
  }

  private SequencePairEncoder() {}

  /** The permutation of a {@link SequencePairState}. Pieces missing from the layout come last. */
  static int[] encode(Shapes shapes, Layout layout) {
    List<PieceBounds> boxes = boxes(shapes, layout);
    int[] first = fromLowerLeft(boxes.stream().map(PieceBounds::upsideDown).toList());
    int[] second = fromLowerLeft(boxes);
    IntStream.Builder elements = IntStream.builder();
    for (int i = 0; i < first.length; i++) {
      elements.add(first[i]).add(shapes.twin(first[i])).add(shapes.count() + shapes.lot(second[i]));
    }
    IntStream.range(0, shapes.count() + shapes.pieces()).forEach(elements);
    return elements.build().distinct().toArray();
  }

  /** The pieces with their kerf, from left to right. */
  private static List<PieceBounds> boxes(Shapes shapes, Layout layout) {
    PackingInstance instance = shapes.grid().instance();
    int[] placedShapes = shapes.shapesOf(layout);
    List<PieceBounds> boxes = new ArrayList<>();
    for (int i = 0; i < placedShapes.length; i++) {
      Placement piece = layout.placements().get(i);
      long right = piece.x() + instance.width(piece.part(), piece.rotated()) + instance.kerf();
      long top = piece.y() + instance.height(piece.part(), piece.rotated()) + instance.kerf();
      if (placedShapes[i] >= 0) {
        boxes.add(new PieceBounds(placedShapes[i], piece.x(), piece.y(), right, top));
      }
    }
    boxes.sort(Comparator.comparingLong(PieceBounds::left));
    return boxes;
  }

  /**
   * Lists each box's shape after all boxes that start left of and below its upper right corner.
   * Among disjoint boxes that relation has no cycle, so a depth-first search sorts it.
   */
  private static int[] fromLowerLeft(List<PieceBounds> boxes) {
    int count = boxes.size();
    int[] upward = Orders.sorted(count, Comparator.comparingLong(i -> boxes.get(i).bottom()));
    int[] rank = Orders.inverse(upward);
    MinTree unvisited = new MinTree(count);
    unvisited.fill(i -> rank[i]);
    int[] stack = new int[count];
    int depth = 0;
    int[] listed = new int[count];
    for (int done = 0; done < count; ) {
      PieceBounds box = depth == 0 ? null : boxes.get(stack[depth - 1]);
      int lowest = unvisited.min(0, box == null ? count : startingLeftOf(boxes, box.right()));
      if (box != null
          && (lowest == MinTree.NONE || boxes.get(upward[lowest]).bottom() >= box.top())) {
        listed[done++] = box.shape();
        depth--;
      } else {
        stack[depth++] = upward[lowest];
        unvisited.set(upward[lowest], MinTree.NONE);
      }
    }
    return listed;
  }

  private static int startingLeftOf(List<PieceBounds> boxes, long x) {
    int low = 0;
    int high = boxes.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (boxes.get(middle).left() < x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
