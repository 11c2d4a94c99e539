package dev.kinbo.tsp.tour;

import org.jspecify.annotations.Nullable;

/**
 * An earlier form of a tour, remembered as the reversals made since. It is copied only when asked
 * for, or when those reversals have cost as much as a copy.
 */
public final class KeptTour {
  private final Tour tour;

  /** Pairs of positions, oldest first. Unused once there is a copy. */
  private final int[] reversals;

  private int length;
  private int @Nullable [] copy = new int[0];

  public KeptTour(Tour tour) {
    this.tour = tour;
    reversals = new int[2 * (tour.size / 64 + 256)];
  }

  /** Remembers the tour as it is now. */
  public void keep() {
    length = 0;
    copy = null;
  }

  /** Must be called just before each reversal of the tour. */
  public void beforeReversal(int from, int to) {
    if (copy != null) {
      return;
    }
    if (length > 0 && reversals[length - 2] == from && reversals[length - 1] == to) {
      length -= 2; // A rollback: the two cancel.
    } else if (length == reversals.length) {
      order();
    } else {
      reversals[length++] = from;
      reversals[length++] = to;
    }
  }

  /** The remembered order. Must be called before the tour is loaded anew, if it is still wanted. */
  public int[] order() {
    if (copy == null) {
      for (int i = length - 2; i >= 0; i -= 2) {
        tour.reverse(reversals[i], reversals[i + 1]);
      }
      copy = tour.toArray();
      for (int i = 0; i < length; i += 2) {
        tour.reverse(reversals[i], reversals[i + 1]);
      }
    }
    return copy;
  }
}
