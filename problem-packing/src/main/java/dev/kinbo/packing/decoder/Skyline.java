package dev.kinbo.packing.decoder;

/**
 * The upper outline of the pieces in a box, as a linked list of level segments.
 *
 * <p>A valley is a segment lower than both neighbors. Neither it nor they can change until it is
 * filled, so the heap of valleys never holds a stale entry.
 */
final class Skyline {
  /** The node that stands for both sides of the box, and is higher than any segment. */
  private static final int SIDES = 0;

  private final long[] left;
  private final long[] width;
  private final long[] level;
  private final int[] previous;
  private final int[] next;
  private int nodes;

  /** A binary heap of the valleys under the ceiling: lowest first, then leftmost. */
  private final int[] valleys;

  private int valleyCount;
  private long ceiling;

  Skyline(int maxPieces) {
    left = new long[maxPieces + 2];
    width = new long[left.length];
    level = new long[left.length];
    previous = new int[left.length];
    next = new int[left.length];
    valleys = new int[left.length];
    level[SIDES] = Long.MAX_VALUE;
  }

  /** Starts again as the floor of an empty box. */
  void open(long x, long y, long boxWidth, long boxHeight) {
    ceiling = y + boxHeight;
    nodes = 1;
    valleyCount = 0;
    int floor = insert(SIDES, SIDES, x, boxWidth);
    level[floor] = y;
    addIfValley(floor);
  }

  boolean hasValley() {
    return valleyCount > 0;
  }

  /** Takes out the lowest valley, which must then be given to {@link #cover}. */
  int takeLowest() {
    int lowest = valleys[0];
    int sinking = valleys[--valleyCount];
    int slot = 0;
    for (int child = 1; child < valleyCount; child = 2 * slot + 1) {
      if (child + 1 < valleyCount && precedes(valleys[child + 1], valleys[child])) {
        child++;
      }
      if (!precedes(valleys[child], sinking)) {
        break;
      }
      valleys[slot] = valleys[child];
      slot = child;
    }
    valleys[slot] = sinking;
    return lowest;
  }

  long width(int valley) {
    return width[valley];
  }

  long level(int valley) {
    return level[valley];
  }

  long headroom(int valley) {
    return ceiling - level[valley];
  }

  long leftWall(int valley) {
    return Math.min(ceiling, level[previous[valley]]) - level[valley];
  }

  long rightWall(int valley) {
    return Math.min(ceiling, level[next[valley]]) - level[valley];
  }

  /** Lays a rectangle in a valley against one wall, and returns its left edge. */
  long cover(int valley, long coverWidth, long coverHeight, boolean atLeft) {
    long x = atLeft ? left[valley] : left[valley] + width[valley] - coverWidth;
    int top = valley;
    if (coverWidth < width[valley]) {
      width[valley] -= coverWidth;
      if (atLeft) {
        left[valley] += coverWidth;
        top = insert(previous[valley], valley, x, coverWidth);
      } else {
        top = insert(valley, next[valley], x, coverWidth);
      }
    }
    raise(top, level[valley] + coverHeight);
    return x;
  }

  private void raise(int segment, long newLevel) {
    level[segment] = newLevel;
    int before = previous[segment];
    if (level[before] == newLevel) {
      left[segment] = left[before];
      width[segment] += width[before];
      link(previous[before], segment);
    } else {
      addIfValley(before);
    }
    int after = next[segment];
    if (level[after] == newLevel) {
      width[segment] += width[after];
      link(segment, next[after]);
    } else {
      addIfValley(after);
    }
    addIfValley(segment);
  }

  private int insert(int before, int after, long x, long segmentWidth) {
    int node = nodes++;
    left[node] = x;
    width[node] = segmentWidth;
    link(before, node);
    link(node, after);
    return node;
  }

  private void link(int before, int after) {
    next[before] = after;
    previous[after] = before;
  }

  private void addIfValley(int segment) {
    long y = level[segment];
    if (y < ceiling && y < level[previous[segment]] && y < level[next[segment]]) {
      int slot = valleyCount++;
      for (; slot > 0 && precedes(segment, valleys[(slot - 1) / 2]); slot = (slot - 1) / 2) {
        valleys[slot] = valleys[(slot - 1) / 2];
      }
      valleys[slot] = segment;
    }
  }

  private boolean precedes(int a, int b) {
    return level[a] != level[b] ? level[a] < level[b] : left[a] < left[b];
  }
}
