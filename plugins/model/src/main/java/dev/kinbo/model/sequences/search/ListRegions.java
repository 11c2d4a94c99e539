package dev.kinbo.model.sequences.search;

import dev.kinbo.api.search.Decomposition;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Splitter;
import dev.kinbo.model.SequenceState;

/** Divides the lists into regions of neighbors. */
public final class ListRegions extends Decomposition {
  public ListRegions() {
    super("regions", "Divides the lists into regions of neighbors", SequenceState.class);
  }

  @Override
  public Splitter<?> bind(Search<?> search) {
    return search.state(SequenceState.class).splitter();
  }
}
