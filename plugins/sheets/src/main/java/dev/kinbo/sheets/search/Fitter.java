package dev.kinbo.sheets.search;

import java.util.random.RandomGenerator;

/** Puts a piece in the gap where it costs the leftovers least of their worth. */
final class Fitter {
  /** One in about so many gaps that would be the best yet is passed over, for variety. */
  private static final int BLINK = 50;

  private final SheetsState state;
  private final Shapes shapes;
  private final RandomGenerator random;

  // The best place found for the piece in hand.
  private double leastLoss;
  private int bestSlot;
  private int bestGap;
  private int bestShape;

  Fitter(SheetsState state, RandomGenerator random) {
    this.state = state;
    this.random = random;
    shapes = state.shapes;
  }

  /**
   * Returns the slot that took the piece, or -1. Only slots from index {@code from} on are tried.
   */
  int placeAmong(int item, Ints slots, int from) {
    leastLoss = Double.POSITIVE_INFINITY;
    for (int shape = 2 * item; shape <= 2 * item + 1; shape++) {
      for (int i = from; shapes.allowed[shape] && i < slots.size; i++) {
        scan(slots.values[i], shape, true);
      }
    }
    return insert() ? bestSlot : -1;
  }

  /** Passes over no gap, so it fails only if the piece does not fit. */
  boolean placeOn(int item, int slot) {
    leastLoss = Double.POSITIVE_INFINITY;
    for (int shape = 2 * item; shape <= 2 * item + 1; shape++) {
      if (shapes.allowed[shape]) {
        scan(slot, shape, false);
      }
    }
    return insert();
  }

  private void scan(int slot, int shape, boolean blinks) {
    Gaps gaps = state.rack.get(slot).gaps;
    long width = shapes.widths[shape];
    long height = shapes.heights[shape];
    if (width > gaps.widest || height > gaps.highest) {
      return;
    }
    long[] fields = gaps.fields;
    for (int gap = 0; gap < gaps.end; gap += Gaps.STRIDE) {
      if (((fields[gap + Gaps.WIDTH] - width) | (fields[gap + Gaps.HEIGHT] - height)) < 0) {
        continue;
      }
      // A piece that overhangs the snug gap eats into the slack around it.
      long across =
          fields[gap + (width <= fields[gap + Gaps.SNUG_WIDTH] ? Gaps.SNUG_WIDTH : Gaps.WIDTH)];
      long along =
          fields[gap + (height <= fields[gap + Gaps.SNUG_HEIGHT] ? Gaps.SNUG_HEIGHT : Gaps.HEIGHT)];
      double loss =
          Surveyor.square((double) across * (double) along)
              - Surveyor.worthAround(across, along, width, height);
      if (loss < leastLoss && !(blinks && random.nextInt(BLINK) == 0)) {
        leastLoss = loss;
        bestSlot = slot;
        bestGap = gap;
        bestShape = shape;
      }
    }
  }

  private boolean insert() {
    if (leastLoss == Double.POSITIVE_INFINITY) {
      return false;
    }
    Gaps gaps = state.rack.get(bestSlot).gaps;
    Sheet sheet = state.rack.edit(bestSlot);
    sheet.insert(gaps.node(bestGap), gaps.join(bestGap), bestShape);
    state.survey(sheet);
    return true;
  }
}
