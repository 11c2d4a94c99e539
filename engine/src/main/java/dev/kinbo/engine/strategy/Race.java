package dev.kinbo.engine.strategy;

import dev.kinbo.api.search.Scored;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.state.Penalized;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One run of {@link Auto}. Every trial starts from the same solution and weights, so that it is a
 * small copy of a whole run. The threads split the trials, and then all run the winner from the
 * best solution found.
 *
 * <p>The first contender is the favorite. If it wins the first heat, the race is over. Otherwise it
 * meets the best others in a second heat, with a longer trial than theirs, since short trials
 * flatter quick starters.
 */
final class Race<X> {
  /**
   * The shares of the budget at which the heats end. Longer heats pick more surely, and leave less.
   */
  private static final double FIRST_HEAT_END = 0.09;

  private static final double SECOND_HEAT_END = 0.27;

  /** One in so many contenders goes on to the second heat, besides the favorite. */
  private static final int CONTENDERS_PER_CHALLENGER = 3;

  /** The length of the favorite's second trial, in those of the others. More trusts it more. */
  private static final int FAVORITE_LENGTH = 3;

  /**
   * How often the threads go on from their common best. More converges sooner, and explores less.
   */
  private static final int EXCHANGES = 10;

  private final Search<X> search;
  private final BiFunction<Search<?>, String, Runnable> binder;
  private final X start;
  private final long[] firstWeights;

  Race(Search<X> search, BiFunction<Search<?>, String, Runnable> binder) {
    this.search = search;
    this.binder = binder;
    search.keep();
    start = Collections.min(search.gather(Scored.of(search.state()))).solution();
    firstWeights =
        search.state() instanceof Penalized state
            ? IntStream.range(0, state.constraints()).mapToLong(state::weight).toArray()
            : new long[0];
  }

  void run(List<String> contenders) {
    String favorite = contenders.get(0);
    List<String> field = heat(contenders, FIRST_HEAT_END, 1);
    if (!field.get(0).equals(favorite)) {
      int challengers = Math.max(1, contenders.size() / CONTENDERS_PER_CHALLENGER);
      field =
          heat(
              Stream.concat(Stream.of(favorite), field.stream().limit(challengers))
                  .distinct()
                  .toList(),
              SECOND_HEAT_END,
              FAVORITE_LENGTH);
    }
    // Every thread gathers, whether or not it has stopped, so that they all name one winner.
    String winner = search.gather(field.get(0)).get(0);
    X best = Collections.min(search.gather(search.share())).solution();
    if (!search.stopped()) {
      search.note("auto chose " + winner + ", from " + String.join(", ", contenders) + ".");
      restartFrom(best);
      search.runUntil(
          1,
          binder.apply(
              search.workers() > 1 ? search.with("exchanges", EXCHANGES) : search, winner));
    }
  }

  /** Gives each strategy a trial, and returns them from the best to the worst. */
  private List<String> heat(List<String> field, double until, int lengthOfFirst) {
    if (field.size() == 1) {
      return field;
    }
    int turns = (field.size() + search.workers() - 1) / search.workers();
    Map<Integer, Scored<X>> results = new HashMap<>();
    // The favorite goes last, when the compiler has had most time.
    for (int turn = turns - 1; turn >= 0 && !search.stopped(); turn--) {
      int trial = search.worker() + turn * search.workers();
      double now = search.progress();
      double end = turn == 0 ? until : now + (until - now) / (turn + lengthOfFirst);
      results.put(trial, trial(field.get(trial % field.size()), end));
    }
    search.gather(Map.copyOf(results)).forEach(results::putAll);
    Comparator<Integer> byResult =
        Comparator.comparing(results::get, Comparator.nullsLast(Comparator.naturalOrder()));
    return IntStream.range(0, field.size()).boxed().sorted(byResult).map(field::get).toList();
  }

  private Scored<X> trial(String strategy, double until) {
    restartFrom(start);
    Search<X> alone = search.within(search.state());
    search.runUntil(until, binder.apply(alone, strategy));
    alone.keep();
    return alone.best();
  }

  private void restartFrom(X solution) {
    search.state().load(solution);
    if (search.state() instanceof Penalized state) {
      for (int constraint = 0; constraint < firstWeights.length; constraint++) {
        state.setWeight(constraint, firstWeights[constraint]);
      }
    }
  }
}
