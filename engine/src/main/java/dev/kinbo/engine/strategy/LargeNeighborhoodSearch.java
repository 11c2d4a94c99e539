package dev.kinbo.engine.strategy;

import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Destroy;
import dev.kinbo.api.search.Operator;
import dev.kinbo.api.search.Repair;
import dev.kinbo.api.search.Scored;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * Large neighborhood search (Shaw, 1998): destroy part of the solution and repair it. Pairs of a
 * destroy and a repair are drawn by their recent success (Ropke and Pisinger, 2006), and each pair
 * learns how much it can free. When nothing has helped for a while, a larger step is taken whatever
 * it costs.
 */
public final class LargeNeighborhoodSearch extends Strategy {
  private static final Parameter<String> DESTROYS =
      Parameter.text("destroys", "all", "The destroy steps to choose among, parted by commas");
  private static final Parameter<String> REPAIRS =
      Parameter.text("repairs", "all", "The repair steps to choose among, parted by commas");
  private static final Parameter<Integer> PATIENCE =
      Parameter.integer(
          "lns-patience",
          50,
          1,
          Integer.MAX_VALUE,
          "Steps in vain before a worse solution is taken");

  public LargeNeighborhoodSearch() {
    super(
        "lns",
        "Destroys part of the solution and repairs it",
        State.class,
        DESTROYS,
        REPAIRS,
        PATIENCE);
  }

  @Override
  public Runnable bind(Search<?> search) {
    List<DoubleConsumer> destroys = bindAll(search, Destroy.class, DESTROYS);
    List<Repair.Tool> repairs = bindAll(search, Repair.class, REPAIRS);
    List<Pair> pairs = new ArrayList<>();
    destroys.forEach(destroy -> repairs.forEach(repair -> pairs.add(new Pair(destroy, repair))));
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

  /** A destroy and a repair, with what has been learned about them. */
  private static final class Pair {
    private static final double LEAST_WEIGHT = 0.02;
    private static final double REACTION = 0.1;

    /** The share freed settles where two repairs in three finish: 1.05² × 0.9 ≈ 1. */
    private static final double GROWTH = 1.05;

    private static final double SHRINKAGE = 0.9;

    final DoubleConsumer destroy;
    final Repair.Tool repair;
    double share = 0.3;
    double successRate = 0.2;

    /** Compounds until the first repair that finishes, since the first share is a guess. */
    double shrinkage = SHRINKAGE;

    boolean calibrated;

    Pair(DoubleConsumer destroy, Repair.Tool repair) {
      this.destroy = destroy;
      this.repair = repair;
    }

    double weight() {
      return LEAST_WEIGHT + successRate;
    }

    void learn(boolean finished, boolean improved) {
      share = Math.max(1e-6, Math.min(1, share * (finished ? GROWTH : shrinkage)));
      calibrated |= finished;
      shrinkage = calibrated ? SHRINKAGE : shrinkage * SHRINKAGE;
      successRate += REACTION * ((improved ? 1 : 0) - successRate);
    }
  }

  private static final class Run<X> implements Runnable {
    private final Search<X> search;
    private final State<X> state;
    private final List<Pair> pairs;
    private final int patience;
    private long stepsInVain;

    Run(Search<X> search, List<Pair> pairs) {
      this.search = search;
      this.pairs = pairs;
      state = search.state();
      patience = search.settings().get(PATIENCE);
    }

    @Override
    public void run() {
      while (search.next()) {
        if (stepsInVain < patience) {
          improve(drawPair());
        } else {
          escape(drawPair());
        }
      }
    }

    private Pair drawPair() {
      double ticket = search.random().nextDouble(pairs.stream().mapToDouble(Pair::weight).sum());
      for (Pair pair : pairs) {
        ticket -= pair.weight();
        if (ticket < 0) {
          return pair;
        }
      }
      return pairs.get(0);
    }

    private void improve(Pair pair) {
      long violation = state.violation();
      long objective = state.objective();
      state.mark();
      pair.destroy.accept(pair.share);
      boolean finished = pair.repair.complete(violation == 0 ? objective : Long.MAX_VALUE);
      boolean improved =
          Scored.compare(state.violation(), state.objective(), violation, objective) < 0;
      settle(improved);
      pair.learn(finished, improved);
      stepsInVain = improved ? 0 : stepsInVain + 1;
    }

    /** Frees more than the repair can master, so that it comes back with something else. */
    private void escape(Pair pair) {
      if (search.random().nextBoolean()) {
        state.load(search.best().solution());
      }
      long violation = state.violation();
      long objective = state.objective();
      state.mark();
      pair.destroy.accept(Math.min(1, pair.share * search.random().nextDouble(1, 2)));
      pair.repair.complete(Long.MAX_VALUE);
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
