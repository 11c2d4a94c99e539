package dev.kinbo.routing.instance;

import static dev.kinbo.routing.instance.Time.MINUTES_PER_HOUR;
import static dev.kinbo.routing.instance.Time.SECONDS_PER_MINUTE;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * How whole ticks stand for the file's times.
 *
 * @param onClock whether the unit is the minute and a tick a second, so that times read as 08:30
 */
record TimeScale(long ticksPerUnit, boolean onClock) {
  static final TimeScale CLOCK = new TimeScale(SECONDS_PER_MINUTE, true);

  /** Hundredths of a minute tell every second apart. */
  private static final int DECIMALS_OF_MINUTES = 2;

  static TimeScale ofDecimals(int decimals) {
    return new TimeScale(BigDecimal.ONE.movePointRight(decimals).longValueExact(), false);
  }

  BigDecimal ticks(Time time) {
    return time.amount().multiply(BigDecimal.valueOf(ticksPerUnit));
  }

  BigDecimal duration(long ticks) {
    BigDecimal count = BigDecimal.valueOf(ticks);
    BigDecimal unit = BigDecimal.valueOf(ticksPerUnit);
    return Decimals.shortest(
        onClock
            ? count.divide(unit, DECIMALS_OF_MINUTES, RoundingMode.HALF_UP)
            : count.divide(unit));
  }

  String moment(long ticks) {
    if (!onClock) {
      return duration(ticks).toPlainString();
    }
    long minutes = ticks / SECONDS_PER_MINUTE;
    long seconds = ticks % SECONDS_PER_MINUTE;
    String clock =
        String.format(
            Locale.ROOT, "%02d:%02d", minutes / MINUTES_PER_HOUR, minutes % MINUTES_PER_HOUR);
    return seconds == 0 ? clock : clock + String.format(Locale.ROOT, ":%02d", seconds);
  }
}
