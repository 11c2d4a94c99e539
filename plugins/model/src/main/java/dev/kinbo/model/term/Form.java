package dev.kinbo.model.term;

import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.domain.Shape;
import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.store.Store;
import java.util.Optional;
import java.util.function.Function;

/**
 * How a term's value is found. A term has a value in each of its <i>buckets</i>: one for each part,
 * or a single one for the whole solution. Immutable, and shared by threads.
 */
public interface Form {
  /** What a form does far faster than others. */
  enum Talent {
    /** It prices a shift or a swap in constant time, and other moves slowly. */
    SWAPS,
    /** It prices an insertion in a few steps, whatever the length of the list. */
    INSERTS,
    /** It is a sum over a part's items, wherever in the part they stand. */
    SUMS,
    /** It stops pricing once a value is sure to reach a ceiling. */
    GIVES_UP
  }

  /** Above this many cells, a table misses the processor's caches too often to pay. */
  int MOST_CELLS = 1 << 22;

  default boolean can(Talent talent) {
    return false;
  }

  /** Whether each part is a bucket. If not, the whole solution is bucket 0. */
  default boolean perPart() {
    return true;
  }

  /** Whether it can price nothing while an item that is not optional is left out. */
  default boolean needsAllItems(Shape shape) {
    return false;
  }

  /** The form as a model of this shape takes it, if it suits that shape. */
  default Optional<Form> in(Shape shape) {
    return Optional.of(this);
  }

  /** The form with the promise that its value only grows along a list, if it can use that. */
  default Optional<Form> neverFalling() {
    return Optional.empty();
  }

  /** The value of a bucket, from nothing but the solution. It is not asked for an empty list. */
  long fromScratch(Domain domain, Arrangement solution, int bucket);

  /**
   * Does the work that threads can share, and returns the maker of each thread's evaluator. The
   * layout numbers the items so that near ones are close.
   */
  Function<Store, Evaluator> prepare(Domain domain, int[] layout);
}
