package dev.kinbo.model.search;

import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.ModelState;

/** Puts every item in a random place, and leaves out half of the optional ones. */
public final class RandomStart extends Construction {
  public RandomStart() {
    super("random", "Puts the items in random places", ModelState.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    ModelState state = search.state(ModelState.class);
    Remover remover = new Remover(search);
    Inserter inserter = new Inserter(search);
    LooseItems loose = new LooseItems(state);
    return () -> {
      remover.removeAll();
      loose.collect(item -> search.random().nextDouble());
      for (int index = 0; index < loose.count(); index++) {
        if (!state.isOptional(loose.get(index)) || search.random().nextBoolean()) {
          inserter.insertAnywhere(loose.get(index));
        }
      }
    };
  }
}
