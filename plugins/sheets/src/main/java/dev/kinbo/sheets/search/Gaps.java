package dev.kinbo.sheets.search;

import java.util.Arrays;

/**
 * The places on a sheet where a piece could be joined to a block. Each has a snug size, which it
 * has while nothing else moves, and a full size, if all the slack around it is given to it.
 */
final class Gaps {
  // The fields of a gap.
  static final int WIDTH = 0;
  static final int HEIGHT = 1;
  static final int SNUG_WIDTH = 2;
  static final int SNUG_HEIGHT = 3;
  static final int NODE = 4;
  static final int JOIN = 5;
  static final int STRIDE = 6;

  long[] fields = new long[8 * STRIDE];

  /** Where the next gap's fields would start. */
  int end;

  long widest;
  long highest;

  /** Where the fields of the largest gap start, and its area once a kerf is taken off each side. */
  int largest;

  double largestArea;

  void clear() {
    end = 0;
    widest = 0;
    highest = 0;
    largestArea = 0;
  }

  void add(int node, int join, long width, long height, long snugWidth, long snugHeight) {
    if (end == fields.length) {
      fields = Arrays.copyOf(fields, 2 * end);
    }
    fields[end + WIDTH] = width;
    fields[end + HEIGHT] = height;
    fields[end + SNUG_WIDTH] = snugWidth;
    fields[end + SNUG_HEIGHT] = snugHeight;
    fields[end + NODE] = node;
    fields[end + JOIN] = join;
    end += STRIDE;
    widest = Math.max(widest, width);
    highest = Math.max(highest, height);
  }

  int node(int gap) {
    return (int) fields[gap + NODE];
  }

  int join(int gap) {
    return (int) fields[gap + JOIN];
  }
}
