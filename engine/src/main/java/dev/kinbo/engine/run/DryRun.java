package dev.kinbo.engine.run;

import dev.kinbo.api.Extension;
import dev.kinbo.api.InputException;
import dev.kinbo.api.problem.Recipe;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import dev.kinbo.engine.info.Preview;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Makes a state and binds every strategy to it, but runs none. */
public final class DryRun {
  private DryRun() {}

  public static <X> Preview of(SolveContext<X> solve) {
    SearchSpace<X> space = solve.task.searchSpace(solve.budget, solve.remarks);
    List<Recipe> recipes =
        IntStream.range(0, solve.plan.threads())
            .mapToObj(worker -> Recipes.of(solve, space, worker))
            .toList();
    State<X> state = space.newState();
    Worker<X> worker = new Worker<>(solve, 0, new SplittableRandom(solve.plan.seed()));
    worker.validateSettings(state);
    Search<X> search =
        new ScopedSearch<>(
            new MainScope<>(worker, state),
            solve.remarks.settings().suggesting(recipes.get(0).settings()),
            recipes.get(0).neighborhoods());
    List<String> runnable = new ArrayList<>();
    Map<String, String> obstacles = new LinkedHashMap<>();
    List<String> fitting =
        solve.extensions.operators(Strategy.class, state).stream()
            .map(Extension::id)
            .distinct()
            .toList();
    for (String id : fitting) {
      try {
        search.bind(Strategy.class, id);
        runnable.add(id);
      } catch (InputException refusal) {
        obstacles.put(id, String.valueOf(refusal.getMessage()));
      } catch (RuntimeException | LinkageError thrown) {
        obstacles.put(id, "It threw " + thrown);
      }
    }
    solve
        .extensions
        .ofKind(Strategy.class)
        .filter(strategy -> !fitting.contains(strategy.id()))
        .forEach(
            strategy ->
                obstacles.putIfAbsent(
                    strategy.id(),
                    "It needs a state of the type " + strategy.subject().getSimpleName() + "."));
    return new Preview(recipes, runnable, obstacles);
  }
}
