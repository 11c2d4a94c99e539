package dev.kinbo.model;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Recipe;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.state.State;
import dev.kinbo.model.cost.NamedTerm;
import dev.kinbo.model.cost.Pricing;
import dev.kinbo.model.cost.Samples;
import dev.kinbo.model.near.NearPath;
import dev.kinbo.model.near.NearestItems;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A model with what was precomputed for it. */
final class ModelSpace implements SearchSpace<Solution> {
  /** An item's cost and load alone are averaged over at most so many parts. */
  private static final int MOST_PARTS_SAMPLED = 8;

  /** The items in each part of a crowded sample. */
  private static final int CROWD = 100;

  final Model model;
  final Pricing pricing;
  final int[] pins;
  final boolean hasPins;

  /** Each item's nearest others, or none if the model has no nearness. */
  final int[][] near;

  final double[] costAlone;
  final double[] loadAlone;

  ModelSpace(Model model, Budget budget) {
    this.model = model;
    int items = model.domain.items();
    pins = IntStream.range(0, items).map(model.domain.pins()).toArray();
    hasPins = Arrays.stream(pins).anyMatch(pin -> pin != NONE);
    near =
        model.nearness == null
            ? new int[items][0]
            : NearestItems.of(items, model.nearness, budget::expired);
    int parts = model.domain.parts();
    int[] layout = NearPath.turns(items, near[0].length, (item, rank) -> near[item][rank]);
    int[] shuffled = IntStream.range(0, items).toArray();
    SplittableRandom random = new SplittableRandom(0);
    for (int item = 0; item < items; item++) {
      int other = random.nextInt(item + 1);
      shuffled[item] = shuffled[other];
      shuffled[other] = item;
    }
    Samples samples =
        new Samples(
            model.domain,
            dealtInto(parts, item -> item),
            dealtInto(Math.min(parts, 1 + items / CROWD), item -> shuffled[item]));
    pricing = new Pricing(model.terms, samples, layout);
    costAlone = new double[items];
    loadAlone = new double[items];
    for (NamedTerm term : model.terms) {
      if (term.form().perPart()) {
        addAlone(term, term.isConstraint() ? loadAlone : costAlone);
      }
    }
  }

  /** A solution with every item, optional or not, from which to tell the sizes of the terms. */
  private Solution dealtInto(int parts, IntUnaryOperator itemAt) {
    int[][] dealt = new int[parts][];
    Arrays.setAll(
        dealt,
        part ->
            IntStream.iterate(part, item -> item < pins.length, item -> item + parts)
                .map(itemAt)
                .toArray());
    return Solution.of(model, dealt);
  }

  /** Adds each item's share of what all items give when each is alone in a part. */
  private void addAlone(NamedTerm term, double[] shares) {
    int parts =
        model.domain.interchangeable() ? 1 : Math.min(MOST_PARTS_SAMPLED, model.domain.parts());
    double[] values = new double[shares.length];
    for (int part = 0; part < parts; part++) {
      for (int item = 0; item < values.length; item++) {
        values[item] += (double) term.valueAlone(model.domain, item, part);
      }
    }
    double total = 1 + Arrays.stream(values).map(Math::abs).sum();
    Arrays.setAll(shares, item -> shares[item] + values[item] / total);
  }

  @Override
  public State<Solution> newState() {
    ModelState state = model.states.apply(this);
    state.load(Solution.of(model));
    return state;
  }

  /** With no objective and no price, any feasible solution is optimal. */
  @Override
  public long bound() {
    boolean free = model.domain.optionalPrices().allMatch(price -> price >= 0);
    return free && model.terms.stream().allMatch(NamedTerm::isConstraint) ? 0 : NO_BOUND;
  }

  @Override
  public Recipe recipe(int worker) {
    return ModelRecipe.of(model, hasPins);
  }
}
