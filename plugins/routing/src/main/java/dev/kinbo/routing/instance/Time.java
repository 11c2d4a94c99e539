package dev.kinbo.routing.instance;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A moment or a duration as it was written.
 *
 * @param amount minutes if it is on the clock, and otherwise the plain number
 */
public record Time(BigDecimal amount, boolean onClock) {
  static final int SECONDS_PER_MINUTE = 60;
  static final int MINUTES_PER_HOUR = 60;

  private static final Pattern CLOCK =
      Pattern.compile(
          "(\\d{1,4})(?:[:h]([0-5]\\d)(?::([0-5]\\d)(?:[.,]0+)?)?)?\\h*(?:([ap])\\.?m\\.?)?",
          Pattern.CASE_INSENSITIVE);

  public static Time plain(BigDecimal amount) {
    return new Time(amount, false);
  }

  /** Reads 08:30, 8:30:15, 8h30, 2:30 pm or 2 pm. The hours of the next day go on from 24. */
  public static Optional<Time> ofClock(String text) {
    Matcher parts = CLOCK.matcher(text);
    if (!parts.matches() || (parts.group(2) == null && parts.group(4) == null)) {
      return Optional.empty();
    }
    int hours = Integer.parseInt(parts.group(1));
    if (parts.group(4) != null) {
      if (hours < 1 || hours > 12) {
        return Optional.empty();
      }
      hours = hours % 12 + (parts.group(4).equalsIgnoreCase("p") ? 12 : 0);
    }
    int minutes = hours * MINUTES_PER_HOUR + numberIn(parts, 2);
    return Optional.of(
        ofSeconds(BigDecimal.valueOf(minutes * SECONDS_PER_MINUTE + numberIn(parts, 3))));
  }

  public static Time ofSeconds(BigDecimal seconds) {
    return new Time(
        seconds.divide(BigDecimal.valueOf(SECONDS_PER_MINUTE), MathContext.DECIMAL64), true);
  }

  private static int numberIn(Matcher parts, int group) {
    return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
  }
}
