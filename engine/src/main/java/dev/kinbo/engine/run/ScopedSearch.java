package dev.kinbo.engine.run;

import dev.kinbo.api.Extension;
import dev.kinbo.api.Settings;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.search.Explorer;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Operator;
import dev.kinbo.api.search.Scored;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.state.State;
import dev.kinbo.engine.catalog.KeyValueSettings;
import dev.kinbo.engine.thread.Callee;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** What operators see: a scope, under one choice of settings and neighborhoods. */
final class ScopedSearch<X> implements Search<X> {
  private final Scope<X> scope;
  private final Worker<?> worker;
  private final SolveContext<?> solve;
  private final KeyValueSettings settings;
  private final List<String> suggestedNeighborhoods;
  private @Nullable List<Explorer> explorers;

  ScopedSearch(Scope<X> scope, KeyValueSettings settings, List<String> suggestedNeighborhoods) {
    this.scope = scope;
    this.worker = scope.worker;
    this.solve = worker.solve;
    this.settings = settings;
    this.suggestedNeighborhoods = suggestedNeighborhoods;
  }

  @Override
  public List<Explorer> neighborhoods() {
    if (explorers == null) {
      explorers = chosenNeighborhoods().stream().map(this::explorer).toList();
    }
    return explorers;
  }

  List<Neighborhood> chosenNeighborhoods() {
    return scope.operators().neighborhoods(suggestedNeighborhoods);
  }

  /** A search of another state, with the same settings and neighborhoods. */
  ScopedSearch<X> movedTo(Scope<X> other) {
    return new ScopedSearch<>(other, settings, suggestedNeighborhoods);
  }

  Explorer explorer(Neighborhood neighborhood) {
    String name = solve.extensions.originOf(neighborhood) + "'s " + neighborhood;
    Callee callee = solve.extensions.calleeOf(neighborhood);
    Moves own = callee.call(() -> neighborhood.bind(this));
    Moves moves = scope.watch(neighborhood, wrap(neighborhood, own, callee));
    if (FeasibleNeighbors.areHiddenBy(neighborhood, own, scope.state)) {
      moves = new FeasibleNeighbors(moves, scope);
    }
    if (solve.plan.verify()) {
      moves = new VerifiedMoves(name, moves, scope);
    }
    return new CountingExplorer(name, moves, scope, worker.tallies.bind(neighborhood));
  }

  @Override
  public List<String> available(Class<? extends Operator<?>> kind) {
    return scope.operators().available(kind).stream().map(Extension::id).toList();
  }

  @Override
  public <T> T bind(Class<? extends Operator<T>> kind, String id) {
    Operator<T> operator = scope.operators().find(kind, id);
    Callee callee = solve.extensions.calleeOf(operator);
    T own = callee.call(() -> operator.bind(this));
    return wrap(operator, own, callee);
  }

  private <T> T wrap(Operator<T> operator, T tool, Callee callee) {
    boolean builtIn = scope.operators().isBuiltIn(operator);
    return new ToolCalls(worker.tallies, callee, builtIn).wrap(operator, tool);
  }

  @Override
  public Search<X> with(String key, Object value) {
    KeyValueSettings changed = settings.suggesting(Map.of(key, value.toString()));
    return new ScopedSearch<>(scope, changed, suggestedNeighborhoods);
  }

  @Override
  public ScopedSearch<X> withNeighborhoods(String... ids) {
    return new ScopedSearch<>(scope, settings, List.of(ids));
  }

  @Override
  @SuppressWarnings("unchecked") // One state has one solution type.
  public <Y> Search<Y> within(State<Y> part) {
    Scope<Y> inner =
        part.equals(scope.state)
            ? TrialScope.of((Scope<Y>) scope)
            : new Scope<>(worker, part, null);
    return new ScopedSearch<>(inner, settings, suggestedNeighborhoods);
  }

  @Override
  public boolean next() {
    scope.keep();
    if (worker.guests != null) {
      scope.admitGuests();
    }
    worker.endIteration();
    return !worker.stopped() && worker.counter.advance();
  }

  @Override
  public boolean stopped() {
    return worker.stopped() || worker.counter.cutShort();
  }

  @Override
  public long work() {
    return worker.counter.work();
  }

  @Override
  public void addWork(long units) {
    worker.counter.addWork(units);
  }

  @Override
  public void runByWork(long workPerIteration, Runnable strategies) {
    worker.counter.runByWork(workPerIteration, strategies);
  }

  @Override
  public State<X> state() {
    return scope.state;
  }

  @Override
  public RandomGenerator random() {
    return worker.random;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public <E extends Extension> List<E> extensions(Class<E> point) {
    return solve.remarks.extensions(point);
  }

  @Override
  public void warn(String message) {
    solve.remarks.warn(message);
  }

  @Override
  public void note(String message) {
    solve.remarks.note(message);
  }

  @Override
  public Budget budget() {
    return solve.budget;
  }

  @Override
  public double progress() {
    return worker.counter.progress();
  }

  @Override
  public void runFor(long iterations, Runnable strategy) {
    worker.counter.runFor(iterations, strategy);
  }

  @Override
  public void runUntil(double progress, Runnable strategy) {
    worker.counter.runUntil(progress, strategy);
  }

  @Override
  public void keep() {
    scope.keep();
  }

  @Override
  public long bestObjective() {
    return scope.best.feasibleObjective();
  }

  @Override
  public Scored<X> best() {
    return scope.best.fetch();
  }

  @Override
  public boolean loadGuestSolution() {
    return scope.loadGuestSolution();
  }

  @Override
  public long feasibleMet() {
    return scope.best.feasibleMet();
  }

  @Override
  public long bound() {
    return scope.bound();
  }

  @Override
  public void raiseBound(long bound) {
    scope.raiseBound(bound);
  }

  @Override
  public void remember(String key, List<X> solutions) {
    scope.remember(key, solutions);
  }

  @Override
  public List<X> recall(String key) {
    return scope.recall(key);
  }

  @Override
  public int worker() {
    return scope.hasPeers() ? worker.index : 0;
  }

  @Override
  public int workers() {
    return scope.hasPeers() ? solve.budget.threads() : 1;
  }

  @Override
  public Scored<X> share() {
    return scope.share();
  }

  @Override
  public <T> List<T> gather(T value) {
    // A thread on its way out no longer makes the same calls as the others.
    boolean alone = !scope.hasPeers() || worker.stopped();
    return alone ? List.of(value) : solve.rendezvous.gather(worker.index, value);
  }
}
