package dev.kinbo.packing.move;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.packing.decoder.SkylineState;
import java.util.random.RandomGenerator;

/**
 * Inserts a piece that is left out, or that sets the height, earlier in the order. Among thousands
 * of pieces, a random insert seldom picks one of these.
 */
public final class Promote extends Neighborhood {
  public Promote() {
    super("promote", "Moves a piece that is left out, or on top, earlier", SkylineState.class);
  }

  @Override
  public Moves bind(Search<?> search) {
    return new Promotions(search.state(SkylineState.class));
  }

  /** The anchor is the position to move to, and the move is the position to move from. */
  private record Promotions(SkylineState state) implements Moves {
    @Override
    public int anchors() {
      return state.size();
    }

    @Override
    public void scan(int to, MoveSink sink) {
      for (int shape : state.troublemakers()) {
        if (offer(state.positionOf(shape), to, sink)) {
          return;
        }
      }
    }

    @Override
    public void draw(int to, RandomGenerator random, MoveSink sink) {
      int[] shapes = state.troublemakers();
      offer(state.positionOf(shapes[random.nextInt(shapes.length)]), to, sink);
    }

    @Override
    public void apply(int to, long from) {
      state.insert((int) from, to);
    }

    private boolean offer(int from, int to, MoveSink sink) {
      return from > to && sink.offer(from, state.insertDelta(from, to, sink.cutoff()));
    }
  }
}
