package dev.kinbo.packing.search;

import dev.kinbo.api.search.Explorer;
import dev.kinbo.api.search.Search;
import dev.kinbo.packing.decoder.SkylineState;
import dev.kinbo.packing.start.SortedStart;
import dev.kinbo.packing.state.Shapes;
import java.util.List;

/**
 * Metropolis search on the decoder's order, with the chosen neighborhoods, to lessen the area left
 * out under the target. It goes on from try to try, and restarts when it has long been stuck.
 */
final class OrderPacker implements Packer {
  /** The work of one try. More reach a target more often, and keep the other packer waiting. */
  private static final long STEPS_PER_TRY = 100_000;

  /** As a share of the mean piece's area. Higher leaves local optima sooner, and settles less. */
  private static final double TEMPERATURE = 0.05;

  /**
   * A restart comes after this times size² moves with no new low. More search each order for
   * longer, and try fewer.
   */
  private static final long PATIENCE = 10;

  private final Search<?> search;
  private final SkylineState state;
  private final List<Explorer> neighborhoods;
  private final double temperature;
  private long lowestCost = Long.MAX_VALUE;
  private long lastTarget = SkylineState.NO_TARGET;
  private long movesSinceLowest;
  private long reportedSteps;

  OrderPacker(Search<?> search) {
    this.search = search;
    state = search.state(SkylineState.class);
    neighborhoods = search.neighborhoods();
    Shapes shapes = state.shapes();
    temperature = TEMPERATURE * shapes.grid().cost(shapes.area() / shapes.pieces());
  }

  @Override
  public boolean pack(long target) {
    state.aimAt(target);
    if (target != lastTarget) {
      lastTarget = target;
      lowestCost = Long.MAX_VALUE;
    }
    reportedSteps = state.steps();
    tryFreshOrder();
    long end = state.steps() + STEPS_PER_TRY;
    // Moves are counted as well, because a draw may decode nothing.
    for (long moves = 0; state.cost() > 0 && state.steps() + moves < end && nextMove(); moves++) {
      Explorer moving = neighborhoods.get(search.random().nextInt(neighborhoods.size()));
      if (moving.draw(1 + (long) (temperature * search.random().nextExponential()))) {
        moving.apply();
      }
      movesSinceLowest = state.cost() < lowestCost ? 0 : movesSinceLowest + 1;
      lowestCost = Math.min(lowestCost, state.cost());
    }
    return state.cost() == 0;
  }

  private boolean nextMove() {
    search.addWork(EVALUATIONS_PER_STEP * (state.steps() - reportedSteps));
    reportedSteps = state.steps();
    return search.next();
  }

  /** On a large instance, another sorting often gains more than many moves. */
  private void tryFreshOrder() {
    int[] order = state.order();
    long cost = state.cost();
    state.arrange(SortedStart.noisyOrder(state.shapes(), search.random()));
    if (movesSinceLowest > PATIENCE * state.size() * state.size()) {
      lowestCost = Long.MAX_VALUE;
      movesSinceLowest = 0;
    } else if (state.cost() >= cost) {
      state.setOrder(order);
    }
  }

  @Override
  public long work() {
    return state.steps();
  }
}
