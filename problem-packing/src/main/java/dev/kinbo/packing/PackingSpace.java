package dev.kinbo.packing;

import dev.kinbo.api.Context;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Recipe;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.state.State;
import dev.kinbo.packing.state.Grid;
import dev.kinbo.packing.state.Shapes;
import dev.kinbo.packing.strip.Layout;
import dev.kinbo.packing.strip.PackingInstance;

/** The permutations of one instance, under one decoder. */
final class PackingSpace implements SearchSpace<Layout> {

  private final Decoder decoder;
  private final Budget budget;
  private final Context context;
  private final Shapes shapes;

  PackingSpace(PackingInstance instance, Decoder decoder, Budget budget, Context context) {
    this.decoder = decoder;
    this.budget = budget;
    this.context = context;
    shapes = decoder.shapes(new Grid(instance));
  }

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
