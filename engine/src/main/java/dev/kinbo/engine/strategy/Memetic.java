package dev.kinbo.engine.strategy;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Recombination;
import dev.kinbo.api.search.Scored;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import java.util.Collections;
import java.util.List;

/**
 * A memetic algorithm (Moscato, 1989). The threads together found a population of local optima and
 * breed it until it converges. While the budget lasts they start afresh, and breed the champions of
 * the populations with each other. Each founder and each crossing is an iteration. A resumed solve
 * goes on with the population and the champions.
 */
public final class Memetic extends Strategy {
  private static final Parameter<Integer> POPULATION =
      Parameter.integer("population", 30, 2, 100_000, "The most solutions in a population");
  private static final Parameter<Double> FOUNDING =
      Parameter.real(
          "founding",
          0.5,
          0,
          1,
          "The most of the remaining budget that founding a population takes");
  private static final Parameter<String> RECOMBINATION =
      Parameter.text("recombination", "", "How children are made; if empty, the problem's own way");
  private static final Parameter<String> RESTART =
      Parameter.text(
          "restart", "", "The construction of each founder; if empty, the most random there is");
  private static final Parameter<Integer> KICKS =
      Parameter.integer("kicks", 0, 0, Integer.MAX_VALUE, "The iterations of ils on each founder");
  private static final Parameter<Integer> PATIENCE =
      Parameter.integer(
          "patience",
          0,
          0,
          Integer.MAX_VALUE,
          "End when this many populations have found the same best and none a better; 0 is never");

  public Memetic() {
    super(
        "memetic",
        "Recombines a population of local optima that all threads share",
        State.class,
        POPULATION,
        FOUNDING,
        RECOMBINATION,
        RESTART,
        KICKS,
        PATIENCE,
        Breeding.DESCEND,
        Breeding.DISTINCT);
  }

  @Override
  public Runnable bind(Search<?> search) {
    return new Run<>(search);
  }

  private static final class Run<X> implements Runnable {
    private final Search<X> search;
    private final State<X> state;
    private final Breeding<X> breeding;
    private final Runnable restart;
    private final Runnable ils;
    private final SharedMemory<X> foundersMemory;
    private final SharedMemory<X> populationMemory;

    Run(Search<X> search) {
      this.search = search;
      state = search.state();
      breeding =
          new Breeding<>(
              search, search.bind(Recombination.class, search.settings().get(RECOMBINATION)));
      restart = new Restart(search, search.settings().get(RESTART));
      ils = search.bind(Strategy.class, "ils");
      foundersMemory = new SharedMemory<>(search, "memetic.founders");
      populationMemory = new SharedMemory<>(search, "memetic.population");
    }

    @Override
    public void run() {
      int patience = search.settings().get(PATIENCE);
      Champions<X> champions = new Champions<>(search, breeding);
      List<Scored<X>> resumed = populationMemory.recallAll();
      double began = 0;
      boolean roomForAnother = true;
      while (roomForAnother) {
        List<Scored<X>> founders = resumed.isEmpty() ? found(began, champions.isEmpty()) : resumed;
        resumed = List.of();
        if (founders.isEmpty()) {
          break;
        }
        breed(founders, champions);
        if (patience > 0 && champions.timesBestWasFound() == patience) {
          return;
        }
        double ended = Collections.max(search.gather(search.progress()));
        // Another population needs at least half the budget that this one took.
        roomForAnother = !search.stopped() && 1 - ended > (ended - began) / 2;
        began = ended;
      }
      if (!search.stopped()) {
        state.load(champions.best().solution());
        ils.run();
      }
    }

    /** A population is remembered until its champion is. */
    private void breed(List<Scored<X>> founders, Champions<X> champions) {
      if (!search.stopped()) {
        populationMemory.rememberMyShare(founders);
        foundersMemory.remember(List.of());
      }
      champions.add(breeding.evolve(founders, populationMemory::rememberMyShare));
      if (!search.stopped()) {
        populationMemory.remember(List.of());
      }
    }

    /** The first population also holds the solution that the search was started from. */
    private List<Scored<X>> found(double progress, boolean first) {
      int size = search.settings().get(POPULATION);
      int myShare = (size - search.worker() + search.workers() - 1) / search.workers();
      double until = progress + search.settings().get(FOUNDING) * (1 - progress);
      List<Scored<X>> mine = foundersMemory.recall();
      while (mine.size() < myShare
          && (mine.isEmpty() || search.progress() < until)
          && search.next()) {
        if (!first || !mine.isEmpty() || search.worker() > 0) {
          restart.run();
        }
        search.runFor(search.settings().get(KICKS), ils);
        mine.add(Scored.of(state));
        foundersMemory.remember(mine);
      }
      return search.gather(mine).stream().flatMap(List::stream).toList();
    }
  }
}
