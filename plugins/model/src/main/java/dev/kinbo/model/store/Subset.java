package dev.kinbo.model.store;

import java.util.stream.IntStream;

/** A subset of the numbers from 0, with its members and the others each listed by rank. */
public final class Subset {
  /** The members, then the others. */
  private final int[] numberAt;

  private final int[] rankOf;
  private int size;

  /** Makes an empty subset of so many numbers. */
  public Subset(int count) {
    numberAt = IntStream.range(0, count).toArray();
    rankOf = numberAt.clone();
  }

  public int size() {
    return size;
  }

  /** A member if the rank is below {@link #size}, and otherwise one of the rest. */
  public int get(int rank) {
    return numberAt[rank];
  }

  public boolean contains(int number) {
    return rankOf[number] < size;
  }

  public void add(int number) {
    if (!contains(number)) {
      moveTo(number, size++);
    }
  }

  public void remove(int number) {
    if (contains(number)) {
      moveTo(number, --size);
    }
  }

  public void clear() {
    size = 0;
  }

  private void moveTo(int number, int rank) {
    int displaced = numberAt[rank];
    numberAt[rankOf[number]] = displaced;
    rankOf[displaced] = rankOf[number];
    numberAt[rank] = number;
    rankOf[number] = rank;
  }
}
