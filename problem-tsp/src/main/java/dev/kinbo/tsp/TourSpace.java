package dev.kinbo.tsp;

import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Recipe;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.state.State;
import dev.kinbo.tsp.graph.ExactBound;
import dev.kinbo.tsp.graph.Fragments;
import dev.kinbo.tsp.graph.Graph;
import java.util.stream.IntStream;

/** The tours of a graph, and the recipe that suits its size and the budget. */
final class TourSpace implements SearchSpace<Route> {
  private final Graph graph;
  private final Budget budget;
  private final int[] alongCurve;
  private final long bound;

  TourSpace(Graph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    alongCurve = Fragments.tourAlong(graph, IntStream.range(0, graph.size()).toArray());
    bound = graph.size() <= ExactBound.MOST_CITIES ? ExactBound.of(graph) : NO_BOUND;
  }

  @Override
  public State<Route> newState() {
    return new TourState(graph, alongCurve);
  }

  @Override
  public long bound() {
    return bound;
  }

  @Override
  public Recipe recipe(int worker) {
    if (graph.size() <= ExactBound.MOST_CITIES) {
      return Recipe.of("multistart", "3-opt").with("start", "greedy");
    }
    String strategy = budget.threads() > 1 && graph.size() > 10_000 ? "partition" : "ils";
    return Recipe.of(strategy, "lk").with("start", "greedy").with("order", "sweep");
  }
}
