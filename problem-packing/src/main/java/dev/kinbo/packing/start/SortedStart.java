package dev.kinbo.packing.start;

import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Search;
import dev.kinbo.packing.state.PackingState;
import dev.kinbo.packing.state.Shapes;
import dev.kinbo.packing.util.Orders;
import dev.kinbo.packing.util.SortKey;
import java.util.random.RandomGenerator;

/** Puts the largest pieces first, by whichever measure of size gives the lowest cost. */
public final class SortedStart extends Construction {
  /**
   * A noisy order raises each key by up to this share. More gives more varied orders, less well
   * sorted.
   */
  private static final double MAX_NOISE = 0.3;

  public SortedStart() {
    super("sorted", "Largest pieces first, by the best of several measures", PackingState.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    PackingState state = search.state(PackingState.class);
    Shapes shapes = state.shapes();
    return () -> {
      int[] best = state.order();
      long bestCost = Long.MAX_VALUE;
      for (SortKey key : SortKey.values()) {
        if (search.stopped()) {
          break;
        }
        state.arrange(key.order(shapes.count(), shapes::width, shapes::height));
        if (state.cost() < bestCost) {
          best = state.order();
          bestCost = state.cost();
          search.keep();
        }
      }
      if (state.cost() > bestCost) {
        state.setOrder(best);
      }
    };
  }

  /** The shapes, roughly from the largest down, by a random measure. */
  public static int[] noisyOrder(Shapes shapes, RandomGenerator random) {
    SortKey[] keys = SortKey.values();
    SortKey key = keys[random.nextInt(keys.length)];
    double noise = random.nextDouble(MAX_NOISE);
    return Orders.descending(
        shapes.count(),
        shape ->
            key.of(shapes.width(shape), shapes.height(shape)) * (1 + noise * random.nextDouble()));
  }
}
