package dev.kinbo.model.cost;

import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.store.Change;
import dev.kinbo.model.store.Dimensions;
import dev.kinbo.model.store.ProposedArrangement;
import dev.kinbo.model.store.Store;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** A function of the whole solution, called anew for each move, and never with an item missing. */
public record WholeSolution(ToLongFunction<Arrangement> function) implements Form {
  @Override
  public boolean perPart() {
    return false;
  }

  @Override
  public long fromScratch(Dimensions dimensions, Arrangement solution, int part) {
    return function.applyAsLong(solution);
  }

  @Override
  public Function<Store, Evaluator> prepare(Dimensions dimensions, int[] layout) {
    return store -> new Caller(store, function);
  }

  private static final class Caller extends Evaluator {
    private final ToLongFunction<Arrangement> function;
    private final ProposedArrangement preview;

    Caller(Store store, ToLongFunction<Arrangement> function) {
      super(store);
      this.function = function;
      preview = new ProposedArrangement(store);
    }

    @Override
    boolean needsAllItems() {
      return true;
    }

    @Override
    long value(int part) {
      return call(store);
    }

    @Override
    long valueAfter(Change change, int index, long ceiling) {
      return call(preview.of(change));
    }

    private long call(Arrangement solution) {
      work += store.dimensions().items();
      return function.applyAsLong(solution);
    }
  }
}
