package dev.kinbo.packing;

import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Recipe;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.state.State;
import dev.kinbo.packing.state.BottomLeftState;
import dev.kinbo.packing.state.Grid;
import dev.kinbo.packing.state.SequencePairState;
import dev.kinbo.packing.state.Shapes;
import dev.kinbo.packing.state.SkylineState;

/** The permutations of one instance, under one decoder. */
final class PackingSpace implements SearchSpace<Layout> {
  enum Decoder {
    SKYLINE,
    BOTTOM_LEFT,
    SEQUENCE_PAIR
  }

  /**
   * Beyond this many pieces, the skyline decoder orders whole lots of equal ones. That shortens the
   * permutation, and leaves fewer layouts within reach.
   */
  private static final int MAX_UNGROUPED = 512;

  private final Decoder decoder;
  private final Budget budget;
  private final Shapes shapes;

  PackingSpace(PackingInstance instance, Decoder decoder, Budget budget) {
    this.decoder = decoder;
    this.budget = budget;
    boolean grouped = decoder == Decoder.SKYLINE && instance.pieces() > MAX_UNGROUPED;
    shapes = Shapes.of(new Grid(instance), part -> true, grouped);
  }

  @Override
  public State<Layout> newState() {
    return switch (decoder) {
      case SKYLINE -> new SkylineState(shapes);
      case BOTTOM_LEFT -> new BottomLeftState(shapes, budget::expired);
      case SEQUENCE_PAIR -> new SequencePairState(shapes);
    };
  }

  @Override
  public Recipe recipe(int worker) {
    Recipe recipe =
        decoder == Decoder.SKYLINE
            ? Recipe.of("target-height", "swap", "promote")
            : Recipe.of("ils", "swap", "insert");
    return recipe.with("start", "sorted");
  }

  @Override
  public long bound() {
    return shapes.grid().objective(shapes.grid().bound());
  }
}
