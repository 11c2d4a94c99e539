package dev.kinbo.engine.strategy;

import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Destroy;
import dev.kinbo.api.search.Explorer;
import dev.kinbo.api.search.Recombination;
import dev.kinbo.api.search.Repair;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.Penalized;
import dev.kinbo.api.state.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Races the strategies that fit, and gives the rest of the budget to the winner. */
public final class Auto extends Strategy {
  private static final Parameter<String> CONTENDERS =
      Parameter.text(
          "contenders",
          "",
          "The strategies to race, the favorite first, parted by commas; if empty, the generic ones that fit");

  /** Under an iteration limit, an iteration is so much work for each anchor: about one kick's. */
  private static final long WORK_PER_ANCHOR = 20;

  /** More makes an iteration of a large instance do more, and take longer. */
  private static final long MOST_WORK_PER_ITERATION = 5000;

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
    boolean hasFavorite = !search.settings().get(CONTENDERS).isEmpty();
    long anchors = search.neighborhoods().stream().mapToLong(Explorer::anchors).sum();
    long workPerIteration = Math.min(MOST_WORK_PER_ITERATION, WORK_PER_ANCHOR * (10 + anchors));
    return () ->
        search.runByWork(
            workPerIteration, () -> new Race<>(tuned, Auto::bind).run(contenders, hasFavorite));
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
}
