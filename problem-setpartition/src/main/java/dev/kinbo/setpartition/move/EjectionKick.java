package dev.kinbo.setpartition.move;

import dev.kinbo.api.search.Perturbation;
import dev.kinbo.api.search.Search;
import dev.kinbo.setpartition.SetState;

/** Forces a random column in and ejects those that it displaces, or drops it if it is chosen. */
public final class EjectionKick extends Perturbation {
  public EjectionKick() {
    super("ejection", "Force in a random column, dropping those that it displaces", SetState.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    SetState state = search.state(SetState.class);
    AddEject.Ejections moves = new AddEject.Ejections(state);
    return () -> {
      if (moves.anchors() > 0) {
        int column = search.random().nextInt(moves.anchors());
        if (state.isChosen(column)) {
          state.flip(column);
        } else {
          moves.apply(column, 0);
        }
      }
    };
  }
}
