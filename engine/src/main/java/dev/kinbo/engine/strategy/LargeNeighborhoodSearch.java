package dev.kinbo.engine.strategy;

import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Acceptance;
import dev.kinbo.api.search.AdaptiveChoice;
import dev.kinbo.api.search.Destroy;
import dev.kinbo.api.search.Operator;
import dev.kinbo.api.search.PenaltyControl;
import dev.kinbo.api.search.Repair;
import dev.kinbo.api.search.Scored;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.Penalized;
import dev.kinbo.api.state.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * Large neighborhood search (Shaw, 1998): destroy part of the solution, repair it, and ask the
 * acceptance rule. Pairs of a destroy and a repair get work by their recent success, and each
 * learns how much to free. Each repair is an iteration.
 */
public final class LargeNeighborhoodSearch extends Strategy {
  private static final Parameter<String> DESTROYS =
      Parameter.text("destroys", "all", "The destroy steps to choose among, parted by commas");
  private static final Parameter<String> REPAIRS =
      Parameter.text("repairs", "all", "The repair steps to choose among, parted by commas");
  private static final Parameter<String> ACCEPT =
      Parameter.text("accept", "annealing", "The acceptance rule");
  private static final Parameter<Boolean> EXACT =
      Parameter.flag(
          "exact-repairs",
          false,
          "The repairs search until their effort runs out; if false, this is learned from their answers");
  private static final Parameter<Integer> PATIENCE =
      Parameter.integer(
          "lns-patience",
          50,
          1,
          Integer.MAX_VALUE,
          "Exact repairs in vain before a worse solution is taken");

  private static final Parameter<String> DIVIDE =
      Parameter.text(
          "divide-by",
          "",
          "The decomposition by which threads share one solution; if empty, each has its own");

  /** The work counted for a step besides what its operators report, which may be nothing. */
  private static final int WORK_PER_STEP = 100;

  /** Nearly all, since a greedy repair mends a violation that has spread only at great cost. */
  private static final double FEASIBLE_SHARE = 0.999;

  /**
   * A period of the penalty control has a step for so many anchors, as a step mends only one place.
   */
  private static final int ANCHORS_PER_PERIOD_STEP = 20;

  /** The steps by which a pair is judged. Exact repairs are few, and greedy ones seldom succeed. */
  private static final int EXACT_MEMORY = 10;

  private static final int GREEDY_MEMORY = 1000;

  public LargeNeighborhoodSearch() {
    super(
        "lns",
        "Destroys part of the solution and repairs it",
        State.class,
        DESTROYS,
        REPAIRS,
        ACCEPT,
        EXACT,
        PATIENCE,
        DIVIDE,
        Exchanges.COUNT);
  }

  @Override
  public Runnable bind(Search<?> search) {
    List<DoubleConsumer> destroys = bindAll(search, Destroy.class, DESTROYS);
    List<Repair.Tool> repairs = bindAll(search, Repair.class, REPAIRS);
    List<Pair> pairs = new ArrayList<>();
    for (DoubleConsumer destroy : destroys) {
      for (Repair.Tool repair : repairs) {
        pairs.add(new Pair(destroy, repair, new DestroySize(search.settings().get(EXACT))));
      }
    }
    return new Run<>(search, pairs);
  }

  private static <T> List<T> bindAll(
      Search<?> search, Class<? extends Operator<T>> kind, Parameter<String> choice) {
    String chosen = search.settings().get(choice);
    List<String> ids =
        chosen.equals("all") ? search.available(kind) : Arrays.asList(chosen.split(",", -1));
    if (ids.isEmpty()) {
      throw new InputException(
          "lns needs destroy and repair steps, and this problem has no %s. Try --strategy ils."
              .formatted(choice.name()));
    }
    return ids.stream().map(id -> search.bind(kind, id.strip())).toList();
  }

  private record Pair(DoubleConsumer destroy, Repair.Tool repair, DestroySize size) {}

  private static final class Run<X> implements Runnable {
    private final Search<X> search;
    private final State<X> state;
    private final List<Pair> pairs;
    private final AdaptiveChoice choice;
    private final PenaltyControl penalties;
    private final int patience;
    private Acceptance.Rule rule;
    private long stepsInVain;

