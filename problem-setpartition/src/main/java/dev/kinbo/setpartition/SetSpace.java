package dev.kinbo.setpartition;

import dev.kinbo.api.Context;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Recipe;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.state.State;
import dev.kinbo.setpartition.relax.Lagrangian;
import dev.kinbo.setpartition.relax.LagrangianGreedy;
import dev.kinbo.setpartition.relax.Presolve;
import dev.kinbo.setpartition.relax.PresolvedMatrix;
import dev.kinbo.setpartition.relax.VolumeAlgorithm;
import dev.kinbo.setpartition.relax.WeightingWalks;
import dev.kinbo.setpartition.util.SearchLimits;
import dev.kinbo.setpartition.util.WorkMeter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An instance presolved and priced once for all threads, and the designs that search it. */
final class SetSpace implements SearchSpace<Selection> {
  /**
   * The work of presolve and multipliers for each 10 s of the budget, up to 100 s: about two
   * seconds. More gives better multipliers on a huge instance, and leaves less time to search.
   */
  private static final long PREPARATION_WORK = 1_500_000_000;

  private final PresolvedMatrix reduction;
  private final Lagrangian prices;
  private final long constant;
  private final boolean infeasible;
  private final SetState.Memory memory;
  private final int threads;
  private int @Nullable [] start;

  SetSpace(SetInstance instance, Budget budget, Context context) {
    SetMatrix original = instance.matrix();
    WorkMeter meter = WorkMeter.until(budget::expired).limitedTo(preparationWork(budget));
    Optional<PresolvedMatrix> presolved =
        context.settings().get(SetProblem.PRESOLVE)
            ? new Presolve(original).reduce(meter)
            : Optional.of(PresolvedMatrix.none(original));
    infeasible = presolved.isEmpty();
    reduction = presolved.orElseGet(() -> PresolvedMatrix.none(original));
    prices = VolumeAlgorithm.solve(reduction.matrix(), infeasible ? meter.limitedTo(0) : meter);
    constant = instance.constant();
    memory = context.settings().get(SetProblem.MEMORY);
    threads = budget.threads();
  }

  private static long preparationWork(Budget budget) {
    return (long) (PREPARATION_WORK * Math.min(budget.plannedSeconds(), 100) / 10);
  }

  @Override
  public State<Selection> newState() {
    SetState state = new SetState(reduction, prices, constant, memory);
    state.moveTo(start());
    return state;
  }

  /** Built when the first thread asks, and shared by all. */
  private synchronized int[] start() {
    if (start == null) {
      SetState state = new SetState(reduction, prices, constant, memory);
      LagrangianGreedy.build(state);
      if (infeasible) {
        WeightingWalks.lessenViolation(state);
      }
      start = state.chosenColumns();
    }
    return start;
  }

  @Override
  public long bound() {
    return infeasible ? INFEASIBLE : constant + reduction.forcedCost() + prices.bound();
  }

  @Override
  public Recipe recipe(int worker) {
    return Recipe.of("portfolio", "1-flip", "add-eject", "2-flip", "4-flip")
        .with("designs", designs(worker))
        .with("lns.exact-repairs", true)
        .with("lns.accept", "better");
  }

  private String designs(int worker) {
    String weighting = WeightingWalks.suits(reduction.matrix()) ? "row-weighting" : "weighting";
    if (worker == 0 && reduction.matrix().rows() <= SearchLimits.MOST_TREE_ROWS) {
      return threads > 1
          ? "branch-and-bound:3,lns:2"
          : "branch-and-bound:1," + weighting + ":2,lns:1";
    }
    return worker % 2 == 1 || threads == 1 ? weighting + ":3,lns:1" : weighting + ":1,lns:1";
  }
}
