package dev.kinbo.engine.strategy.accept;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Acceptance;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.state.State;
import java.util.Arrays;

/** Accepts a cost that is no worse than now, or than some steps ago (Burke and Bykov, 2017). */
public final class LateHistory extends Acceptance {
  private static final Parameter<Integer> LAG =
      Parameter.integer("lag", 500, 1, 1 << 20, "How many steps back it looks");

  /** After this many laps of the history with no change, it is refilled to let the search climb. */
  private static final int IDLE_LAPS = 4;

  public LateHistory() {
    super("late-acceptance", "Accepts what beats the cost of some steps ago", State.class, LAG);
  }

  @Override
  public Rule bind(Search<?> search) {
    return new History(search.settings().get(LAG));
  }

  private static final class History implements Rule {
    /** Costs are counted from that at the start of the run. */
    private final long[] costs;

    private final TypicalRise typical = new TypicalRise();
    private long cost;
    private int slot;
    private int idle;

    History(int lag) {
      costs = new long[lag];
    }

    @Override
    public long greatestRise() {
      return Math.max(0, costs[slot] - cost);
    }

    @Override
    public void record(long rise, boolean accepted) {
      typical.record(rise);
      cost += accepted ? rise : 0;
      idle = accepted && rise != 0 ? 0 : idle + 1;
      costs[slot] = cost;
      slot = (slot + 1) % costs.length;
      if (idle == IDLE_LAPS * costs.length) {
        Arrays.fill(costs, cost + (long) (2 * typical.value()));
        idle = 0;
      }
    }
  }
}
