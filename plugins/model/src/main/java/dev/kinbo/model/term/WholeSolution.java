package dev.kinbo.model.term;

import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.domain.Shape;
import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.store.Change;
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
  public boolean needsAllItems(Shape shape) {
    return true;
  }

  @Override
  public long fromScratch(Domain domain, Arrangement solution, int part) {
    return function.applyAsLong(solution);
  }

  @Override
  public Function<Store, Evaluator> prepare(Domain domain, int[] layout) {
    return store -> new Caller(store, this);
  }

  private static final class Caller extends Evaluator {
    private final ToLongFunction<Arrangement> function;
    private final ProposedArrangement preview;

    Caller(Store store, WholeSolution form) {
      super(store, form);
      function = form.function;
      preview = new ProposedArrangement(store);
    }

    @Override
    public long value(int part) {
      return call(store);
    }

    @Override
    public long valueAfter(Change change, int index, long ceiling) {
      return call(preview.of(change));
    }

    private long call(Arrangement solution) {
      work += store.domain().items();
      return function.applyAsLong(solution);
    }
  }
}
