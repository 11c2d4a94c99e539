package dev.kinbo.tsp.tour;

/**
 * A tour as a row of blocks that can each be read in either direction, after the two-level list of
 * Fredman, Johnson, McGeoch and Ostheimer (1995).
 *
 * <p>Cities stay in their slots. A reversal splits the blocks at its ends and turns those between,
 * and once there are too many blocks the tour is laid out afresh. That is O(√n) amortized, and a
 * city's position is still found in constant time.
 */
final class TwoLevelTour extends Tour {
  private final int blockSize;

  private final int[] cityInSlot;
  private final int[] slotOf;
  private final int[] blockOf;

  /** A block holds the slots from its low to its high one, inclusive. */
  private final int[] lowSlot;

  private final int[] highSlot;

  /** A slot of a block stands at the position {@code origin + direction * slot}. */
  private final int[] origin;

  private final int[] direction;

  /** The blocks in the order of the tour, and the first position of each. */
  private final int[] row;

  private final int[] rowStart;
  private int blocks;

  TwoLevelTour(int size) {
    super(size);
    int root = (int) Math.sqrt(size) + 1;
    blockSize = 2 * root;
    cityInSlot = new int[size];
    slotOf = new int[size];
    blockOf = new int[size];
    int capacity = 3 * root + 4;
    lowSlot = new int[capacity];
    highSlot = new int[capacity];
    origin = new int[capacity];
    direction = new int[capacity];
    row = new int[capacity];
    rowStart = new int[capacity];
  }

  @Override
  public void load(int[] order) {
    blocks = 0;
    for (int low = 0; low < size; low += blockSize) {
      int block = blocks++;
      int high = Math.min(size, low + blockSize) - 1;
      for (int slot = low; slot <= high; slot++) {
        place(order[slot], slot);
        blockOf[order[slot]] = block;
      }
      lowSlot[block] = low;
      highSlot[block] = high;
      origin[block] = 0;
      direction[block] = 1;
      row[block] = block;
      rowStart[block] = low;
    }
  }

  @Override
  public int[] toArray() {
    int[] order = new int[size];
    for (int block = 0; block < blocks; block++) {
      int base = origin[block];
      int step = direction[block];
      for (int slot = lowSlot[block]; slot <= highSlot[block]; slot++) {
        order[base + step * slot] = cityInSlot[slot];
      }
    }
    return order;
  }

  @Override
  public int position(int city) {
    int block = blockOf[city];
    return origin[block] + direction[block] * slotOf[city];
  }

  @Override
  public int cityAt(int position) {
    return cityInSlot[slotAt(row[rankAt(position)], position)];
  }

  @Override
  public int next(int city) {
    return step(city, 1);
  }

  @Override
  public int previous(int city) {
    return step(city, -1);
  }

  private int step(int city, int forward) {
    int block = blockOf[city];
    int slot = slotOf[city] + forward * direction[block];
    return slot >= lowSlot[block] && slot <= highSlot[block]
        ? cityInSlot[slot]
        : cityAt(wrap(position(city) + forward));
  }

  @Override
  public boolean prefersRest(int from, int to) {
    return from > to;
  }

  @Override
  public void reverse(int from, int to) {
    int block = row[rankAt(from)];
    int lastSlot = slotAt(block, to);
    if (lastSlot >= lowSlot[block] && lastSlot <= highSlot[block]) {
      int firstSlot = slotAt(block, from);
      reverseSlots(Math.min(firstSlot, lastSlot), Math.max(firstSlot, lastSlot));
      return;
    }
    if (blocks + 2 > row.length) {
      load(toArray());
    }
    int firstRank = splitBefore(from);
    int lastRank = (to + 1 == size ? blocks : splitBefore(to + 1)) - 1;
    for (int left = firstRank, right = lastRank; left < right; left++, right--) {
      int moved = row[left];
      row[left] = row[right];
      row[right] = moved;
    }
    int start = from;
    for (int rank = firstRank; rank <= lastRank; rank++) {
      int turned = row[rank];
      origin[turned] = from + to - origin[turned];
      direction[turned] = -direction[turned];
      rowStart[rank] = start;
      start += highSlot[turned] - lowSlot[turned] + 1;
    }
  }

  private void reverseSlots(int low, int high) {
    for (; low < high; low++, high--) {
      int city = cityInSlot[low];
      place(cityInSlot[high], low);
      place(city, high);
    }
  }

  /** Makes a block start at a position, and returns its rank in the row. */
  private int splitBefore(int position) {
    int rank = rankAt(position);
    if (rowStart[rank] == position) {
      return rank;
    }
    int block = row[rank];
    boolean forward = direction[block] > 0;
    int lastLowSlot = slotAt(block, forward ? position - 1 : position);
    // The smaller half becomes the new block, since its cities must be relabeled.
    boolean lowHalfLeaves = lastLowSlot - lowSlot[block] < highSlot[block] - lastLowSlot;
    int half = blocks;
    lowSlot[half] = lowHalfLeaves ? lowSlot[block] : lastLowSlot + 1;
    highSlot[half] = lowHalfLeaves ? lastLowSlot : highSlot[block];
    if (lowHalfLeaves) {
      lowSlot[block] = lastLowSlot + 1;
    } else {
      highSlot[block] = lastLowSlot;
    }
    origin[half] = origin[block];
    direction[half] = direction[block];
    for (int slot = lowSlot[half]; slot <= highSlot[half]; slot++) {
      blockOf[cityInSlot[slot]] = half;
    }

    System.arraycopy(row, rank, row, rank + 1, blocks - rank);
    System.arraycopy(rowStart, rank, rowStart, rank + 1, blocks - rank);
    blocks++;
    row[lowHalfLeaves == forward ? rank : rank + 1] = half;
    rowStart[rank + 1] = position;
    return rank + 1;
  }

  /** The rank of the block that holds a position, by a binary search without branches. */
  private int rankAt(int position) {
    int rank = 0;
    for (int span = blocks; span > 1; span -= span / 2) {
      int half = span / 2;
      rank += half & ((rowStart[rank + half] - position - 1) >> 31);
    }
    return rank;
  }

  private int slotAt(int block, int position) {
    return (position - origin[block]) * direction[block];
  }

  private void place(int city, int slot) {
    cityInSlot[slot] = city;
    slotOf[city] = slot;
  }
}
