package dev.kinbo.routing.instance;

/**
 * What is asked at a stop or at the depot, in whole units.
 *
 * @param price of skipping it, or {@link #REQUIRED}
 * @param vehicle the one that it is pinned to, from 0, or {@link #ANY_VEHICLE}
 */
public record Visit(long demand, long opens, long closes, long service, long price, int vehicle) {
  static final long REQUIRED = -1;
  static final int ANY_VEHICLE = -1;

  public boolean isPinned() {
    return vehicle != ANY_VEHICLE;
  }

  public boolean isOptional() {
    return price != REQUIRED && !isPinned();
  }
}
