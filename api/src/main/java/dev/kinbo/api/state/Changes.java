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

  /** A ring of the elements drained lately, kept once there is more than one reader. */
  private int[] history = new int[0];

  /** How many elements have been drained. A drain of everything counts as more than the ring. */
  private long drained;

  private int readers;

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
   * @return false if every element must count as changed
   */
  public boolean drain(IntConsumer consumer) {
    boolean known = !everything;
    for (int i = 0; known && i < size; i++) {
      consumer.accept(elements[i]);
    }
    if (readers > 1) {
      remember(known);
    }
    clear();
    return known;
  }

  private void remember(boolean known) {
    if (!known) {
      drained += history.length + 1;
      return;
    }
    for (int i = 0; i < size; i++) {
      history[(int) (drained++ % history.length)] = elements[i];
    }
  }

  /** A view for one strategy, which misses no change that another has drained meanwhile. */
  public Reader reader() {
    if (elements.length > 0 && ++readers == 2) {
      history = new int[elements.length];
    }
    return new Reader();
  }

  /** One strategy's view of the changes. */
  public final class Reader {
    private long seen = drained;

    private Reader() {}

    /** As {@link Changes#drain}, for all that changed since this reader last looked. */
    public boolean drain(IntConsumer consumer) {
      boolean known = drained - seen <= history.length;
      for (; known && seen < drained; seen++) {
        consumer.accept(history[(int) (seen % history.length)]);
      }
      known &= Changes.this.drain(consumer);
      seen = drained;
      return known;
    }
  }

  /** Forgets the changes, as after a rollback to a local optimum. */
  public void clear() {
    while (size > 0) {
      listed[elements[--size]] = false;
    }
    everything = this == UNKNOWN;
  }
}
