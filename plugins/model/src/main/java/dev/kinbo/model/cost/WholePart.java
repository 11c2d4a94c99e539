package dev.kinbo.model.cost;

import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.form.Items;
import dev.kinbo.model.store.Change;
import dev.kinbo.model.store.Dimensions;
import dev.kinbo.model.store.ItemList;
import dev.kinbo.model.store.Shape;
import dev.kinbo.model.store.Store;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** A function of one list or group, called anew for each part that a move touches. */
public record WholePart(ToLongFunction<Items> function) implements Form {
  @Override
  public long fromScratch(Dimensions dimensions, Arrangement solution, int part) {
    return function.applyAsLong(solution.part(part));
  }

  @Override
  public Function<Store, Evaluator> prepare(Dimensions dimensions, int[] layout) {
    return store -> new Caller(store, function);
  }

  private static final class Caller extends Evaluator {
    private final ToLongFunction<Items> function;
    private final ItemList written = new ItemList(0);
    private final boolean lists;

    Caller(Store store, ToLongFunction<Items> function) {
      super(store);
      this.function = function;
      lists = store.dimensions().shape() != Shape.GROUPS;
    }

    @Override
    long value(int part) {
      return call(store.part(part));
    }

    @Override
    long valueAfter(Change change, int index, long ceiling) {
      change.write(index, written);
      return call(written);
    }

    private long call(ItemList items) {
      work += 1 + items.size() / 4;
      return lists && items.size() == 0 ? 0 : function.applyAsLong(items);
    }
  }
}
