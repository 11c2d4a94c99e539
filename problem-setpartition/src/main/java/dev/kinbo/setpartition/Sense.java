package dev.kinbo.setpartition;

/** How many chosen columns a row must lie in. */
public enum Sense {
  /** Exactly one. */
  PARTITION,
  /** At least one. */
  COVER,
  /** At most one. */
  PACK;

  /** Whether the row needs a column. */
  public boolean required() {
    return this != PACK;
  }

  /** Whether the row forbids a second column. */
  public boolean exclusive() {
    return this != COVER;
  }

  /** How far a row that lies in {@code count} chosen columns is from being satisfied. */
  public int violation(int count) {
    if (count == 0) {
      return required() ? 1 : 0;
    }
    return exclusive() ? count - 1 : 0;
  }
}
