package dev.kinbo.model.cost;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.form.Items;
import dev.kinbo.model.store.ItemList;

/** The arrangement with one item in one part, and all others left out. */
record Alone(int home, int item) implements Arrangement {
  @Override
  public int parts() {
    return home + 1;
  }

  @Override
  public Items part(int part) {
    return ItemList.over(part, part == home ? new int[] {item} : new int[0]);
  }

  @Override
  public int partOf(int other) {
    return other == item ? home : NONE;
  }

  @Override
  public int positionOf(int other) {
    return 0;
  }
}
