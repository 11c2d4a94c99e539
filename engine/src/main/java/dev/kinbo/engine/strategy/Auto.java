package dev.kinbo.engine.strategy;

import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Destroy;
import dev.kinbo.api.search.Explorer;
import dev.kinbo.api.search.Recombination;
import dev.kinbo.api.search.Repair;
import dev.kinbo.api.search.Scored;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.Penalized;
import dev.kinbo.api.state.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Races the strategies that fit, and gives the rest of the budget to the winner. Every trial starts
 * from the same solution, so that it is a small copy of a whole run. The threads split the trials,
 * and then all run the winner from the best solution found.
 *
 * <p>The first contender is the favorite. If it wins the first heat, the race is over. Otherwise it
 * meets the best others in a second heat, with longer trials.
 */
public final class Auto extends Strategy {
  private static final Parameter<String> CONTENDERS =
      Parameter.text(
          "contenders",
          "",
          "The strategies to race, the favorite first, parted by commas; if empty, the generic ones that fit");

  /**
   * The shares of the budget at which the heats end. Longer heats pick more surely, and leave less.
   */
  private static final double FIRST_HEAT_END = 0.1;

  private static final double SECOND_HEAT_END = 0.28;

  /** One in so many contenders goes on to the second heat, besides the favorite. */
  private static final int CONTENDERS_PER_CHALLENGER = 3;

  /** Under an iteration limit, an iteration is so much work for each anchor: about one kick's. */
  private static final long WORK_PER_ANCHOR = 20;

  private static final long MOST_WORK_PER_ITERATION = 5000;

  /**
   * How often the threads go on from their common best. More converges sooner, and explores less.
   */
  private static final int EXCHANGES = 10;

  public Auto() {
    super(
        "auto",
        "Races the strategies that fit, and gives the budget to the best",
        State.class,
        CONTENDERS);
  }

  @Override
  public Runnable bind(Search<?> search) {
    Search<?> tuned = search.with("ils.accept", "annealing");
    List<String> contenders = contenders(tuned);
    contenders.forEach(id -> bind(tuned, id)); // Bad settings are refused before the search.
    long anchors = search.neighborhoods().stream().mapToLong(Explorer::anchors).sum();
    long workPerIteration = Math.min(MOST_WORK_PER_ITERATION, WORK_PER_ANCHOR * (10 + anchors));
    return () -> search.runByWork(workPerIteration, () -> run(tuned, contenders));
  }

  /** Annealing draws from all neighborhoods, since it finds out by itself which ones pay. */
  private static Runnable bind(Search<?> search, String id) {
    return (id.equals("annealing") ? search.withNeighborhoods() : search).bind(Strategy.class, id);
  }

  /** On a tie, the earlier wins. */
  private List<String> contenders(Search<?> search) {
    String chosen = search.settings().get(CONTENDERS);
    if (!chosen.isEmpty()) {
      List<String> ids = Arrays.stream(chosen.split(",", -1)).map(String::strip).toList();
      if (ids.contains(id()) || ids.contains("")) {
        throw new InputException(
            "contenders must list other strategies, as in tabu,ils, not '" + chosen + "'.");
      }
      return ids;
    }
    List<String> ids = new ArrayList<>(List.of("ils"));
    if (!search.available(Destroy.class).isEmpty() && !search.available(Repair.class).isEmpty()) {
      ids.add("lns");
    }
    if (!search.neighborhoods().isEmpty()) {
      ids.addAll(List.of("annealing", "tabu"));
      if (search.state() instanceof Penalized penalized && penalized.constraints() > 0) {
        ids.add("weighting");
      }
      ids.addAll(List.of("late-acceptance", "vns"));
    }
    if (!search.available(Recombination.class).isEmpty()) {
      ids.add("memetic");
    }
    return ids;
  }

  private static <X> void run(Search<X> search, List<String> contenders) {
    search.keep();
    X start = Collections.min(search.gather(Scored.of(search.state()))).solution();
    String favorite = contenders.get(0);
    List<String> field = race(search, contenders, start, FIRST_HEAT_END);
    if (!field.get(0).equals(favorite)) {
      int challengers = Math.max(1, contenders.size() / CONTENDERS_PER_CHALLENGER);
      List<String> finalists =
          Stream.concat(Stream.of(favorite), field.stream().limit(challengers)).distinct().toList();
      field = race(search, finalists, start, SECOND_HEAT_END);
    }
    // Every thread gathers, whether or not it has stopped, so that they all name one winner.
    String winner = search.gather(field.get(0)).get(0);
    X best = Collections.min(search.gather(search.share())).solution();
    if (!search.stopped()) {
      search.note("auto chose " + winner + ", from " + String.join(", ", contenders) + ".");
      search.state().load(best);
      Search<X> sharing = search.workers() > 1 ? search.with("exchanges", EXCHANGES) : search;
      search.runUntil(1, bind(sharing, winner));
    }
  }

  /** Gives each strategy an equal trial, and returns them from the best to the worst. */
  private static <X> List<String> race(
      Search<X> search, List<String> field, X start, double until) {
    if (field.size() == 1) {
      return field;
    }
    int turns = (field.size() + search.workers() - 1) / search.workers();
    Map<Integer, Scored<X>> results = new HashMap<>();
    // The favorite goes last, when the compiler has had most time.
    for (int turn = turns - 1; turn >= 0 && !search.stopped(); turn--) {
      int trial = search.worker() + turn * search.workers();
      double now = search.progress();
      search.state().load(start);
      Search<X> alone = search.within(search.state());
      search.runUntil(
          now + (until - now) / (turn + 1), bind(alone, field.get(trial % field.size())));
      alone.keep();
      results.put(trial, alone.best());
    }
    search.gather(Map.copyOf(results)).forEach(results::putAll);
    Comparator<Integer> byResult =
        Comparator.comparing(results::get, Comparator.nullsLast(Comparator.naturalOrder()));
    return IntStream.range(0, field.size()).boxed().sorted(byResult).map(field::get).toList();
  }
}
