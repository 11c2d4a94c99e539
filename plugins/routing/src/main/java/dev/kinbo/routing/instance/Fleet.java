package dev.kinbo.routing.instance;

/**
 * The vehicles, which are all alike.
 *
 * @param size how many there are, or 0 for as many as are needed
 * @param returns whether a route ends at the depot
 */
public record Fleet(int size, long capacity, long longestShift, boolean returns) {
  public boolean isLimited() {
    return size > 0;
  }
}
