package dev.kinbo.packing.decoder;

import dev.kinbo.api.Context;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.packing.Decoder;
import dev.kinbo.packing.state.PackingState;
import dev.kinbo.packing.state.Shapes;

/** Searches with {@link BottomLeftState}. */
public final class BottomLeftDecoder extends Decoder {
  public BottomLeftDecoder() {
    super("bottom-left", "Puts each piece in the lowest place where it fits, holes included");
  }

  @Override
  public PackingState newState(Shapes shapes, Budget budget, Context context) {
    return new BottomLeftState(shapes, budget::expired);
  }
}
