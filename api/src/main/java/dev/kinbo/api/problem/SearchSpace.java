package dev.kinbo.api.problem;

import dev.kinbo.api.state.State;

/** One way of searching one instance, with what was precomputed for it. Shared by threads. */
public interface SearchSpace<X> {
  /** The bound that says nothing. */
  long NO_BOUND = Long.MIN_VALUE;

  /** The bound that says that there is provably no feasible solution. */
  long INFEASIBLE = Long.MAX_VALUE;

  /** A state for the calling thread, holding some solution that was cheap to make. */
  State<X> newState();

  /** How thread number {@code worker}, from 0, searches unless the user says otherwise. */
  default Recipe recipe(int worker) {
    return Recipe.of("auto");
  }

  /** No feasible state has a lower {@link State#objective}. The solve ends on reaching it. */
  default long bound() {
    return NO_BOUND;
  }

  /** At the bound, the solve goes on until {@link State#tieBreak} stands for so many iterations. */
  default long patienceAtBound() {
    return 0;
  }
}
