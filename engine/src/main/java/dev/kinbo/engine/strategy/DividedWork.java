package dev.kinbo.engine.strategy;

import dev.kinbo.api.search.Decomposition;
import dev.kinbo.api.search.Scored;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Splitter;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Lets the threads take the steps of one search between them. Each is confined to a part of the
 * same solution, and they often join the parts and draw new borders. Unlike under {@link
 * Partition}, the strategy runs on, with its temperature and all that it has learned.
 */
final class DividedWork<X> {
  /** More rounds move the borders more often, and cost a join each. */
  private static final int MOST_ROUNDS = 100;

  private static final int LEAST_ROUNDS = 8;

  /** The anchors that all the joins of a run may go through. */
  private static final int MOST_JOINED = 300_000;

  /** The rest of the budget leaves time for the last join. */
  private static final double SHARE_IN_PARTS = 0.985;

  /** A thread's solution at the end of a round. A guest's find ignores the borders. */
  private record Report<X>(Scored<X> solution, boolean byGuest, int nextRound) {}

  private final Search<X> search;
  private final Splitter<X> splitter;
  private final int rounds;
  private int round;

  /** With fewer parts than threads, several work on each, and the best of them counts. */
  private int parts;

  private DividedWork(Search<X> search, Splitter<X> splitter) {
    this.search = search;
    this.splitter = splitter;
    rounds = Math.max(LEAST_ROUNDS, Math.min(MOST_ROUNDS, MOST_JOINED / search.mostAnchors()));
  }

  /** Starts the first round, if there are several threads. All of them must call it. */
  @SuppressWarnings("unchecked") // A decomposition that fits the state has its solution type.
  static <X> Optional<DividedWork<X>> begin(Search<X> search, String decomposition) {
    if (decomposition.isEmpty() || search.workers() == 1) {
      return Optional.empty();
    }
    DividedWork<X> work =
        new DividedWork<>(search, (Splitter<X>) search.bind(Decomposition.class, decomposition));
    search.state().load(Collections.min(search.gather(Scored.of(search.state()))).solution());
    work.divide();
    return Optional.of(work);
  }

  /** False once the last round has ended, and if the solution is too small to divide. */
  boolean isDivided() {
    return parts > 0;
  }

  void joinIfDue() {
    if (currentRound() > round) {
      join(currentRound());
    }
  }

  /** Ends the last round, if the run has ended before it. */
  void end() {
    if (isDivided()) {
      join(rounds);
    }
  }

  private int currentRound() {
    return (int) (search.progress() / SHARE_IN_PARTS * rounds);
  }

  private void divide() {
    parts = 0;
    for (int count = search.workers(); count > 1 && parts == 0 && round < rounds; count /= 2) {
      if (splitter.split(count, round) > 0 && splitter.confineTo(search.worker() % count)) {
        parts = count;
      }
    }
  }

  private void join(int nextRound) {
    boolean byGuest = search.loadGuestSolution();
    List<Report<X>> reports =
        search.gather(new Report<>(Scored.of(search.state()), byGuest, nextRound));
    boolean allCame = reports.size() == search.workers();
    if (allCame && reports.stream().noneMatch(Report::byGuest)) {
      splitter.join(bestOfEachPart(reports));
    } else {
      search
          .state()
          .load(Collections.min(reports.stream().map(Report::solution).toList()).solution());
    }
    search.keep();
    round = allCame ? reports.stream().mapToInt(Report::nextRound).max().orElseThrow() : rounds;
    divide();
  }

  private Map<Integer, X> bestOfEachPart(List<Report<X>> reports) {
    Map<Integer, X> best = new HashMap<>();
    for (int part = 0; part < parts; part++) {
      Scored<X> chosen = reports.get(part).solution();
      for (int worker = part + parts; worker < reports.size(); worker += parts) {
        chosen = Collections.min(List.of(chosen, reports.get(worker).solution()));
      }
      best.put(part, chosen.solution());
    }
    return best;
  }
}
