package dev.kinbo.model.search;

import dev.kinbo.api.search.Repair;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.ModelState;
import java.util.function.IntToDoubleFunction;

/**
 * Inserts first the item that would lose most by not getting its best part (Potvin and Rousseau,
 * 1993). It prices every item anew after each insertion, so all but the last few go in greedily.
 */
public final class RegretInsertion extends Repair {
  /** More are inserted with more care, at a cost that grows with their square. */
  private static final int MOST_COMPARED = 24;

  public RegretInsertion() {
    super("regret", "Inserts first the item with the most to lose", ModelState.class);
  }

  @Override
  public Tool bind(Search<?> search) {
    Inserter inserter = new Inserter(search);
    LooseItems loose = new LooseItems(search.state(ModelState.class));
    IntToDoubleFunction shuffled = item -> search.random().nextDouble();
    return cutoff -> {
      loose.collect(shuffled);
      while (loose.count() > 0) {
        int index =
            loose.count() > MOST_COMPARED || search.stopped() ? 0 : mostRegretful(loose, inserter);
        inserter.insertIfWorthIt(loose.get(index));
        loose.remove(index);
      }
      return true;
    };
  }

  private static int mostRegretful(LooseItems loose, Inserter inserter) {
    int chosen = 0;
    double greatest = -1;
    for (int index = 0; loose.count() > 1 && index < loose.count(); index++) {
      inserter.find(loose.get(index), true);
      double regret = (double) inserter.runnerUp - (double) inserter.delta;
      if (regret > greatest) {
        greatest = regret;
        chosen = index;
      }
    }
    return chosen;
  }
}
