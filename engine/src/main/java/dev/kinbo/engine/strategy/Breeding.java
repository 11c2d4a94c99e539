package dev.kinbo.engine.strategy;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Crossover;
import dev.kinbo.api.search.PenaltyControl;
import dev.kinbo.api.search.Scored;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * One thread's part in evolving a shared population. In each generation the members stand in a
 * random ring, and each is replaced by its child with the next, if that is better. A child that
 * competes only with its own parent keeps the population varied (Nagata and Kobayashi, 2013).
 */
final class Breeding<X> {
  /**
   * A population has converged after this many generations with no better child. More wait longer
   * for a late one.
   */
  private static final int BARREN_GENERATIONS = 3;

  static final Parameter<Boolean> DESCEND =
      Parameter.flag("descend-children", true, "Take each child to a local optimum");
  static final Parameter<Boolean> DISTINCT =
      Parameter.flag(
          "distinct-children", true, "Refuse a child that scores the same as any member");

  private record Birth<X>(int member, Scored<X> child) {}

  private final Search<X> search;
  private final Crossover<X> crossover;
  private final Runnable descent;
  private final boolean distinct;
  private final PenaltyControl penalties;

  @SuppressWarnings("unchecked") // A recombination that fits the state has its solution type.
  Breeding(Search<X> search, Crossover<?> crossover) {
    this.search = search;
    this.crossover = (Crossover<X>) crossover;
    descent = search.settings().get(DESCEND) ? search.bind(Strategy.class, "descent") : () -> {};
    distinct = search.settings().get(DISTINCT);
    penalties = Descent.penaltyControl(search);
  }

  /**
   * Breeds until convergence and returns the best. Every thread calls it with the same founders.
   *
   * @param generations is shown the population after each generation, even one that was cut short
   */
  Scored<X> evolve(List<Scored<X>> founders, Consumer<List<Scored<X>>> generations) {
    List<Scored<X>> population = new ArrayList<>(founders);
    List<Integer> ring = new ArrayList<>(IntStream.range(0, population.size()).boxed().toList());
    Random sharedRandom = new Random(search.gather(search.random().nextLong()).get(0));
    for (int barren = 0; barren < BARREN_GENERATIONS && ring.size() > 1 && !search.stopped(); ) {
      Collections.shuffle(ring, sharedRandom);
      barren++;
      for (List<Birth<X>> births : search.gather(breedMyShare(population, ring))) {
        for (Birth<X> birth : births) {
          if (!distinct
              || population.stream().allMatch(each -> each.compareTo(birth.child()) != 0)) {
            population.set(birth.member(), birth.child());
            barren = 0;
          }
        }
      }
      generations.accept(population);
    }
    return Collections.min(population);
  }

  private List<Birth<X>> breedMyShare(List<Scored<X>> population, List<Integer> ring) {
    crossover.survey(population.stream().map(Scored::solution).toList());
    List<Birth<X>> births = new ArrayList<>();
    for (int place = 0; place < ring.size(); place++) {
      if (!SharedMemory.isMine(search, ring.get(place))) {
        continue;
      }
      if (!search.next()) {
        break;
      }
      Scored<X> parent = population.get(ring.get(place));
      Scored<X> mate = population.get(ring.get((place + 1) % ring.size()));
      if (crossover.cross(parent.solution(), mate.solution())) {
        descent.run();
        search.keep();
        penalties.step();
        Scored<X> child = Scored.of(search.state());
        if (child.compareTo(parent) < 0) {
          births.add(new Birth<>(ring.get(place), child));
        }
      }
    }
    return births;
  }
}
