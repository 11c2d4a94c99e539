package dev.kinbo.packing.decoder;

import dev.kinbo.api.Context;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Recipe;
import dev.kinbo.packing.Decoder;
import dev.kinbo.packing.state.Grid;
import dev.kinbo.packing.state.PackingState;
import dev.kinbo.packing.state.Shapes;

/** Searches with {@link SkylineState}. */
public final class SkylineDecoder extends Decoder {
  /**
   * Beyond this many pieces, whole lots of equal ones are put in order. That shortens the
   * permutation, and leaves fewer layouts within reach.
   */
  private static final int MAX_UNGROUPED = 512;

  public SkylineDecoder() {
    super("skyline", "Fills the lowest valley with the piece that fits it best");
  }

  @Override
  public PackingState newState(Shapes shapes, Budget budget, Context context) {
    return new SkylineState(shapes);
  }

  @Override
  public Shapes shapes(Grid grid) {
    return Shapes.of(grid, part -> true, grid.instance().pieces() > MAX_UNGROUPED);
  }

  @Override
  public Recipe recipe() {
    return Recipe.of("target-height", "swap", "promote").with("start", "sorted");
  }
}
