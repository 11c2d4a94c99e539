package dev.kinbo.model.store;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.form.Items;
import java.util.Arrays;

/** The whole solution as a change would leave it. */
public final class ProposedArrangement implements Arrangement {
  private final Store store;
  private final ItemList[] touched = new ItemList[Change.MOST_PARTS];
  private int count;
  private int dropped;

  /** The new places of the items in the touched parts, worked out when first asked for. */
  private final Subset located;

  private final int[] partOf;
  private final int[] positionOf;

  public ProposedArrangement(Store store) {
    this.store = store;
    Arrays.setAll(touched, ItemList::new);
    located = new Subset(store.domain().items());
    partOf = new int[store.domain().items()];
    positionOf = new int[store.domain().items()];
  }

  public ProposedArrangement of(Change change) {
    count = change.touched();
    dropped = change.dropped();
    for (int index = 0; index < count; index++) {
      change.write(index, touched[index]);
    }
    located.clear();
    return this;
  }

  @Override
  public int parts() {
    return store.parts();
  }

  @Override
  public Items part(int part) {
    for (int index = 0; index < count; index++) {
      if (touched[index].part() == part) {
        return touched[index];
      }
    }
    return store.part(part);
  }

  @Override
  public int partOf(int item) {
    return item == dropped ? NONE : isTouched(item) ? partOf[item] : store.partOf(item);
  }

  @Override
  public int positionOf(int item) {
    return isTouched(item) ? positionOf[item] : store.positionOf(item);
  }

  private boolean isTouched(int item) {
    if (located.size() == 0) {
      locate();
    }
    return located.contains(item);
  }

  private void locate() {
    for (int index = 0; index < count; index++) {
      ItemList list = touched[index];
      for (int position = 0; position < list.size(); position++) {
        int item = list.get(position);
        located.add(item);
        partOf[item] = list.part();
        positionOf[item] = position;
      }
    }
  }
}
