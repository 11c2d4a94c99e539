package dev.kinbo.setpartition.util;

import dev.kinbo.api.search.Search;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;

/**
 * Meters a long computation by work done, so that it repeats exactly. A unit of work is about one
 * visit to a matrix entry.
 */
public final class WorkMeter {
  /** So many visits to matrix entries take about as long as one cheap evaluation of a move. */
  private static final int VISITS_PER_EVALUATION = 10;

  private final BooleanSupplier stopped;
  private final LongConsumer addEvaluations;
  private long spent;
  private long limit = Long.MAX_VALUE;

  private WorkMeter(BooleanSupplier stopped, LongConsumer addEvaluations) {
    this.stopped = stopped;
    this.addEvaluations = addEvaluations;
  }

  /** A meter that is exhausted when the condition holds. */
  public static WorkMeter until(BooleanSupplier stopped) {
    return new WorkMeter(stopped, evaluations -> {});
  }

  /** A meter that counts toward a search's work, and is exhausted when the search has stopped. */
  public static WorkMeter of(Search<?> search) {
    return new WorkMeter(search::stopped, search::addWork);
  }

  /** Sets this meter to be exhausted after so much more work too, in place of any earlier limit. */
  public WorkMeter allow(long work) {
    limit = spent + work;
    return this;
  }

  public void spend(long work) {
    addEvaluations.accept((spent + work) / VISITS_PER_EVALUATION - spent / VISITS_PER_EVALUATION);
    spent += work;
  }

  public long spent() {
    return spent;
  }

  /** Whether the computation should return as soon as it can. */
  public boolean exhausted() {
    return spent >= limit || stopped.getAsBoolean();
  }
}
