package dev.kinbo.engine.strategy;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Explorer;
import dev.kinbo.api.search.PenaltyControl;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tabu search (Glover, 1986): always take the best move that is not tabu, uphill if need be. Each
 * move is an iteration.
 *
 * <p>Where a neighborhood describes its moves, a move is tabu if it takes every element back to a
 * place that it left lately (Taillard, 1991). Otherwise it is tabu if its anchor moved lately, or
 * if it returns to a cost that was left lately, which catches its undoing from another anchor. By
 * aspiration, a move to the lowest cost yet is never tabu. After a long time with no new lowest
 * cost, the search jumps from its best solution.
 */
public final class TabuSearch extends Strategy {
  private static final Parameter<Integer> TENURE =
      Parameter.integer(
          "tenure",
          0,
          0,
          1_000_000,
          "A move stays tabu for one to two times this many; if 0, fitted to the size");
  private static final Parameter<Integer> WINDOW =
      Parameter.integer(
          "window",
          500,
          1,
          Integer.MAX_VALUE,
          "The most anchors of a neighborhood tried for a move");

  /** Moves in vain, for each anchor, before a jump. More searches each region more closely. */
  private static final int PATIENCE_PER_ANCHOR = 20;

  /** The most random moves in a jump, for each anchor. More forgets more of the best solution. */
  private static final double JUMP_PER_ANCHOR = 0.3;

  /** Low, since a step that looks at many moves soon finds its way back to feasibility. */
  private static final double FEASIBLE_SHARE = 0.3;

  public TabuSearch() {
    super("tabu", "Takes the best move that undoes no recent one", State.class, TENURE, WINDOW);
  }

  @Override
  public Runnable bind(Search<?> search) {
    return () -> new Run<>(search).run();
  }

  /** A neighborhood, read as a ring, with the iteration at which each anchor is free again. */
  private static final class Level {
    final Explorer explorer;
    final long[] freeAt;
    final @Nullable TabuList places;
    int cursor;

    Level(Explorer explorer, long[] slots) {
      this.explorer = explorer;
      freeAt = new long[explorer.anchors()];
      TabuList list = new TabuList(explorer, slots);
      places = list.knowsPlaces() ? list : null;
    }
  }

  private static final class Run<X> {
    private final Search<X> search;
    private final State<X> state;
    private final Walk walk;
    private final List<Level> levels;
    private final int tenure;
    private final int window;

    /** A ring of the costs left in the last iterations. */
    private final long[] recentCosts;

    private long iteration;
    private long lowestCost;
    private long lowestAt;

    /** The best admissible move of this iteration. Its delta is the maximum if there is none. */
    private long chosenDelta;

    private int chosenLevel;
    private int chosenAnchor;

    Run(Search<X> search) {
      this.search = search;
      state = search.state();
      walk = new Walk(search);
      long[] slots = TabuList.newSlots();
      levels = walk.explorers().stream().map(explorer -> new Level(explorer, slots)).toList();
      window = search.settings().get(WINDOW);
      int given = search.settings().get(TENURE);
      tenure = given > 0 ? given : (int) Math.sqrt(Math.min(window, walk.size()));
      recentCosts = new long[tenure];
      Arrays.fill(recentCosts, Long.MAX_VALUE);
      lowestCost = state.cost();
    }

    void run() {
      PenaltyControl penalties = new PenaltyControl(search, 2, FEASIBLE_SHARE);
      int levelMoves = 0;
      while (search.next()) {
        search.loadGuestSolution();
        long cost = state.cost();
        choose(cost);
        levelMoves = chosenDelta == 0 ? levelMoves + 1 : 0;
        // A plateau would hold the search for ever, since a level move beats any uphill one.
        if (chosenDelta == Long.MAX_VALUE || levelMoves > tenure) {
          walk.step(Long.MAX_VALUE);
          levelMoves = 0;
        } else {
          applyChosen();
        }
        recentCosts[(int) (iteration++ % tenure)] = cost;
        long reached = state.cost();
        if (reached < lowestCost) {
          lowestCost = reached;
          lowestAt = iteration;
        }
        if (penalties.step()) {
          lowestCost += state.cost() - reached;
        }
        if (iteration - lowestAt > (long) PATIENCE_PER_ANCHOR * walk.size()) {
          jump();
        }
      }
    }

    private void jump() {
      state.load(search.best().solution());
      int most = 2 + (int) (JUMP_PER_ANCHOR * walk.size());
      for (int left = search.random().nextInt(most / 2, most + 1); left > 0; left--) {
        walk.step(Long.MAX_VALUE);
      }
      lowestCost = state.cost();
      lowestAt = iteration;
    }

    /** Looks at a window of anchors, small neighborhoods first, until one offers an improvement. */
    private void choose(long cost) {
      chosenDelta = Long.MAX_VALUE;
      for (int index = 0; index < levels.size(); index++) {
        Level level = levels.get(index);
        int anchors = level.freeAt.length;
        for (int left = Math.min(window, anchors); left > 0 && chosenDelta >= 0; left--) {
          if (search.stopped()) {
            return;
          }
          level.cursor = level.cursor + 1 < anchors ? level.cursor + 1 : 0;
          if (offersBetter(level, cost)) {
            chosenDelta = level.explorer.delta();
            chosenLevel = index;
            chosenAnchor = level.cursor;
          }
        }
      }
    }

    private boolean offersBetter(Level level, long cost) {
      long aspiration = lowestCost - cost;
      if (level.places != null) {
        return level.places.findBest(level.cursor, chosenDelta, iteration, aspiration);
      }
      boolean tabu = level.freeAt[level.cursor] > iteration;
      if (!level.explorer.findBest(level.cursor, tabu ? aspiration : chosenDelta)) {
        return false;
      }
      long delta = level.explorer.delta();
      return delta == 0 || !leftLately(cost + delta);
    }

    private boolean leftLately(long cost) {
      for (long recent : recentCosts) {
        if (recent == cost) {
          return true;
        }
      }
      return false;
    }

    private void applyChosen() {
      Level level = levels.get(chosenLevel);
      long freeAt = iteration + 1 + tenure + search.random().nextInt(tenure + 1);
      if (level.places == null) {
        level.freeAt[chosenAnchor] = freeAt;
        if (level.explorer.findBest(chosenAnchor, chosenDelta + 1)) {
          level.explorer.apply();
        }
      } else if (level.places.findBest(
          chosenAnchor, chosenDelta + 1, iteration, lowestCost - state.cost())) {
        level.places.forbidUndoing(freeAt);
        level.explorer.apply();
      }
    }
  }
}
