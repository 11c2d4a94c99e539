package dev.kinbo.model.search;

import dev.kinbo.api.search.Destroy;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.ModelState;
import java.util.function.DoubleConsumer;

/** Removes items that are near each other, or share a few parts. */
public final class RelatedRemoval extends Destroy {
  public RelatedRemoval() {
    super(
        "related",
        "Removes items that are near each other, or share a few parts",
        ModelState.class);
  }

  @Override
  public DoubleConsumer bind(Search<?> search) {
    Remover remover = new Remover(search);
    return share -> remover.removeRelated(remover.countFor(share));
  }
}
