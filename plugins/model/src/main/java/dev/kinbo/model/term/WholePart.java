package dev.kinbo.model.term;

import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.domain.Shape;
import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.form.Items;
import dev.kinbo.model.store.Change;
import dev.kinbo.model.store.ItemList;
import dev.kinbo.model.store.Store;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** A function of one list or group, called anew for each part that a move touches. */
public record WholePart(ToLongFunction<Items> function) implements Form {
  /** A function of an order may be a decoder, which relies on being given every item. */
  @Override
  public Optional<Form> in(Shape shape) {
    return Optional.of(
        shape.placesArePositions()
            ? new WholeSolution(order -> function.applyAsLong(order.part(0)))
            : this);
  }

  @Override
  public long fromScratch(Domain domain, Arrangement solution, int part) {
    return function.applyAsLong(solution.part(part));
  }

  @Override
  public Function<Store, Evaluator> prepare(Domain domain, int[] layout) {
    return store -> new Caller(store, this);
  }

  private static final class Caller extends Evaluator {
    private final ToLongFunction<Items> function;
    private final ItemList written = new ItemList(0);
    private final boolean lists;

    Caller(Store store, WholePart form) {
      super(store, form);
      function = form.function;
      lists = store.domain().shape().hasLists();
    }

    @Override
    public long value(int part) {
      return call(store.part(part));
    }

    @Override
    public long valueAfter(Change change, int index, long ceiling) {
      change.write(index, written);
      return call(written);
    }

    private long call(ItemList items) {
      work += 1 + items.size() / 4;
      return lists && items.size() == 0 ? 0 : function.applyAsLong(items);
    }
  }
}
