package dev.kinbo.packing.decoder;

import java.util.Arrays;

/**
 * The empty part of a strip, holes included, as its maximal rectangles. A piece fits somewhere just
 * if it fits in one of them, and its bottom-left place is the corner of one.
 *
 * <p>Each rectangle remembers the steps that made and ended it, so any earlier step can be resumed.
 */
final class FreeSpace {
  private static final int ALIVE = Integer.MAX_VALUE;
  private static final int LEFT = 0;
  private static final int BOTTOM = 1;
  private static final int RIGHT = 2;
  private static final int TOP = 3;
  private static final int SIDES = 4;

  /** Rectangles too small for any piece are not kept. */
  private final long minWidth;

  private final long minHeight;

  /** The sides of every rectangle made so far, in the order of making. */
  private long[] sides = new long[64 * SIDES];

  private int[] endedAt = new int[64];
  private int made;
  private final int[] madeBefore;
  private int steps;

  private int[] alive = new int[64];
  private int aliveCount;

  /** The rectangles that the current step's piece overlaps or touches. */
  private int[] nearby = new int[64];

  FreeSpace(long width, long height, long minWidth, long minHeight, int maxSteps) {
    this.minWidth = minWidth;
    this.minHeight = minHeight;
    madeBefore = new int[maxSteps + 1];
    add(0, 0, width, height);
    madeBefore[0] = made;
    rewind(0);
  }

  /** Returns to the time when only so many pieces had been placed. */
  void rewind(int step) {
    steps = step;
    made = madeBefore[step];
    aliveCount = 0;
    for (int rectangle = 0; rectangle < made; rectangle++) {
      if (endedAt[rectangle] >= step) {
        endedAt[rectangle] = ALIVE;
        alive[aliveCount++] = rectangle;
      }
    }
  }

  /** The rectangle with the lowest corner, then the leftmost, that holds a piece. One must. */
  int bottomLeft(long width, long height) {
    int best = -1;
    for (int i = 0; i < aliveCount; i++) {
      int r = alive[i];
      if (side(r, RIGHT) - x(r) >= width
          && side(r, TOP) - y(r) >= height
          && (best < 0 || y(r) < y(best) || (y(r) == y(best) && x(r) < x(best)))) {
        best = r;
      }
    }
    return best;
  }

  long x(int rectangle) {
    return side(rectangle, LEFT);
  }

  long y(int rectangle) {
    return side(rectangle, BOTTOM);
  }

  /** Takes a piece's place out of the free space, as one step. */
  void occupy(long left, long bottom, long right, long top) {
    int nearbyCount = 0;
    int kept = 0;
    int firstNew = made;
    for (int i = 0; i < aliveCount; i++) {
      int r = alive[i];
      if (x(r) <= right && side(r, RIGHT) >= left && y(r) <= top && side(r, TOP) >= bottom) {
        if (x(r) < right && side(r, RIGHT) > left && y(r) < top && side(r, TOP) > bottom) {
          endedAt[r] = steps;
          add(x(r), y(r), left, side(r, TOP));
          add(right, y(r), side(r, RIGHT), side(r, TOP));
          add(x(r), y(r), side(r, RIGHT), bottom);
          add(x(r), top, side(r, RIGHT), side(r, TOP));
          continue;
        }
        nearby[nearbyCount++] = r;
      }
      alive[kept++] = r;
    }
    aliveCount = kept;
    keepMaximal(firstNew, nearbyCount);
    madeBefore[++steps] = made;
  }

  /** A new rectangle borders the piece, so only one that touches the piece too can contain it. */
  private void keepMaximal(int firstNew, int nearbyCount) {
    int end = made;
    made = firstNew;
    for (int fresh = firstNew; fresh < end; fresh++) {
      boolean contained = false;
      for (int i = 0; i < nearbyCount && !contained; i++) {
        contained = contains(nearby[i], fresh);
      }
      for (int other = firstNew; other < made && !contained; other++) {
        contained = contains(other, fresh);
      }
      for (int other = fresh + 1; other < end && !contained; other++) {
        contained = contains(other, fresh);
      }
      if (!contained) {
        System.arraycopy(sides, fresh * SIDES, sides, made * SIDES, SIDES);
        alive[aliveCount++] = made++;
      }
    }
  }

  private boolean contains(int outer, int inner) {
    return x(outer) <= x(inner)
        && y(outer) <= y(inner)
        && side(outer, RIGHT) >= side(inner, RIGHT)
        && side(outer, TOP) >= side(inner, TOP);
  }

  private void add(long left, long bottom, long right, long top) {
    if (right - left < minWidth || top - bottom < minHeight) {
      return;
    }
    if (made == endedAt.length) {
      sides = Arrays.copyOf(sides, 2 * made * SIDES);
      endedAt = Arrays.copyOf(endedAt, 2 * made);
      alive = Arrays.copyOf(alive, 2 * made);
      nearby = Arrays.copyOf(nearby, 2 * made);
    }
    sides[made * SIDES + LEFT] = left;
    sides[made * SIDES + BOTTOM] = bottom;
    sides[made * SIDES + RIGHT] = right;
    sides[made * SIDES + TOP] = top;
    endedAt[made++] = ALIVE;
  }

  private long side(int rectangle, int side) {
    return sides[rectangle * SIDES + side];
  }
}
