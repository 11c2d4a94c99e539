package dev.kinbo.model.order;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.problem.Recipe;
import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.domain.Shape;
import dev.kinbo.model.domain.Traits;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** One list of all items. */
public final class Order extends Shape {
  public Order() {
    super("order", "sequence", /* hasLists= */ true, /* placesArePositions= */ true);
  }

  @Override
  public Recipe recipe(Traits traits) {
    if (traits.fastSwaps()) {
      return Traits.race("tabu,annealing", "swap");
    }
    String contenders = traits.listContenders(traits.fastInserts());
    // Only a swap takes an item past a pinned one.
    return traits.fastInserts() && !traits.near() && !traits.pins()
        ? Traits.race(contenders, "insert")
        : Traits.race(contenders, "insert", "swap", "reversal", "block-move");
  }

  /** The pinned items go to their positions, and the others fill the rest in their order. */
  @Override
  public int[] arrange(List<Integer> items, Domain domain) {
    int[] pinnedAt = new int[items.size()];
    Arrays.fill(pinnedAt, NONE);
    Deque<Integer> free = new ArrayDeque<>();
    for (int item : items) {
      if (domain.pinOf(item) == NONE) {
        free.add(item);
      } else {
        pinnedAt[domain.pinOf(item)] = item;
      }
    }
    return Arrays.stream(pinnedAt).map(item -> item == NONE ? free.remove() : item).toArray();
  }
}
