package dev.kinbo.model;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.form.Items;
import dev.kinbo.model.store.ItemList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A solution of a model. An order is part 0. Immutable. */
public final class Solution implements Arrangement {
  final int[][] parts;
  private final int[] partOf;
  private final int[] positionOf;

  private Solution(int items, int[][] parts) {
    this.parts = parts;
    partOf = new int[items];
    positionOf = new int[items];
    Arrays.fill(partOf, NONE);
    for (int part = 0; part < parts.length; part++) {
      for (int position = 0; position < parts[part].length; position++) {
        int item = parts[part][position];
        if (item < 0 || item >= items || partOf[item] != NONE) {
          throw new IllegalArgumentException("the item " + item + " is unknown, or stands twice");
        }
        partOf[item] = part;
        positionOf[item] = position;
      }
    }
  }

  /**
   * The solution of a model with these lists or groups, from the first on. Other items are left
   * out.
   */
  public static Solution of(Model model, int[]... parts) {
    return within(model.domain, parts);
  }

  static Solution within(Domain domain, int[][] parts) {
    if (parts.length > domain.parts()) {
      throw new IllegalArgumentException(
          "there are " + parts.length + " parts, and the model has " + domain.parts());
    }
    int[][] copy = new int[domain.unlimited() ? parts.length : domain.parts()][];
    Arrays.setAll(copy, part -> part < parts.length ? parts[part].clone() : new int[0]);
    if (!domain.shape().hasLists()) {
      Arrays.stream(copy).forEach(Arrays::sort);
    }
    return new Solution(domain.items(), copy);
  }

  @Override
  public int parts() {
    return parts.length;
  }

  @Override
  public Items part(int part) {
    return ItemList.over(part, parts[part]);
  }

  @Override
  public int partOf(int item) {
    return partOf[item];
  }

  @Override
  public int positionOf(int item) {
    return positionOf[item];
  }

  /** The items that are in no part. */
  public int[] leftOut() {
    return IntStream.range(0, partOf.length).filter(item -> partOf[item] == NONE).toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Solution that && Arrays.deepEquals(parts, that.parts);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(parts);
  }
}
