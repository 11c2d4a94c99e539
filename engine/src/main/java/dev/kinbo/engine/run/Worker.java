package dev.kinbo.engine.run;

import dev.kinbo.api.Extension;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.Recipe;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Operator;
import dev.kinbo.api.search.Scored;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import dev.kinbo.engine.catalog.Contributions;
import dev.kinbo.engine.catalog.KeyValueSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One thread of a solve: it makes a state, builds a first solution and runs a strategy. */
class Worker<X> {
  final SolveContext<X> solve;
  final int index;
  final RandomGenerator random;
  final IterationCounter counter;
  final OperatorTallies tallies;

  /** Null if there are none. Other threads see it once {@link #hasBegun} holds. */
  @Nullable Guests<X> guests;

  /** How often a subproblem's best has improved. Others read it unsynchronized, as a hint. */
  long partsImproved;

  /** When it was given the search space. */
  double startedAt;

  private final long stallIterations;
  private volatile boolean begun;
  private volatile boolean opened;
  private volatile boolean stalled;
  private volatile List<Operator<?>> fitting = List.of();
  private volatile boolean stopped;

  /**
   * A plain copy of {@code stopped}, for scans: a volatile read would make their loops reload every
   * field for every move. Seeing it late costs only the rest of one scan.
   */
  boolean stopHint;

  /** Whether this thread should let one that is queued for a core have its turn. */
  private volatile boolean turnOver;

  /** How often it has shown life in other ways than by counted work. Read as a hint. */
  private long otherSignsOfLife;

  volatile String strategy = "";
  private volatile long costScale = 1;

  Worker(SolveContext<X> solve, int index, RandomGenerator random) {
    this.solve = solve;
    this.index = index;
    this.random = random;
    this.counter = new IterationCounter(solve.budget);
    tallies = new OperatorTallies(counter);
    stallIterations = solve.plan.stallIterations();
  }

  void search(SearchSpace<X> space) {
    startedAt = solve.clock.seconds();
    showLife();
    Recipe recipe = Recipes.of(solve, space, index);
    strategy = solve.plan.strategy().orElse(recipe.strategy());
    State<X> state = space.newState();
    costScale = state.costScale();
    validateSettings(state);
    noteReplacements(state);
    X initial = solve.start.solution();
    if (initial != null && !tryToLoad(state, initial)) {
      state = space.newState();
      initial = null;
    }
    MainScope<X> scope = new MainScope<>(this, state);
    scope.waitAtBound(space.patienceAtBound());
    KeyValueSettings settings = solve.remarks.settings().suggesting(recipe.settings());
    fitting = scope.operators().all();
    ScopedSearch<X> search = new ScopedSearch<>(scope, settings, recipe.neighborhoods());
    String start = settings.get(KeyValueSettings.START);
    if (initial == null && !start.isEmpty()) {
      // The state's own solution is the answer only if time runs out before the start is built.
      scope.best.makeStandIn();
    }
    try {
      scope.publish();
      scope.operators().validateRemovals(recipe.neighborhoods());
      scope.operators().find(Strategy.class, strategy);
      Runnable construction = start.isEmpty() ? () -> {} : search.bind(Construction.class, start);
      if (initial == null && !stopped) {
        construction.run();
        scope.keep();
        scope.publish();
        recipe.opening().filter(id -> opens()).ifPresent(id -> open(search, id, scope));
      }
      // What follows may need costly preparation.
      search.neighborhoods(); // Bad settings are refused, even if the strategy would not look.
      Runnable run = search.bind(Strategy.class, strategy);
      scope.raiseBound(space.bound());
      tallies.endIteration();
      guests = scope.reachedGoal() ? null : Guests.of(this, space, scope, search);
      begun = true;
      if (!stopped) {
        counter.begin(solve.clock.seconds());
        run.run();
        scope.keep();
      }
      if (guests != null) {
        guests.giveLastTurns();
      }
    } catch (RuntimeException | Error failure) {
      salvage(scope, failure);
      if (failure instanceof CheckFailure) {
        state.recomputeCost(); // A state that knows the cause better throws here.
      }
      throw failure;
    } finally {
      if (guests != null) {
        guests.close();
      }
    }
    scope.publish();
  }

