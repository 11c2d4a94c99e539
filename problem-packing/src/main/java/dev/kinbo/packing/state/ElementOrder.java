package dev.kinbo.packing.state;

import java.util.stream.IntStream;

/**
 * A permutation and its inverse, changed by swaps and inserts. A move is one long, so that a
 * journal can hold it: from the top, a bit for an insert, then the two positions.
 */
final class ElementOrder {
  private static final int POSITION_BITS = 30;
  private static final long INSERT = 1L << (2 * POSITION_BITS);

  private final int[] elements;
  private final int[] positions;

  /** Starts in ascending order. */
  ElementOrder(int size) {
    elements = IntStream.range(0, size).toArray();
    positions = elements.clone();
  }

  static long swapMove(int first, int second) {
    return (long) first << POSITION_BITS | second;
  }

  static long insertMove(int from, int to) {
    return INSERT | swapMove(from, to);
  }

  /** The elements by position. It is the live array, which the caller must not change. */
  int[] elements() {
    return elements;
  }

  int positionOf(int element) {
    return positions[element];
  }

  void set(int[] newElements) {
    for (int position = 0; position < elements.length; position++) {
      put(position, newElements[position]);
    }
  }

  void apply(long move) {
    shift(move >= INSERT, position(move >> POSITION_BITS), position(move));
  }

  void undo(long move) {
    shift(move >= INSERT, position(move), position(move >> POSITION_BITS));
  }

  private static int position(long bits) {
    return (int) bits & ((1 << POSITION_BITS) - 1);
  }

  /** A swap is an insert that covers the whole distance in one step. */
  private void shift(boolean isInsert, int from, int to) {
    int moving = elements[from];
    int step = isInsert ? Integer.signum(to - from) : to - from;
    for (int position = from; position != to; position += step) {
      put(position, elements[position + step]);
    }
    put(to, moving);
  }

  private void put(int position, int element) {
    elements[position] = element;
    positions[element] = position;
  }
}
