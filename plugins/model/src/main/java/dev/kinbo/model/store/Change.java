package dev.kinbo.model.store;

import dev.kinbo.api.search.PlaceChanges;
import dev.kinbo.model.form.Items;

/**
 * A move, described so that it can be priced with nothing changed. One object is used again and
 * again.
 */
public abstract class Change {
  /** The most parts that a change touches. */
  public static final int MOST_PARTS = 4;

  protected final int[] parts = new int[MOST_PARTS];
  protected int touched;
  protected int taken;
  protected int dropped;

  /** How many parts change. The other methods number them from 0. */
  public final int touched() {
    return touched;
  }

  public final int part(int index) {
    return parts[index];
  }

  /** The item that is no longer left out, or {@link Items#NONE}. */
  public final int taken() {
    return taken;
  }

  /** The item that is now left out, or {@link Items#NONE}. */
  public final int dropped() {
    return dropped;
  }

  /** Writes out a touched part as it would be. */
  public abstract void write(int index, ItemList target);

  /** Names each item whose {@linkplain Store#placeOf place} would change. */
  public abstract void describe(PlaceChanges placeChanges);

  public abstract void apply();
}
