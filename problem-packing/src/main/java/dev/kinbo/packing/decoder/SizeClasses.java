package dev.kinbo.packing.decoder;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The distinct widths, or heights, of the shapes, numbered from 1 upward. Immutable. */
final class SizeClasses {
  /** Shorter lengths are looked up, and longer ones searched for. Higher trades memory for time. */
  private static final int MAX_TABLE = 1 << 14;

  private final long[] sizes;
  private final int[] classOfShape;

  /** The answers of {@link #atMost} for small lengths. */
  private final int[] table;

  SizeClasses(int shapes, IntToLongFunction size) {
    sizes = IntStream.range(0, shapes).mapToLong(size).sorted().distinct().toArray();
    table = new int[(int) Math.min(MAX_TABLE, sizes[sizes.length - 1] + 1)];
    Arrays.setAll(table, this::search);
    classOfShape = IntStream.range(0, shapes).map(i -> atMost(size.applyAsLong(i))).toArray();
  }

  int count() {
    return sizes.length;
  }

  int of(int shape) {
    return classOfShape[shape];
  }

  /** The greatest class that is no longer than a length, or 0. */
  int atMost(long length) {
    if (length < table.length) {
      return table[(int) length];
    }
    return length >= sizes[sizes.length - 1] ? sizes.length : search(length);
  }

  /** The class of exactly this length, or 0. */
  int exactly(long length) {
    int found = atMost(length);
    return found > 0 && sizes[found - 1] == length ? found : 0;
  }

  private int search(long length) {
    int found = Arrays.binarySearch(sizes, length);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
