package dev.kinbo.engine.strategy;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Decomposition;
import dev.kinbo.api.search.Scored;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Splitter;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Lets all threads work on one large solution. Each round divides it anew, improves the parts side
 * by side, and joins them (after POPMUSIC: Taillard and Voss, 2002).
 */
public final class Partition extends Strategy {
  private static final Parameter<String> DECOMPOSITION =
      Parameter.text("decomposition", "", "How to divide a solution; if empty, the problem's own");
  private static final Parameter<String> LOCAL =
      Parameter.text("local", "ils", "The strategy that improves each part");
  private static final Parameter<Integer> ROUNDS =
      Parameter.integer("rounds", 8, 1, 1_000_000, "How many rounds share the budget");

  public Partition() {
    super(
        "partition",
        "Improves separate parts of one solution on separate threads",
        State.class,
        DECOMPOSITION,
        LOCAL,
        ROUNDS);
  }

  @Override
  public Runnable bind(Search<?> search) {
    return new Run<>(search);
  }

  private static final class Run<X> implements Runnable {
    private final Search<X> search;
    private final Splitter<X> splitter;
    private final String local;

    @SuppressWarnings("unchecked") // A decomposition that fits the state has its solution type.
    Run(Search<X> search) {
      this.search = search;
      splitter =
          (Splitter<X>) search.bind(Decomposition.class, search.settings().get(DECOMPOSITION));
      local = search.settings().get(LOCAL);
    }

    @Override
    public void run() {
      State<X> state = search.state();
      state.load(Collections.min(search.gather(Scored.of(state))).solution());
      int rounds = search.settings().get(ROUNDS);
      for (int round = 0; round < rounds && !search.stopped(); round++) {
        int parts = splitter.split(search.workers(), round);
        if (parts == 0) {
          search.bind(Strategy.class, local).run();
          return;
        }
        search.runUntil((round + 1.0) / rounds, () -> improve(parts));
        search.keep();
      }
    }

    private void improve(int parts) {
      int workers = search.workers();
      List<X> mine = new ArrayList<>();
      int turns = (parts - search.worker() + workers - 1) / workers;
      for (int turn = 0; turn < turns; turn++) {
        Search<X> part = search.within(splitter.part(search.worker() + turn * workers));
        search.runUntil((turn + 1.0) / turns, part.bind(Strategy.class, local));
        part.keep();
        mine.add(part.best().solution());
      }
      List<List<X>> all = search.gather(List.copyOf(mine));
      List<X> joined = new ArrayList<>();
      for (int index = 0; index < parts; index++) {
        joined.add(all.get(index % workers).get(index / workers));
      }
      splitter.join(joined);
    }
  }
}
