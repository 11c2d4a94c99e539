package dev.kinbo.model.search;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.search.Crossover;
import dev.kinbo.api.search.Repair;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.ModelState;
import dev.kinbo.model.Solution;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.random.RandomGenerator;

/**
 * Copies some whole parts of the mate into the parent, and inserts greedily what they displace. If
 * the parts are alike, each takes the place of the one that it has most in common with (after
 * Falkenauer, 1994; Nagata and Kobayashi, 2010).
 */
public final class Transplant implements Crossover<Solution> {
  private final Search<?> search;
  private final ModelState state;
  private final Remover remover;
  private final Repair.Tool repair;

  public Transplant(Search<?> search) {
    this.search = search;
    state = search.state(ModelState.class);
    remover = new Remover(search);
    repair = new GreedyInsertion().bind(search);
  }

  @Override
  public boolean cross(Solution parent, Solution mate) {
    state.load(parent);
    BitSet filled = new BitSet();
    for (int part : chooseParts(mate)) {
      int[] items = mate.part(part).toArray();
      int host = state.interchangeable() ? hostFor(items, filled) : part;
      if (host != NONE) {
        filled.set(host);
        Arrays.stream(state.part(host).toArray()).forEach(remover::remove);
        // With one list, half of it is a part.
        Arrays.stream(items)
            .limit(state.parts() == 1 ? 1 + items.length / 2 : items.length)
            .forEach(item -> append(item, host));
      }
    }
    repair.complete(Long.MAX_VALUE);
    search.addWork(state.items());
    return !parent.equals(mate);
  }

  /**
   * Up to half of the mate's parts: those met on a random walk over the items, by nearness if
   * given.
   */
  private Set<Integer> chooseParts(Solution mate) {
    RandomGenerator random = search.random();
    int wanted = 1 + random.nextInt(Math.max(1, state.usedParts() / 2));
    Set<Integer> chosen = new LinkedHashSet<>();
    int item = random.nextInt(state.items());
    for (int steps = state.items(); steps > 0 && chosen.size() < wanted; steps--) {
      if (mate.partOf(item) != NONE) {
        chosen.add(mate.partOf(item));
      }
      item =
          state.nearCount() > 0
              ? state.near(item, random.nextInt(state.nearCount()))
              : random.nextInt(state.items());
    }
    return chosen;
  }

  /**
   * The part not yet filled that holds most of these items, or else an empty one, if there is one.
   */
  private int hostFor(int[] items, BitSet filled) {
    Map<Integer, Integer> shared = new TreeMap<>();
    Arrays.stream(items)
        .map(state::partOf)
        .filter(part -> part != NONE && !filled.get(part))
        .forEach(part -> shared.merge(part, 1, Integer::sum));
    return shared.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(state.usedParts() < state.parts() ? state.emptyPart(0) : NONE);
  }

  private void append(int item, int part) {
    remover.remove(item);
    if (state.proposeInsertion(item, part, state.part(part).size())) {
      state.apply();
    }
  }
}
