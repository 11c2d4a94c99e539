package dev.kinbo.setpartition.problem;

import dev.kinbo.api.Context;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Recipe;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.state.State;
import dev.kinbo.setpartition.Selection;
import dev.kinbo.setpartition.SetInstance;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.relax.Lagrangian;
import dev.kinbo.setpartition.relax.LagrangianGreedy;
import dev.kinbo.setpartition.relax.Presolve;
import dev.kinbo.setpartition.relax.PresolvedMatrix;
import dev.kinbo.setpartition.relax.PricedState;
import dev.kinbo.setpartition.relax.VolumeAlgorithm;
import dev.kinbo.setpartition.relax.WeightingWalk;
import dev.kinbo.setpartition.util.Memory;
import dev.kinbo.setpartition.util.WorkMeter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An instance presolved and priced once for all threads. A new state holds a greedy selection on
 * rough prices, so that there is an answer while the good ones are computed.
 */
final class SetSpace implements SearchSpace<Selection> {
  /**
   * The work of presolve and multipliers for each second that is left, up to 100 s: about a fifth
   * of it. More gives better multipliers on a huge instance, and leaves less time to search.
   */
  private static final long PREPARATION_WORK = 150_000_000;

  /** The seconds that count even if fewer are left. With no multipliers, little is feasible. */
  private static final double LEAST_SECONDS = 0.3;

  private final PresolvedMatrix reduction;
  private final WorkMeter preparation;
  private final long constant;
  private final boolean infeasible;
  private final Memory memory;
  private final SetRecipes recipes;
  private final int[] roughStart;
  private @Nullable Lagrangian prices;

  SetSpace(SetInstance instance, Budget budget, Context context) {
    SetMatrix original = instance.matrix();
    double seconds = Math.max(LEAST_SECONDS, Math.min(budget.secondsLeft(), 100));
    preparation = WorkMeter.until(budget::expired).allow((long) (PREPARATION_WORK * seconds));
    Optional<PresolvedMatrix> presolved =
        context.settings().get(SetProblem.PRESOLVE)
            ? new Presolve(original).reduce(preparation)
            : Optional.of(PresolvedMatrix.none(original));
    infeasible = presolved.isEmpty();
    reduction = presolved.orElseGet(() -> PresolvedMatrix.none(original));
    constant = instance.constant();
    memory = context.settings().get(Memory.PARAMETER);
    recipes = new SetRecipes(reduction.matrix(), budget.threads(), seconds);
    Lagrangian rough = Lagrangian.rough(reduction.matrix());
    PricedState state = new PricedState(reduction, () -> rough, constant, memory);
    LagrangianGreedy.build(state, rough);
    if (infeasible) {
      prices = rough;
      WeightingWalk.lessenViolation(state);
    }
    roughStart = state.chosenColumns();
  }

  @Override
  public State<Selection> newState() {
    PricedState state = new PricedState(reduction, this::prices, constant, memory);
    state.moveTo(roughStart);
    return state;
  }

  private synchronized Lagrangian prices() {
    if (prices == null) {
      prices = VolumeAlgorithm.solve(reduction.matrix(), preparation);
    }
    return prices;
  }

  @Override
  public long bound() {
    return infeasible ? INFEASIBLE : constant + reduction.forcedCost() + prices().bound();
  }

  @Override
  public Recipe recipe(int worker) {
    return infeasible ? recipes.of(worker) : recipes.of(worker).with("start", "greedy");
  }
}
