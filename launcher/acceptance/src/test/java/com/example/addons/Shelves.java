package com.example.addons;

import dev.kinbo.api.Context;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.packing.Decoder;
import dev.kinbo.packing.state.PackingState;
import dev.kinbo.packing.state.Placements;
import dev.kinbo.packing.state.PlacerState;
import dev.kinbo.packing.state.Shapes;

/** A decoder that fills shelves from left to right. */
public final class Shelves extends Decoder {
  public Shelves() {
    super("shelves", "Starts a new shelf when a piece does not fit");
  }

  @Override
  public PackingState newState(Shapes shapes, Budget budget, Context context) {
    return new PlacerState(shapes, (shape, placed) -> place(shapes, shape, placed));
  }

  private static void place(Shapes shapes, int shape, Placements placed) {
    int last = placed.count() - 1;
    long x = last < 0 ? 0 : placed.x(last) + shapes.width(placed.shape(last));
    if (last >= 0 && x + shapes.width(shape) <= shapes.grid().width()) {
      placed.add(shape, x, placed.y(last));
    } else {
      placed.add(shape, 0, placed.height());
    }
  }
}
