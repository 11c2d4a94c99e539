package dev.kinbo.model.sequences.search;

import dev.kinbo.api.search.Crossover;
import dev.kinbo.api.search.Recombination;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.SequenceState;
import dev.kinbo.model.Solution;
import dev.kinbo.model.search.Transplant;

/** Takes some whole lists from the mate, and the rest from the parent. */
public final class ListCrossover extends Recombination {
  public ListCrossover() {
    super("list", "Takes some whole lists from the other parent", SequenceState.class);
  }

  @Override
  public Crossover<Solution> bind(Search<?> search) {
    return new Transplant(search);
  }
}
