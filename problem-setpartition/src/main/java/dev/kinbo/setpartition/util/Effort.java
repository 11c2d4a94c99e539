package dev.kinbo.setpartition.util;

import java.util.function.BooleanSupplier;

/**
 * Meters a long computation by work done, so that it repeats exactly. A unit of work is about one
 * visit to a matrix entry.
 */
public interface Effort {
  /** An effort that lasts, however much is spent, until the condition holds. */
  static Effort until(BooleanSupplier stopped) {
    return new Effort() {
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

  /** A share of this effort that also ends after the given amount of work. */
  default Effort limitedTo(long limit) {
    Effort whole = this;
    return new Effort() {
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
