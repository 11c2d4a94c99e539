package dev.kinbo.model;

import dev.kinbo.api.search.Splitter;
import dev.kinbo.api.state.State;
import dev.kinbo.model.form.Items;
import dev.kinbo.model.sequences.Regions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Divides sequences into regions. A part is the whole solution with the other regions frozen, so
 * every term and every near item stays as it is.
 */
final class RegionSplitter implements Splitter<Solution> {
  /** With fewer lists or items, a region has too much border, and whole copies do better. */
  private static final int LEAST_LISTS = 8;

  private static final int LEAST_ITEMS = 175;

  private final SequenceState state;
  private final Model model;

  /** Whether lists can be priced apart, and put together again in any order. */
  private final boolean separable;

  private Solution whole;
  private int[] regionOfItem = {};
  private int regions;
  private int emptyLists;

  RegionSplitter(SequenceState state) {
    this.state = state;
    model = state.space.model;
    separable =
        state.interchangeable()
            && state.nearCount() > 0
            && !state.space.hasPins
            && model.terms.stream().allMatch(term -> term.form().perPart() && !term.greatest());
    whole = Solution.of(model);
  }

  @Override
  public int split(int workers, int round) {
    if (!separable
        || state.usedParts() / workers < LEAST_LISTS
        || state.items() / workers < LEAST_ITEMS) {
      return 0;
    }
    whole = state.solution();
    regions = workers;
    emptyLists = state.parts() - state.usedParts();
    regionOfItem = Regions.of(whole, state.space.near, regions, new SplittableRandom(round));
    return regions;
  }

  @Override
  public State<Solution> part(int index) {
    ModelState part = (ModelState) state.space.newState();
    part.load(whole);
    for (int constraint = 0; constraint < state.constraints(); constraint++) {
      part.setWeight(constraint, state.weight(constraint));
    }
    confine(part, index);
    return part;
  }

  @Override
  public boolean confineTo(int index) {
    confine(state, index);
    return true;
  }

  private void confine(ModelState confined, int region) {
    confined.confinement.confineTo(
        item -> regionOfItem[item] == region, (emptyLists + region) / regions);
  }

  @Override
  public void join(Map<Integer, Solution> parts) {
    List<int[]> lists = new ArrayList<>();
    for (int region = 0; region < regions; region++) {
      Solution source = parts.getOrDefault(region, whole);
      for (int part = 0; part < source.parts(); part++) {
        Items list = source.part(part);
        if (list.size() > 0 && regionOfItem[list.get(0)] == region) {
          lists.add(list.toArray());
        }
      }
    }
    state.load(Solution.of(model, lists.toArray(int[][]::new)));
  }
}