  /** A user who chooses the strategy or the neighborhoods gets those alone. */
  private boolean opens() {
    return index == 0
        && !solve.plan.repeatable()
        && solve.plan.strategy().isEmpty()
        && solve.plan.neighborhoods().exact().isEmpty()
        && solve.plan.neighborhoods().removed().isEmpty();
  }

  private void open(ScopedSearch<X> search, String neighborhood, MainScope<X> scope) {
    search.withNeighborhoods(neighborhood).bind(Strategy.class, "descent").run();
    scope.keep();
    scope.publish();
    opened = true;
  }

  /** A state need not hold every infeasible solution, such as one that lacks an element. */
  private boolean tryToLoad(State<X> state, X initial) {
    try {
      state.load(initial);
      solve.incumbent.check(Scored.of(state));
      return true;
    } catch (RuntimeException unfit) {
      if (solve.task.check(initial).feasible()) {
        throw unfit;
      }
      solve.remarks.warn(
          "The %s cannot complete the starting solution, so the search starts afresh."
              .formatted(solve.task.problem()));
      return false;
    }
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

  void validateSettings(State<X> state) {
    List<Extension> relevant = new ArrayList<>(solve.extensions.formats(solve.task.problem()));
    relevant.add(solve.task.problem());
    relevant.addAll(Contributions.openTo(solve.task.problem(), solve.extensions.all()));
    for (Extension extension : solve.extensions.all()) {
      if (extension instanceof Operator<?> && extension.subject().isInstance(state)) {
        relevant.add(extension);
      }
    }
    solve.remarks.settings().validate(relevant);
  }

  /** A jar that changes what one of Kinbo's ids stands for must not do so unseen. */
  private void noteReplacements(State<X> state) {
    for (Extension user : solve.extensions.replacements(each -> bearsOn(each, state))) {
      solve.remarks.note("the " + solve.describe(user) + " replaces Kinbo's own");
    }
  }

  private boolean bearsOn(Extension extension, State<X> state) {
    if (extension instanceof Problem<?, ?>) {
      return extension.id().equals(solve.task.problem().id());
    }
    return extension instanceof Operator<?>
        ? extension.subject().isInstance(state)
        : Contributions.isMeantFor(solve.task.problem(), extension);
  }

  /** Stops this thread if it has used its iterations, or too many since it last improved. */
  void endIteration() {
    tallies.endIteration();
    if (turnOver) {
      solve.cores.leave();
      solve.cores.enter();
      turnOver = false;
    }
    if (counter.exhausted()) {
      stop();
    } else if (counter.sinceImprovement() >= stallIterations) {
      stalled = true;
      stop();
    }
  }

  void noteImprovement(double gain) {
    counter.noteImprovement();
    tallies.credit(gain * (double) costScale);
  }

  /** What guests and strategy are compared by: work if the solve must repeat, or else seconds. */
  double effort() {
    return solve.plan.repeatable()
        ? (double) (counter.work() + counter.iterations())
        : solve.clock.seconds();
  }

  void showLife() {
    otherSignsOfLife++;
  }

  /** A count that rises while the thread makes headway. Called from the caller's thread. */
  long signsOfLife() {
    return counter.iterations() + counter.work() + otherSignsOfLife + (begun ? 1 : 0);
  }

  /** Says that time has passed, or has run out. Called from the caller's thread. */
  void tick() {
    turnOver = solve.cores.isCrowded();
    if (begun && guests != null) {
      guests.tick();
      if (solve.budget.expired()) {
        guests.interrupt();
      }
    }
  }

  boolean hasBegun() {
    return begun;
  }

  boolean hasStalled() {
    return stalled;
  }

  /** Whether it has done more than build a start: an opening, or a whole iteration. */
  boolean hasTakenFirstStep() {
    return opened || counter.iterations() > 1;
  }

  boolean hasSearched() {
    return counter.iterations() > 0
        || (begun
            && tallies.all().entrySet().stream()
                .anyMatch(
                    each -> each.getKey() instanceof Neighborhood && each.getValue().uses > 0));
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

  /** Every operator that fits the state, used or not, of the kinds that are shown. */
  List<Operator<?>> fitting() {
    return fitting;
  }
}
