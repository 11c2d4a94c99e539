package dev.kinbo.model.search;

import dev.kinbo.api.search.Destroy;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.ModelState;
import java.util.function.DoubleConsumer;

/** Removes short strings of items from neighboring parts. */
public final class StringRemoval extends Destroy {
  public StringRemoval() {
    super("string", "Removes short strings of items from neighboring parts", ModelState.class);
  }

  @Override
  public DoubleConsumer bind(Search<?> search) {
    return new StringRemover(search)::removeShare;
  }
}
