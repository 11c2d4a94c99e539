package dev.kinbo.launcher.solve;

import dev.kinbo.engine.Result;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;

/** How far a feasible result lies from its bound. */
final class Gap {
  private Gap() {}

  /** Such as "gap 1.25%". There is none without a bound, or if that is 0. */
  static Optional<String> of(Result<?> result) {
    return result
        .bound()
        .filter(bound -> result.feasible() && bound.signum() != 0)
        .map(bound -> String.format(Locale.ROOT, "gap %.2f%%", percent(result, bound)));
  }

  private static double percent(Result<?> result, BigDecimal bound) {
    return 100 * Math.abs(result.objective().subtract(bound).doubleValue() / bound.doubleValue());
  }
}
