package dev.kinbo.testkit;

import dev.kinbo.api.Context;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.SimpleMoves;
import dev.kinbo.api.state.Journal;
import dev.kinbo.api.state.State;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** Splits coins into two heaps of nearly equal value, with a bug planted on request. */
final class Coins extends Problem<long[], Long> {
  enum Bug {
    NONE,
    RARE_WRONG_DELTA,
    NO_MOVES,
    COMMIT_FORGETS_OUTER_MARK,
    JSON_LOSES_A_COIN,
    LOAD_KEEPS_OLD_COST,
    SHARED_COUNTER
  }

  private final Bug bug;
  private final AtomicInteger statesMade = new AtomicInteger();

  Coins(Bug bug) {
    super("coins", "Splits coins evenly", long[].class);
    this.bug = bug;
  }

  private static long imbalance(long[] coins, long heads) {
    long sum = 0;
    for (int coin = 0; coin < coins.length; coin++) {
      sum += (heads >> coin & 1) == 1 ? coins[coin] : -coins[coin];
    }
    return sum;
  }

  @Override
  public Objective objective(long[] coins) {
    return Objective.minimize("difference", 0);
  }

  @Override
  public Verdict check(long[] coins, Long heads) {
    return Verdict.of(Math.abs(imbalance(coins, heads)), List.of());
  }

  @Override
  public SearchSpace<Long> searchSpace(long[] coins, Budget budget, Context context) {
    return () -> new Heaps(coins, bug == Bug.SHARED_COUNTER ? statesMade.getAndIncrement() : 0);
  }

  @Override
  public Map<String, Object> toJson(long[] coins, Long heads) {
    return Map.of("heads", heads);
  }

  @Override
  public Long fromJson(long[] coins, Map<String, Object> json) {
    long heads = ((Number) json.get("heads")).longValue();
    return bug == Bug.JSON_LOSES_A_COIN ? heads & (heads - 1) : heads;
  }

  private final class Heaps implements State<Long> {
    private final long[] coins;
    private final Journal journal = new Journal(coin -> flip((int) coin));
    private long heads;
    private long imbalance;
    private boolean forgetful;

    Heaps(long[] coins, long heads) {
      this.coins = coins;
      this.heads = heads;
      imbalance = imbalance(coins, heads);
    }

    long imbalanceAfter(int coin) {
      return imbalance + ((heads >> coin & 1) == 1 ? -2 : 2) * coins[coin];
    }

    void flip(int coin) {
      if (!forgetful) {
        journal.record(coin);
      }
      imbalance = imbalanceAfter(coin);
      heads ^= 1L << coin;
    }

    @Override
    public long cost() {
      return Math.abs(imbalance);
    }

    @Override
    public long recomputeCost() {
      return Math.abs(imbalance(coins, heads));
    }

    @Override
    public Long solution() {
      return heads;
    }

    @Override
    public void load(Long solution) {
      heads = solution;
      if (bug != Bug.LOAD_KEEPS_OLD_COST) {
        imbalance = imbalance(coins, heads);
      }
    }

    @Override
    public void mark() {
      forgetful = false;
      journal.mark();
    }

    @Override
    public void rollback() {
      journal.rollback();
    }

    @Override
    public void commit() {
      forgetful = bug == Bug.COMMIT_FORGETS_OUTER_MARK;
      journal.commit();
    }
  }

  final class Flip extends Neighborhood {
    Flip() {
      super("flip", "Moves a coin to the other heap", Heaps.class);
    }

    @Override
    public Moves bind(Search<?> search) {
      Heaps heaps = search.state(Heaps.class);
      return new SimpleMoves(heaps) {
        @Override
        public int anchors() {
          return heaps.coins.length;
        }

        @Override
        protected int movesAt(int coin) {
          return bug == Bug.NO_MOVES ? 0 : 1;
        }

        @Override
        protected long delta(int coin, int move) {
          int error = bug == Bug.RARE_WRONG_DELTA && coin == anchors() - 1 ? 1 : 0;
          return Math.abs(heaps.imbalanceAfter(coin)) - heaps.cost() + error;
        }

        @Override
        public void apply(int coin, long move) {
          heaps.flip(coin);
        }
      };
    }
  }
}