    Run(Search<X> search, List<Pair> pairs) {
      this.search = search;
      this.pairs = pairs;
      state = search.state();
      choice =
          new AdaptiveChoice(
              pairs.size(), search.settings().get(EXACT) ? EXACT_MEMORY : GREEDY_MEMORY);
      penalties =
          new PenaltyControl(
              search, 1 + search.mostAnchors() / ANCHORS_PER_PERIOD_STEP, FEASIBLE_SHARE);
      patience = search.settings().get(PATIENCE);
      rule = newRule();
    }

    private Acceptance.Rule newRule() {
      return search.bind(Acceptance.class, search.settings().get(ACCEPT));
    }

    @Override
    public void run() {
      rule = newRule();
      Exchanges exchanges = new Exchanges(search);
      DividedWork<X> divided =
          DividedWork.begin(search, search.settings().get(DIVIDE)).orElse(null);
      while (search.next()) {
        if (divided != null && divided.isDivided()) {
          divided.joinIfDue();
        } else {
          exchanges.takeIfDue();
        }
        int index = choice.next();
        Pair pair = pairs.get(index);
        long workBefore = search.work();
        boolean improved = pair.size().repairIsExact() ? exactStep(pair) : greedyStep(pair);
        search.addWork(WORK_PER_STEP);
        choice.record(index, improved ? 1 : 0, search.work() - workBefore);
      }
      if (divided != null) {
        divided.end();
      }
    }

    /** A greedy repair gives whatever comes, so the cost, penalties included, decides. */
    private boolean greedyStep(Pair pair) {
      long cost = state.cost();
      long violation = state.violation();
      long greatestRise = rule.greatestRise();
      // With no cutoff at first, an exact repair shows itself by never making things worse.
      long cutoff =
          violation == 0 && pair.size().isCalibrated()
              ? state.objective() + greatestRise / state.costScale() + 1
              : Long.MAX_VALUE;
      state.mark();
      pair.destroy().accept(pair.size().draw(search.random()));
      boolean finished = pair.repair().complete(cutoff);
      long rise = state.cost() - cost;
      // Only a penalized state's cost is sure to show what a repair left undone.
      boolean comparable =
          state.violation() == violation || (finished && state instanceof Penalized);
      boolean accepted =
          comparable
              ? rise <= greatestRise && state.objective() < cutoff
              : state.violation() < violation;
      if (comparable) {
        rule.record(rise, accepted);
      }
      search.keep();
      pair.size().afterGreedyRepair(finished, comparable ? rise : state.violation() - violation);
      settle(accepted);
      penalties.step();
      return accepted && rise < 0;
    }

    /** An exact repair seeks only what the rule would accept, and may come back with nothing. */
    private boolean exactStep(Pair pair) {
      if (stepsInVain >= patience) {
        escape(pair);
        return false;
      }
      long violation = state.violation();
      long objective = state.objective();
      long cutoff = objective + rule.greatestRise();
      state.mark();
      pair.destroy().accept(pair.size().share());
      boolean finished = pair.repair().complete(violation == 0 ? cutoff : Long.MAX_VALUE);
      boolean improved =
          Scored.compare(state.violation(), state.objective(), violation, objective) < 0;
      boolean accepted =
          Scored.compare(state.violation(), state.objective(), violation, cutoff) < 0;
      if (state.violation() == violation) {
        rule.record(state.objective() - objective, accepted);
      }
      settle(accepted);
      pair.size().afterExactRepair(finished);
      stepsInVain = improved ? 0 : stepsInVain + 1;
      return improved;
    }

    /** Frees more than the repair can finish, so that it comes back with something else. */
    private void escape(Pair pair) {
      if (search.random().nextBoolean()) {
        state.load(search.best().solution());
      }
      long violation = state.violation();
      long objective = state.objective();
      state.mark();
      pair.destroy().accept(Math.min(1, pair.size().share() * search.random().nextDouble(1, 2)));
      pair.repair().complete(Long.MAX_VALUE);
      boolean moved = state.violation() <= violation && state.objective() != objective;
      settle(moved);
      // After a failure, some ordinary steps come before the next attempt.
      stepsInVain = moved ? 0 : patience - 2;
    }

    private void settle(boolean accepted) {
      if (accepted) {
        state.commit();
      } else {
        state.rollback();
      }
    }
  }
}
