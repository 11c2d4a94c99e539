package dev.kinbo.model.near;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.store.ItemList;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** A walk over all items that goes on to the nearest not yet met, and backs up if there is none. */
public final class NearPath {
  private NearPath() {}

  /** Each item's turn in the walk, from 0. The operator gives an item's near item of a rank. */
  public static int[] turns(int items, int nearCount, IntBinaryOperator near) {
    int[] turn = new int[items];
    Arrays.fill(turn, NONE);
    int turns = 0;
    ItemList path = new ItemList(0);
    for (int start = 0; start < items; start++) {
      int next = turn[start] == NONE ? start : NONE;
      while (next != NONE || path.size() > 0) {
        if (next == NONE) {
          path.removeLast();
        } else {
          turn[next] = turns++;
          path.add(next);
        }
        next = NONE;
        for (int rank = 0; next == NONE && rank < nearCount && path.size() > 0; rank++) {
          int other = near.applyAsInt(path.get(path.size() - 1), rank);
          next = turn[other] == NONE ? other : NONE;
        }
      }
    }
    return turn;
  }

  /** The inverse of {@link #turns}. */
  public static int[] itemsByTurn(int[] turns) {
    int[] items = new int[turns.length];
    IntStream.range(0, turns.length).forEach(item -> items[turns[item]] = item);
    return items;
  }
}
