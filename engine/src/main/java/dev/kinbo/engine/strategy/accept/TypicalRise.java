package dev.kinbo.engine.strategy.accept;

/** Follows the median rise in cost of a run's worse steps, as a unit that suits any problem. */
final class TypicalRise {
  /** Each rise moves the estimate by this factor. More follows sooner, and shakes more. */
  private static final double STEP = 1.02;

  private double value;

  void record(long rise) {
    if (rise > 0) {
      value = value == 0 ? (double) rise : (double) rise > value ? value * STEP : value / STEP;
    }
  }

  double value() {
    return value;
  }
}
