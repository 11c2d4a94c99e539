package dev.kinbo.packing;

import dev.kinbo.api.Context;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Recipe;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.state.State;
import dev.kinbo.packing.state.Shapes;
import dev.kinbo.packing.strip.Layout;

/** The permutations of one instance, under one decoder. */
record PackingSpace(Decoder decoder, Shapes shapes, Budget budget, Context context)
    implements SearchSpace<Layout> {
  @Override
  public State<Layout> newState() {
    return decoder.newState(shapes, budget, context);
  }

  @Override
  public Recipe recipe(int worker) {
    return decoder.recipe();
  }

  @Override
  public long bound() {
    return shapes.grid().objective(shapes.grid().bound());
  }
}
