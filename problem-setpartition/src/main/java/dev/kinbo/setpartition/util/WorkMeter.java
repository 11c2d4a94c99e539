package dev.kinbo.setpartition.util;

import java.util.function.BooleanSupplier;

/**
 * Meters a long computation by work done, so that it repeats exactly. A unit of work is about one
 * visit to a matrix entry.
 */
public interface WorkMeter {
  /** A meter that is exhausted when the condition holds, however much work was spent. */
  static WorkMeter until(BooleanSupplier stopped) {
    return new WorkMeter() {
      @Override
      public void spend(long work) {}

      @Override
      public boolean exhausted() {
        return stopped.getAsBoolean();
      }
    };
  }

  /** Records work done. */
  void spend(long work);

  /** Whether the computation should return as soon as it can. */
  boolean exhausted();

  /** A meter that charges this one, and is also exhausted after the given amount of work. */
  default WorkMeter limitedTo(long limit) {
    WorkMeter whole = this;
    return new WorkMeter() {
      private long left = limit;

      @Override
      public void spend(long work) {
        left -= work;
        whole.spend(work);
      }

      @Override
      public boolean exhausted() {
        return left <= 0 || whole.exhausted();
      }
    };
  }
}
