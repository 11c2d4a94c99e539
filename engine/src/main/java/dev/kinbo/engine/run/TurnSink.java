package dev.kinbo.engine.run;

import dev.kinbo.api.search.MoveSink;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Passes a guest's offers on, and ends its scan once its turn is over. */
final class TurnSink implements MoveSink {
  private final Worker<?> worker;
  private @Nullable MoveSink target;
  private int offers;

  TurnSink(Worker<?> worker) {
    this.worker = worker;
  }

  /** Starts a scan whose offers go to this sink. */
  TurnSink before(MoveSink sink) {
    target = sink;
    offers = 0;
    return this;
  }

  @Override
  public long cutoff() {
    return Objects.requireNonNull(target).cutoff();
  }

  /** The clock is read after 1, 2, 4... offers: soon for slow moves, and seldom for quick ones. */
  @Override
  public boolean offer(long move, long delta) {
    return Objects.requireNonNull(target).offer(move, delta)
        || (Integer.bitCount(++offers) == 1 && worker.stopped());
  }

  @Override
  public void noteFeasible(long move, long objective) {
    Objects.requireNonNull(target).noteFeasible(move, objective);
  }
}
