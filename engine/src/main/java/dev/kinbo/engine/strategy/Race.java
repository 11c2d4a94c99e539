package dev.kinbo.engine.strategy;

import dev.kinbo.api.search.Scored;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.state.Penalized;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One run of {@link Auto}. Every trial starts from the same solution and weights, so that it is a
 * small copy of a whole run. The threads split the trials, and then all run the winner from the
 * best solution found.
 *
 * <p>The better half of the first heat meet in a second, with longer trials. A favorite that wins
 * the first heat needs no second. Otherwise it gets a longer trial than the others, and the benefit
 * of the doubt, since short trials flatter quick starters.
 */
final class Race<X> {
  /**
   * The shares of the budget at which the heats end. Longer heats pick more surely, and leave less.
   */
  private static final double FIRST_HEAT_END = 0.09;

  private static final double SECOND_HEAT_END = 0.27;

  /** One in so many contenders goes on to the second heat, and at least two. */
  private static final int CONTENDERS_PER_FINALIST = 2;

  /** The length of the favorite's second trial, in those of the others. More trusts it more. */
  private static final int FAVORITE_LENGTH = 3;

  /**
   * How often the threads go on from their common best. More converges sooner, and explores less.
   */
  private static final int EXCHANGES = 10;

  private record Trial<X>(String strategy, Scored<X> best) {}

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

  /** Races these. If the first is a favorite, it is known to do well on such problems. */
  void run(List<String> contenders, boolean hasFavorite) {
    String leader = contenders.size() == 1 ? contenders.get(0) : pick(contenders, hasFavorite);
    // Every thread gathers, whether or not it has stopped, so that they all name one winner.
    String winner = search.gather(leader).get(0);
    X best = Collections.min(search.gather(search.share())).solution();
    if (!search.stopped()) {
      search.note("auto chose " + winner + ", from " + String.join(", ", contenders) + ".");
      restartFrom(best);
      // With no race, the threads have the whole budget to find different optima.
      boolean converges = search.workers() > 1 && contenders.size() > 1;
      search.runUntil(
          1, binder.apply(converges ? search.with("exchanges", EXCHANGES) : search, winner));
    }
  }

  private String pick(List<String> contenders, boolean hasFavorite) {
    List<Trial<X>> first = heat(contenders, FIRST_HEAT_END, 1);
    String favorite = contenders.get(0);
    if (search.stopped() || (hasFavorite && first.get(0).strategy().equals(favorite))) {
      return favorite;
    }
    int finalists = Math.max(2, contenders.size() / CONTENDERS_PER_FINALIST);
    List<String> field =
        Stream.concat(
                Stream.of(favorite).limit(hasFavorite ? 1 : 0), first.stream().map(Trial::strategy))
            .distinct()
            .limit(finalists)
            .toList();
    List<Trial<X>> second = heat(field, SECOND_HEAT_END, hasFavorite ? FAVORITE_LENGTH : 1);
    if (search.stopped()) {
      return favorite;
    }
    Trial<X> winner = second.get(0);
    return hasFavorite
            && mayCatchUp(resultOf(favorite, first), resultOf(favorite, second), winner.best())
        ? favorite
        : winner.strategy();
  }

  /**
   * Whether a strategy is behind the winner by no more than half of what its longer trial gained.
   */
  private static boolean mayCatchUp(Scored<?> early, Scored<?> late, Scored<?> winner) {
    if (late.violation() != winner.violation()) {
      return late.violation() - winner.violation() <= (early.violation() - late.violation()) / 2;
    }
    return early.violation() > late.violation()
        || late.objective() - winner.objective() <= (early.objective() - late.objective()) / 2;
  }

  private Scored<X> resultOf(String strategy, List<Trial<X>> trials) {
    return trials.stream()
        .filter(each -> each.strategy().equals(strategy))
        .findFirst()
        .orElse(trials.get(0))
        .best();
  }

  /** Gives each strategy a trial, and returns the trials from the best to the worst. */
  private List<Trial<X>> heat(List<String> field, double until, int lengthOfFirst) {
    int turns = (field.size() + search.workers() - 1) / search.workers();
    Map<Integer, Scored<X>> results = new TreeMap<>();
    // The favorite goes last, when the compiler has had most time.
    for (int turn = turns - 1; turn >= 0 && !search.stopped(); turn--) {
      int trial = search.worker() + turn * search.workers();
      double now = search.progress();
      double end = turn == 0 ? until : now + (until - now) / (turn + lengthOfFirst);
      results.put(trial, trial(field.get(trial % field.size()), end));
    }
    search.gather(Map.copyOf(results)).forEach(results::putAll);
    return results.entrySet().stream()
        .map(each -> new Trial<>(field.get(each.getKey() % field.size()), each.getValue()))
        .sorted(Comparator.comparing(Trial::best))
        .toList();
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
