package dev.kinbo.packing;

import dev.kinbo.api.Context;
import dev.kinbo.api.Extension;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Recipe;
import dev.kinbo.packing.state.Grid;
import dev.kinbo.packing.state.PackingState;
import dev.kinbo.packing.state.Shapes;
import dev.kinbo.packing.strip.PackingInstance;

/**
 * The extension point for ways to turn a permutation into a layout. The user chooses one with
 * {@code --set decoder=ID}. {@link dev.kinbo.packing.state.PlacerState} is the easy way to write
 * one.
 */
public abstract class Decoder extends Extension {
  protected Decoder(String id, String description, Parameter<?>... parameters) {
    super("decoder", id, description, parameters);
  }

  @Override
  public final Class<PackingInstance> subject() {
    return PackingInstance.class;
  }

  /**
   * What is put in order, made once for all threads. By default each piece is ordered by itself,
   * not together with its like.
   */
  public Shapes shapes(Grid grid) {
    return Shapes.of(grid, part -> true, false);
  }

  /** A state for the calling thread. */
  public abstract PackingState newState(Shapes shapes, Budget budget, Context context);

  /** How its states are searched, unless the user says otherwise. */
  public Recipe recipe() {
    return Recipe.of("ils", "swap", "insert").with("start", "sorted");
  }
}
