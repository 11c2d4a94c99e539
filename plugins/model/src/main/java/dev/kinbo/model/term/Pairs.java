package dev.kinbo.model.term;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.domain.Shape;
import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.form.Pair;
import dev.kinbo.model.form.Table;
import dev.kinbo.model.store.Store;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * The sum over related items of their weight times the distance of their places.
 *
 * @param pairs gives the related items, for a count of items
 */
public record Pairs(IntFunction<Stream<Pair>> pairs, Table distance) implements Form {
  @Override
  public boolean perPart() {
    return false;
  }

  @Override
  public boolean can(Talent talent) {
    return talent == Talent.SWAPS;
  }

  /** In an order with items missing, the positions of the others mean nothing. */
  @Override
  public boolean needsAllItems(Shape shape) {
    return shape.placesArePositions();
  }

  @Override
  public long fromScratch(Domain domain, Arrangement solution, int part) {
    IntUnaryOperator placeOf = item -> domain.placeOf(item, solution);
    return pairs
        .apply(domain.items())
        .filter(
            pair ->
                placeOf.applyAsInt(pair.first()) != NONE
                    && placeOf.applyAsInt(pair.second()) != NONE)
        .mapToLong(
            pair ->
                Math.multiplyExact(
                    pair.weight(),
                    distance.get(
                        placeOf.applyAsInt(pair.first()), placeOf.applyAsInt(pair.second()))))
        .reduce(0, Math::addExact);
  }

  @Override
  public Function<Store, Evaluator> prepare(Domain domain, int[] layout) {
    Relations relations = new Relations(domain.items(), pairs.apply(domain.items()).toList());
    int places = domain.places() + 1;
    if ((long) places * Math.max(places, domain.items()) > Form.MOST_CELLS) {
      return store -> new PairSums(store, this, relations, distance);
    }
    PairTable.Shared shared = new PairTable.Shared(domain, relations, distance);
    return store -> new PairTable(store, this, relations, shared);
  }
}
