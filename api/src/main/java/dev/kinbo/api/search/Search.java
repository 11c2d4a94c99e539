package dev.kinbo.api.search;

import dev.kinbo.api.Context;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.state.State;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * All that an operator is given: one thread's view of a solve. Only that thread may use it.
 *
 * <p>Under an iteration budget a solve repeats exactly, on any number of threads, as long as its
 * operators draw on {@link #random} and {@link #progress} and never on a clock.
 *
 * @param <X> the problem's solutions
 */
public interface Search<X> extends Context {
  State<X> state();

  /** The state, as the class or capability that the operator declared. */
  default <S> S state(Class<S> type) {
    return type.cast(state());
  }

  RandomGenerator random();

  // Other operators

  /** The chosen neighborhoods, small before large. */
  List<Explorer> neighborhoods();

  /** The most anchors that a chosen neighborhood has, at least 1, as a measure of the instance. */
  default int mostAnchors() {
    return Math.max(1, neighborhoods().stream().mapToInt(Explorer::anchors).max().orElse(1));
  }

  /**
   * The ids of the operators of a kind that fit the state, those written for it first. Guests,
   * which come from other jars than the problem, the state and the engine, get turns of their own
   * and are listed only where a strategy would otherwise have none. {@link #bind} finds them by id.
   */
  List<String> available(Class<? extends Operator<?>> kind);

  /** Binds the operator of a kind with this id. The id "" means the first one available. */
  <T> T bind(Class<? extends Operator<T>> kind, String id);

  /** This search with a parameter set as a recipe would: the user's own setting still wins. */
  Search<X> with(String key, Object value);

  /** This search with other neighborhoods, unless the user chose them. */
  Search<X> withNeighborhoods(String... ids);

  /**
   * A search of a subproblem's state, which shares this one's budget, settings and statistics. It
   * has a best solution of its own, and no other thread to share it with. Given this search's own
   * state, it is a trial: what it finds also counts here.
   */
  <Y> Search<Y> within(State<Y> part);

  // The budget

  Budget budget();

  /** Keeps the state if it is the best yet, then starts an iteration if the budget allows one. */
  boolean next();

  /** Whether the solve is over. Cheap enough to ask in any loop that could run long. */
  boolean stopped();

  /** The share of the budget used, from 0 to 1: of the iterations if limited, else of the time. */
  double progress();

  /** Runs a strategy that sees a budget of only so many more iterations. */
  void runFor(long iterations, Runnable strategy);

  /** Runs a strategy that sees its budget end when {@link #progress} reaches a value. */
  void runUntil(double progress, Runnable strategy);

  /**
   * The work that this thread has done: one unit for each move evaluated, and what {@link #addWork}
   * was told. Unlike time, it is the same in every run with one seed.
   */
  long work();

  /** Counts work that no offered move shows, in units of about one cheap evaluation. */
  void addWork(long units);

  /**
   * Runs strategies whose iterations differ in size, on equal terms. Inside, an iteration is so
   * much {@link #work}, and {@link #stopped} also holds once the slice given by {@link #runFor} or
   * {@link #runUntil} has ended, so that no long descent overruns its turn.
   */
  void runByWork(long workPerIteration, Runnable strategies);

  // The best so far

  /** Keeps the state if it is the best yet. {@link #next} and {@link Explorer#apply} do so too. */
  void keep();

  /** The objective of this thread's best feasible solution, or {@link Long#MAX_VALUE}. */
  long bestObjective();

  /** This thread's best solution. Fetching it may cost a copy. */
  Scored<X> best();

  /**
   * Moves the state to this thread's best solution if a guest has found it since the last call, and
   * says whether it did. Guests work on states of their own during {@link #next}, so a strategy
   * calls this where it can go on from another solution, with no mark open. It is cheap.
   */
  boolean loadGuestSolution();

  /** How many feasible solutions this thread has met, as states or as noted neighbors. */
  long feasibleMet();

  /** The greatest lower bound on the objective that this thread knows of. */
  long bound();

  /** Reports a proven bound, as {@link dev.kinbo.api.problem.SearchSpace#bound} does. */
  void raiseBound(long bound);

  // A later solve

  /**
   * Keeps solutions besides the best, such as this thread's share of a population, for a solve that
   * resumes this one. They replace what this thread kept under the key, which should start with the
   * strategy's id. Only the list is copied. In a subproblem it does nothing.
   */
  void remember(String key, List<X> solutions);

  /**
   * Takes what this thread remembered under a key in the solve that this one resumes. If the number
   * of threads has changed, the solutions of all are dealt out evenly. A second call gets none.
   */
  List<X> recall(String key);

  // Other threads

  /** This thread's number, from 0 to {@code workers() - 1}. */
  int worker();

  /** How many threads take part in {@link #share} and {@link #gather}. */
  int workers();

  /**
   * Exchanges best solutions and bounds with the other threads, and returns the best of all, which
   * becomes this thread's best too. The state is left alone. Under an iteration budget it waits for
   * the others to call it, so call it at points set by work done; otherwise it never waits.
   */
  Scored<X> share();

  /**
   * Waits until every thread that is still searching has called this with an immutable value, and
   * returns the values in the threads' order. Only for threads that run the same strategy. A thread
   * that has {@link #stopped} gets only its own value.
   */
  <T> List<T> gather(T value);
}
