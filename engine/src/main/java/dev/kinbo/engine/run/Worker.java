package dev.kinbo.engine.run;

import dev.kinbo.api.Extension;
import dev.kinbo.api.problem.Recipe;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Operator;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import dev.kinbo.engine.catalog.KeyValueSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One thread of a solve: it makes a state, builds a first solution and runs a strategy. */
final class Worker<X> {
  final SolveContext<X> solve;
  final int index;
  final RandomGenerator random;
  final IterationCounter counter;
  private final Map<String, Tally> tallies = Collections.synchronizedMap(new LinkedHashMap<>());
  private volatile boolean stopped;

  /**
   * A plain copy of {@code stopped}, for scans: a volatile read would make their loops reload every
   * field for every move. Seeing it late costs only the rest of one scan.
   */
  boolean stopHint;

  private volatile String strategy = "";
  private volatile long costScale = 1;

  Worker(SolveContext<X> solve, int index, RandomGenerator random) {
    this.solve = solve;
    this.index = index;
    this.random = random;
    this.counter = new IterationCounter(solve.budget);
  }

  void search(SearchSpace<X> space, @Nullable X initial) {
    Recipe recipe = space.recipe(index);
    strategy = solve.plan.strategy().orElse(recipe.strategy());
    State<X> state = space.newState();
    costScale = state.costScale();
    validateSettings(state);
    if (initial != null) {
      state.load(initial);
    }
    MainScope<X> scope = new MainScope<>(this, state);
    KeyValueSettings settings = solve.remarks.settings().suggesting(recipe.settings());
    Search<X> search = new ScopedSearch<>(scope, settings, recipe.neighborhoods());
    String start = settings.get(KeyValueSettings.START);
    if (initial == null && !start.isEmpty()) {
      // The state's own solution is the answer only if time runs out before the start is built.
      scope.best.makeStandIn();
    }
    try {
      scope.publish();
      search.neighborhoods(); // Unknown ids are refused, even if the strategy would not look.
      Runnable run = search.bind(Strategy.class, strategy);
      Runnable construction = start.isEmpty() ? () -> {} : search.bind(Construction.class, start);
      scope.raiseBound(space.bound());
      if (initial == null && !stopped) {
        construction.run();
        scope.keep();
        scope.publish();
      }
      if (!stopped) {
        counter.begin(solve.clock.seconds());
        run.run();
        scope.keep();
      }
    } catch (RuntimeException | Error failure) {
      salvage(scope, failure);
      throw failure;
    }
    scope.publish();
  }

  /** The state may be broken, but the check lets its best solution through only if it is sound. */
  private static void salvage(MainScope<?> scope, Throwable failure) {
    try {
      scope.publish();
    } catch (RuntimeException | OutOfMemoryError lost) {
      if (!lost.equals(failure)) {
        failure.addSuppressed(lost);
      }
    }
  }

  private void validateSettings(State<X> state) {
    List<Extension> relevant = new ArrayList<>(solve.extensions.formats(solve.task.problem()));
    relevant.add(solve.task.problem());
    for (Extension extension : solve.extensions.all()) {
      if (extension instanceof Operator<?> && extension.subject().isInstance(state)) {
        relevant.add(extension);
      }
    }
    solve.remarks.settings().validate(relevant);
  }

  boolean hasSearched() {
    return counter.iterations() > 0
        || tallies().values().stream().anyMatch(tally -> tally.moves > 0);
  }

  boolean stopped() {
    return stopped;
  }

  void stop() {
    stopHint = true;
    stopped = true;
  }

  long costScale() {
    return costScale;
  }

  String strategy() {
    return strategy;
  }

  Tally tally(String neighborhood) {
    return tallies.computeIfAbsent(neighborhood, unused -> new Tally());
  }

  Map<String, Tally> tallies() {
    synchronized (tallies) {
      return new LinkedHashMap<>(tallies);
    }
  }
}
