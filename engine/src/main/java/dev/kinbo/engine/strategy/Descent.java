package dev.kinbo.engine.strategy;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Explorer;
import dev.kinbo.api.search.PenaltyControl;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.Changes;
import dev.kinbo.api.state.State;
import java.util.function.IntConsumer;

/**
 * Applies improving moves until there are none, turning to a later neighborhood only when all the
 * earlier ones are exhausted. It counts no iterations, so that others can use it as one step.
 */
public final class Descent extends Strategy {
  enum Improvement {
    FIRST,
    BEST
  }

  enum Order {
    /** A random order, fixed in advance. After a move the scan goes on from where it was. */
    RING,
    /** Index order. After a move the scan starts again, which favors the first anchors. */
    INDEX,
    /** Index order read as a ring, which is kind to the cache if close anchors are neighbors. */
    SWEEP
  }

  private static final Parameter<Improvement> IMPROVEMENT =
      Parameter.choice(
          "improvement",
          Improvement.FIRST,
          "Take the first improving move met, or the best of all");
  private static final Parameter<Order> ORDER =
      Parameter.choice(
          "order",
          Order.RING,
          "Scan in a random ring, from index 0 after each move, or in index order as a ring");
  private static final Parameter<Boolean> DONT_LOOK =
      Parameter.flag(
          "dont-look", true, "Let an anchor with no improving move sleep until a change wakes it");

  public Descent() {
    super(
        "descent",
        "Applies improving moves until it reaches a local optimum",
        State.class,
        IMPROVEMENT,
        ORDER,
        DONT_LOOK);
  }

  @Override
  public Runnable bind(Search<?> search) {
    return new Run(search);
  }

  /**
   * The control for a strategy whose steps end in descents. Half of them should meet a feasible
   * solution.
   */
  static PenaltyControl penaltyControl(Search<?> search) {
    return new PenaltyControl(search, 1, 0.5);
  }

  /** A neighborhood with its awake anchors. */
  private record Level(Explorer explorer, Agenda agenda, IntConsumer waker) {}

  private static final class Run implements Runnable {
    private final Search<?> search;
    private final Changes.Reader changes;
    private final Level[] levels;
    private final boolean takesBest;
    private final Order order;
    private final IntConsumer waker = this::wakeNear;

    Run(Search<?> search) {
      this.search = search;
      takesBest = search.settings().get(IMPROVEMENT) == Improvement.BEST;
      order = search.settings().get(ORDER);
      // With every anchor woken by every move, the scan ends after one whole lap in vain.
      changes =
          (search.settings().get(DONT_LOOK) ? search.state().changes() : Changes.UNKNOWN).reader();
      levels = search.neighborhoods().stream().map(this::level).toArray(Level[]::new);
    }

    private Level level(Explorer explorer) {
      Agenda agenda = new Agenda(explorer.anchors());
      if (order == Order.RING) {
        agenda.shuffle(search.random());
      }
      return new Level(explorer, agenda, agenda::wake);
    }

    @Override
    public void run() {
      wakeChanged();
      int level = 0;
      while (level < levels.length && !search.stopped()) {
        if (takesBest ? findBest(levels[level]) : findFirst(levels[level])) {
          levels[level].explorer().apply();
          wakeChanged();
          level = 0;
        } else {
          level++;
        }
      }
    }

    private boolean findFirst(Level level) {
      Agenda agenda = level.agenda();
      if (order == Order.INDEX) {
        agenda.rewind();
      }
      for (int anchor = agenda.next(); anchor != Agenda.NONE; anchor = agenda.next()) {
        if (level.explorer().findFirst(anchor, 0)) {
          return true;
        }
        if (search.stopped()) {
          break;
        }
        agenda.sleep(anchor);
      }
      return false;
    }

    private boolean findBest(Level level) {
      Agenda agenda = level.agenda();
      Explorer explorer = level.explorer();
      int bestAnchor = Agenda.NONE;
      long bestDelta = 0;
      agenda.rewind();
      for (int anchor = agenda.nextBeforeEnd();
          anchor != Agenda.NONE && !search.stopped();
          anchor = agenda.nextBeforeEnd()) {
        if (!explorer.findBest(anchor, 0)) {
          agenda.sleep(anchor);
        } else if (explorer.delta() < bestDelta) {
          bestAnchor = anchor;
          bestDelta = explorer.delta();
        }
      }
      return bestAnchor != Agenda.NONE && explorer.findBest(bestAnchor, 0);
    }

    private void wakeChanged() {
      if (!changes.drain(waker)) {
        for (Level level : levels) {
          level.agenda().wakeAll();
        }
      }
    }

    private void wakeNear(int element) {
      for (Level level : levels) {
        level.explorer().wake(element, level.waker());
      }
    }
  }
}
