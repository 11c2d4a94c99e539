package dev.kinbo.model.cost;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.form.Pair;
import dev.kinbo.model.form.Table;
import dev.kinbo.model.store.Dimensions;
import dev.kinbo.model.store.Shape;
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
  public Favors favors() {
    return Favors.SWAPS;
  }

  @Override
  public long fromScratch(Dimensions dimensions, Arrangement solution, int part) {
    IntUnaryOperator placeOf =
        item ->
            dimensions.shape() == Shape.ORDER && solution.partOf(item) != NONE
                ? solution.positionOf(item)
                : solution.partOf(item);
    return pairs
        .apply(dimensions.items())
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
  public Function<Store, Evaluator> prepare(Dimensions dimensions, int[] layout) {
    Relations relations =
        new Relations(dimensions.items(), pairs.apply(dimensions.items()).toList());
    int places = dimensions.places() + 1;
    if ((long) places * Math.max(places, dimensions.items()) > Form.MOST_CELLS) {
      return store -> new PairSums(store, relations, distance);
    }
    PairTable.Shared shared = new PairTable.Shared(dimensions, relations, distance);
    return store -> new PairTable(store, relations, shared);
  }
}
