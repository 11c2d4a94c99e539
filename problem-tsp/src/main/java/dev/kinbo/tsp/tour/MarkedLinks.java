package dev.kinbo.tsp.tour;

/** The neighbors that cities had at the outermost open mark, saved as each is first changed. */
public final class MarkedLinks {
  private final int[] links;
  private final int[] saved;

  /** A city's saved links are valid if this holds the number of the current outermost mark. */
  private final int[] savedAt;

  private int outermost;
  private int depth;

  /** Watches an array that has a city's two neighbors at 2 * city and 2 * city + 1. */
  public MarkedLinks(int[] links) {
    this.links = links;
    saved = new int[links.length];
    savedAt = new int[links.length / 2];
  }

  public void beginMark() {
    if (depth++ == 0) {
      outermost++;
    }
  }

  public void endMark() {
    depth--;
  }

  public void beforeChange(int city) {
    if (savedAt[city] != outermost) {
      savedAt[city] = outermost;
      saved[2 * city] = links[2 * city];
      saved[2 * city + 1] = links[2 * city + 1];
    }
  }

  /** Whether a mark is open, and an edge of the tour was already there at the outermost one. */
  public boolean had(int city, int neighbor) {
    return depth > 0
        && (savedAt[city] != outermost
            || saved[2 * city] == neighbor
            || saved[2 * city + 1] == neighbor);
  }
}
