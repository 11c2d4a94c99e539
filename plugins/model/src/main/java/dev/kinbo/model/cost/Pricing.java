package dev.kinbo.model.cost;

import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.store.Store;
import dev.kinbo.model.term.Evaluator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A model's terms, made ready for search. Immutable, and shared by threads. */
public final class Pricing {
  /** More lets penalties be finer, and leaves them less room above the objective. */
  private static final long LARGEST_SCALE = 1024;

  /** The scale shrinks to keep a sample's cost below this, but not so far as to lose the guide. */
  private static final double USUAL_COST = 0x1p32;

  /** It shrinks further to keep that cost below this, so that others can be far worse. */
  private static final double LARGEST_COST = 0x1p52;

  /** All penalties together stay below this. */
  private static final double LARGEST_PENALTY = 0x1p61;

  /**
   * At first, as much violation as an item brings costs this many times what an item does. It errs
   * on the strict side, since mending a violation that has spread can ruin a solution.
   */
  private static final double STRICTNESS = 64;

  final List<Function<Store, ObjectiveCost>> objectives = new ArrayList<>();
  final List<Function<Store, ConstraintCost>> constraints = new ArrayList<>();
  final @Nullable Affinities affinities;
  private final long scale;

  /** Prepares terms. The layout numbers the items so that near ones are close. */
  public Pricing(List<NamedTerm> terms, Samples samples, int[] layout) {
    Domain domain = samples.domain();
    List<NamedTerm> aims = terms.stream().filter(term -> !term.isConstraint()).toList();
    List<NamedTerm> rules = terms.stream().filter(NamedTerm::isConstraint).toList();
    double objective = sizeOfObjective(aims, samples);
    scale = scaleFor(objective);
    for (NamedTerm term : aims) {
      Function<Store, Evaluator> evaluators = term.prepare(domain, layout);
      objectives.add(store -> new ObjectiveCost(term, evaluators.apply(store), scale));
    }
    double itemCost = (double) scale * objective / domain.items();
    List<Gauge> gauges = gauges(rules, samples, itemCost);
    for (NamedTerm term : rules) {
      Function<Store, Evaluator> evaluators = term.prepare(domain, layout);
      Gauge gauge = gauges.get(constraints.size());
      long[] loads = samples.loads(term);
      constraints.add(store -> new ConstraintCost(term, evaluators.apply(store), gauge, loads));
    }
    affinities = Affinities.of(aims, rules, scale, samples);
  }

  /** With no objective to go by, each item counts 1. */
  private static double sizeOfObjective(List<NamedTerm> aims, Samples samples) {
    double size =
        aims.stream().mapToDouble(samples::size).sum()
            + samples.domain().optionalPrices().asDoubleStream().map(Math::abs).sum();
    return size > 0 ? size : samples.domain().items();
  }

  private static long scaleFor(double objective) {
    double wanted = Math.max(ObjectiveCost.MOST_GUIDING_BUCKETS, USUAL_COST / objective);
    double allowed = Math.min(LARGEST_SCALE, LARGEST_COST / objective);
    return (long) Math.max(1, Math.min(wanted, allowed));
  }

  private static List<Gauge> gauges(List<NamedTerm> rules, Samples samples, double itemCost) {
    double[] typicals = rules.stream().mapToDouble(samples::typical).toArray();
    double greatest = Arrays.stream(typicals).max().orElse(1);
    double knee = LARGEST_PENALTY / 2 / samples.domain().parts() / rules.size();
    return Arrays.stream(typicals)
        .mapToObj(typical -> new Gauge(typical, STRICTNESS * itemCost, knee, greatest / typical))
        .toList();
  }

  /** The cost of a unit of the objective. Above 1, a penalty can be less than one unit. */
  public long scale() {
    return scale;
  }
}
