package dev.kinbo.model.store;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.form.Items;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A solution that a state once held, brought up to date in time proportional to what has changed.
 */
public final class Snapshot {
  private final Domain domain;
  private final int[] partOf;
  private final int[] positionOf;
  private final Subset changedItems;

  /** In a list, a change also moves the items behind it. */
  private final Subset changedLists;

  private final boolean lists;

  public Snapshot(Domain domain) {
    this.domain = domain;
    lists = domain.shape().hasLists();
    partOf = new int[domain.items()];
    Arrays.fill(partOf, NONE);
    positionOf = new int[domain.items()];
    changedItems = new Subset(domain.items());
    changedLists = new Subset(domain.parts());
  }

  public void noteChange(Items part, int from, int to) {
    if (lists) {
      changedLists.add(part.part());
    }
    for (int position = from; position < to; position++) {
      changedItems.add(part.get(position));
    }
  }

  public void catchUp(Store store) {
    for (int rank = 0; rank < changedItems.size(); rank++) {
      partOf[changedItems.get(rank)] = store.partOf(changedItems.get(rank));
    }
    for (int rank = 0; rank < changedLists.size(); rank++) {
      ItemList list = store.part(changedLists.get(rank));
      for (int position = 0; position < list.size(); position++) {
        positionOf[list.get(position)] = position;
      }
    }
    changedItems.clear();
    changedLists.clear();
  }

  /** The parts as they were when it last caught up. */
  public int[][] parts() {
    return parts(item -> partOf[item], item -> positionOf[item]);
  }

  /** The parts with the items at these places. In groups the positions are not used. */
  public int[][] parts(IntUnaryOperator parts, IntUnaryOperator positions) {
    int[] sizes = new int[domain.parts()];
    IntStream.range(0, partOf.length)
        .map(parts)
        .filter(part -> part != NONE)
        .forEach(part -> sizes[part]++);
    int[][] items = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    for (int item = 0; item < partOf.length; item++) {
      int part = parts.applyAsInt(item);
      if (part != NONE) {
        items[part][lists ? positions.applyAsInt(item) : --sizes[part]] = item;
      }
    }
    return domain.unlimited() ? withoutEmpty(items) : items;
  }

  /** Lists keep their numbers up to the last that has a pinned item. */
  private int[][] withoutEmpty(int[][] items) {
    int lastPinned = IntStream.range(0, domain.items()).map(domain.pins()).max().orElse(NONE);
    return IntStream.range(0, items.length)
        .filter(part -> part <= lastPinned || items[part].length > 0)
        .mapToObj(part -> items[part])
        .toArray(int[][]::new);
  }
}
