package dev.kinbo.model.cost;

import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.store.Dimensions;
import dev.kinbo.model.store.Shape;
import dev.kinbo.model.store.Store;
import java.util.function.Function;

/** How a term's value is found. Immutable, and shared by threads. */
public interface Form {
  /** The moves of an order that a form prices far faster than the others. */
  enum Favors {
    ANY,
    SWAPS,
    INSERTS
  }

  /** Above this many cells, a table misses the processor's caches too often to pay. */
  int MOST_CELLS = 1 << 22;

  /** Whether there is a value for each part. If not, there is one, and part 0 stands for it. */
  default boolean perPart() {
    return true;
  }

  default boolean suits(Shape shape) {
    return true;
  }

  default Favors favors() {
    return Favors.ANY;
  }

  /** The value of a part, from nothing but the solution. It is not asked for an empty list. */
  long fromScratch(Dimensions dimensions, Arrangement solution, int part);

  /**
   * Does the work that threads can share, and returns the maker of each thread's evaluator. The
   * layout numbers the items so that near ones are close.
   */
  Function<Store, Evaluator> prepare(Dimensions dimensions, int[] layout);
}
