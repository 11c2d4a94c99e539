package dev.kinbo.setpartition.start;

import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Search;
import dev.kinbo.setpartition.SetState;
import dev.kinbo.setpartition.relax.LagrangianGreedy;
import java.util.stream.IntStream;

/** Takes columns in random order, whenever one helps and clashes with none taken before. */
public final class RandomStart extends Construction {
  public RandomStart() {
    super("random", "Take columns in random order, while they fit", SetState.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    SetState state = search.state(SetState.class);
    return () -> {
      state.moveTo(new int[0]);
      int[] left = IntStream.range(0, state.matrix().columns()).toArray();
      for (int count = left.length; count > 0; count--) {
        int place = search.random().nextInt(count);
        if (LagrangianGreedy.fitsAndHelps(state, left[place])) {
          state.flip(left[place]);
        }
        left[place] = left[count - 1];
      }
    };
  }
}
