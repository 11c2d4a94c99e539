package dev.kinbo.packing.decoder;

import dev.kinbo.api.Context;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.packing.Decoder;
import dev.kinbo.packing.state.PackingState;
import dev.kinbo.packing.state.Shapes;

/** Searches with {@link SequencePairState}. */
public final class SequencePairDecoder extends Decoder {
  public SequencePairDecoder() {
    super("sequence-pair", "Reads which piece is left of or below which from two orders");
  }

  @Override
  public PackingState newState(Shapes shapes, Budget budget, Context context) {
    return new SequencePairState(shapes);
  }
}
