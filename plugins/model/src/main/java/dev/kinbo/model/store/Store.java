package dev.kinbo.model.store;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.state.Journal;
import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.form.Arrangement;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The parts of one thread's solution. Every change can be undone, and is told to a watcher. */
public abstract class Store implements Arrangement {
  /** Is told of the range of positions that a change replaces: before it, and after it. */
  public interface Watcher {
    void leaving(int part, int from, int to);

    void entered(int part, int from, int to);
  }

  private final Domain domain;
  private final ItemList[] lists;
  private final int[] partOf;
  protected final int[] positionOf;
  private final Subset leftOut;
  private final Subset usedParts;
  private final Journal journal = new Journal(this::undo);

  private final boolean placesArePositions;
  protected final Watcher watcher;

  /** Makes a store with every item left out. */
  protected Store(Domain domain, Watcher watcher) {
    this.domain = domain;
    this.watcher = watcher;
    placesArePositions = domain.shape().placesArePositions();
    lists = IntStream.range(0, domain.parts()).mapToObj(ItemList::new).toArray(ItemList[]::new);
    partOf = new int[domain.items()];
    Arrays.fill(partOf, NONE);
    positionOf = new int[domain.items()];
    leftOut = new Subset(domain.items());
    IntStream.range(0, domain.items()).forEach(leftOut::add);
    usedParts = new Subset(domain.parts());
  }

  public final Domain domain() {
    return domain;
  }

  @Override
  public final int parts() {
    return lists.length;
  }

  @Override
  public final ItemList part(int part) {
    return lists[part];
  }

  @Override
  public final int partOf(int item) {
    return partOf[item];
  }

  @Override
  public final int positionOf(int item) {
    return positionOf[item];
  }

  /** As {@link Domain#placeOf}, but fast enough for pricing. */
  public final int placeOf(int item) {
    return placesArePositions && partOf[item] != NONE ? positionOf[item] : partOf[item];
  }

  public final Subset leftOut() {
    return leftOut;
  }

  /** The parts that are not empty. */
  public final Subset usedParts() {
    return usedParts;
  }

  public final Journal journal() {
    return journal;
  }

  /** Replaces every part. Those beyond the last given become empty. */
  public abstract void replaceAll(int[][] parts);

  /** Takes back one entry of the journal. */
  protected abstract void undo(long entry);

  protected final void setPart(int item, int part) {
    partOf[item] = part;
    if (part == NONE) {
      leftOut.add(item);
    } else {
      leftOut.remove(item);
    }
  }

  protected final void noteUse(int part) {
    if (lists[part].size() > 0) {
      usedParts.add(part);
    } else {
      usedParts.remove(part);
    }
  }
}
