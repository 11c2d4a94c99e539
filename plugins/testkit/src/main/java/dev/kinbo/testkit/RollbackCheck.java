package dev.kinbo.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.kinbo.api.search.Search;
import dev.kinbo.api.state.State;
import dev.kinbo.engine.Task;
import java.util.Map;

/** Makes random moves under nested marks, and compares the state after each way of ending one. */
final class RollbackCheck<X> {
  // Rounds, nested marks, and moves between marks. More of each finds rarer bugs, in more time.
  private static final int ROUNDS = 20;
  private static final int DEEPEST = 3;
  private static final int MOST_MOVES = 3;

  private record Snapshot(
      long cost, long recomputed, long objective, long violation, Map<String, Object> solution) {}

  private final Task<?, X> task;
  private final Search<X> search;
  private final State<X> state;

  private RollbackCheck(Task<?, X> task, Search<X> search) {
    this.task = task;
    this.search = search;
    state = search.state();
  }

  @SuppressWarnings("unchecked") // The search is one of this task.
  static <X> void exercise(Task<?, X> task, Search<?> search) {
    RollbackCheck<X> rollbacks = new RollbackCheck<>(task, (Search<X>) search);
    for (int round = 0; round < ROUNDS; round++) {
      rollbacks.nest(1 + round % DEEPEST);
    }
  }

  private void nest(int depth) {
    Snapshot marked = snapshot();
    state.mark();
    move();
    if (depth > 1) {
      nest(depth - 1);
      move();
    }
    if (search.random().nextBoolean()) {
      state.rollback();
      assertEquals(marked, snapshot(), "Rollback does not restore the state");
    } else {
      Snapshot reached = snapshot();
      state.commit();
      assertEquals(reached, snapshot(), "Commit changes the state");
    }
  }

  private void move() {
    for (int moves = 1 + search.random().nextInt(MOST_MOVES); moves > 0; moves--) {
      ProbeStrategy.step(search);
    }
  }

  private Snapshot snapshot() {
    return new Snapshot(
        state.cost(),
        state.recomputeCost(),
        state.objective(),
        state.violation(),
        task.toJson(state.solution()));
  }
}
