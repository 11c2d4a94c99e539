package dev.kinbo.packing.search;

import dev.kinbo.packing.state.Shapes;
import dev.kinbo.packing.util.Orders;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;

/**
 * Ungrouped shapes as a beam sees them, upright or sideways: narrowest first, equal ones together.
 */
final class BeamItems {
  final int[] shape;
  final int[] twin;
  final int[] kind;
  final long[] width;
  final long[] height;

  /** The height of the piece when it lies as flat as it may. */
  final long[] leastHeight;

  /** A random number for each kind. Their sum stands for a set of pieces (Zobrist hashing). */
  final long[] signature;

  BeamItems(Shapes shapes, boolean sideways) {
    IntToLongFunction across = sideways ? shapes::height : shapes::width;
    IntToLongFunction along = sideways ? shapes::width : shapes::height;
    int count = shapes.count();
    shape =
        Orders.sorted(
            count,
            Comparator.comparingLong(across::applyAsLong)
                .thenComparingLong(along::applyAsLong)
                .thenComparingInt(shapes::kind));
    int[] itemOfShape = Orders.inverse(shape);
    long[] kindSignatures = new SplittableRandom(0).longs(shapes.lots()).toArray();
    twin = new int[count];
    kind = new int[count];
    width = new long[count];
    height = new long[count];
    leastHeight = new long[count];
    signature = new long[count];
    for (int item = 0; item < count; item++) {
      int twinShape = shapes.twin(shape[item]);
      twin[item] = itemOfShape[twinShape];
      kind[item] = shapes.kind(shape[item]);
      width[item] = across.applyAsLong(shape[item]);
      height[item] = along.applyAsLong(shape[item]);
      leastHeight[item] = Math.min(height[item], along.applyAsLong(twinShape));
      signature[item] = kindSignatures[kind[item]];
    }
  }

  int count() {
    return shape.length;
  }
}
