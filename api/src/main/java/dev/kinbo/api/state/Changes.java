package dev.kinbo.api.state;

import java.util.function.IntConsumer;

/**
 * The elements of a state (cities, rows, items) that changed since a strategy last looked.
 *
 * <p>The state adds to it wherever it changes, so that moves, kicks and repairs all wake the right
 * anchors without knowing of don't-look bits. Not thread-safe.
 */
public final class Changes {
  /** For a state that does not track its changes: everything may always have changed. */
  public static final Changes UNKNOWN = new Changes(0);

  private final int[] elements;
  private final boolean[] listed;
  private int size;
  private boolean everything = true;

  /** Tracks the elements from 0 to {@code count - 1}, which all start as changed. */
  public Changes(int count) {
    elements = new int[count];
    listed = new boolean[count];
  }

  public void add(int element) {
    if (!listed[element]) {
      listed[element] = true;
      elements[size++] = element;
    }
  }

  public void addAll() {
    everything = true;
  }

  /**
   * Hands over the changed elements and forgets them.
   *
   * @return false, having handed over none, if every element must count as changed
   */
  public boolean drain(IntConsumer consumer) {
    boolean known = !everything;
    for (int i = 0; known && i < size; i++) {
      consumer.accept(elements[i]);
    }
    clear();
    return known;
  }

  /** Forgets the changes, as after a rollback to a local optimum. */
  public void clear() {
    while (size > 0) {
      listed[elements[--size]] = false;
    }
    everything = this == UNKNOWN;
  }
}
