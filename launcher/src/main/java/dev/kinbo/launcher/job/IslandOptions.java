package dev.kinbo.launcher.job;

import dev.kinbo.engine.Options;
import java.time.Duration;

/** How the options of an island differ from those of a solve on its own. */
public final class IslandOptions {
  /**
   * Other islands end this much before home. Longer costs search; shorter loses their last
   * solutions in transit.
   */
  private static final Duration TRANSIT_TIME = Duration.ofMillis(400);

  /** Without this setting, iterated local search would never look at what arrives. */
  private static final String EXCHANGES = "exchanges";

  /** More exchanges in a run spread a good solution sooner, and leave the islands less diverse. */
  private static final int DEFAULT_EXCHANGES = 8;

  private IslandOptions() {}

  /** The options with which islands take up one another's solutions. */
  public static Options exchanging(Options options) {
    boolean chosen = options.settings().keySet().stream().anyMatch(key -> key.endsWith(EXCHANGES));
    return chosen ? options : options.withSetting("ils." + EXCHANGES, DEFAULT_EXCHANGES);
  }

  /** Any time limit becomes max(0, limit - spent - {@link #TRANSIT_TIME}). */
  static Options endingEarly(Options options, Duration spent) {
    return options
        .time()
        .map(time -> time.minus(spent).minus(TRANSIT_TIME))
        .map(left -> options.withTime(left.isNegative() ? Duration.ZERO : left))
        .orElse(options);
  }
}
