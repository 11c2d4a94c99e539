package dev.kinbo.model.cost;

import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.store.Dimensions;
import dev.kinbo.model.store.Store;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * A model's terms, made ready for search. Immutable, and shared by threads.
 *
 * @param terms the objectives, then the constraints
 * @param weights the cost of a unit of each term: fixed for an objective, a constraint's at first
 * @param scale the cost of a unit of the objective. Above 1, a penalty can be less than one unit
 * @param loads for a limit on a term that adds up over items in parts that are alike, what each
 *     item adds
 * @param prices what it costs to leave each item out, or {@link #MANDATORY}
 */
public record Pricing(
    List<NamedTerm> terms,
    List<Function<Store, Evaluator>> evaluators,
    List<Long> weights,
    long scale,
    long maxWeight,
    IntToLongFunction prices,
    Optional<Affinities> affinities,
    List<Optional<long[]>> loads) {
  /** The price of an item that may not be left out. */
  public static final long MANDATORY = Long.MIN_VALUE;

  /** More lets penalties be finer, and leaves less room before the cost overflows. */
  private static final long LARGEST_SCALE = 1024;

  /** No weight need exceed both this and many times the objective. More risks an overflow. */
  private static final double AMPLE_WEIGHT = 0x1p34;

  /** The scaled objective of the sample stays below this, so that others can be far worse. */
  private static final double LARGEST_COST = 0x1p48;

  /**
   * At first, as much violation as an item brings costs this many times what an item does. It errs
   * on the strict side, since mending a violation that has spread can ruin a solution.
   */
  private static final double STRICTNESS = 64;

  /**
   * Prepares terms, with scales taken from two solutions: one spread over all parts, and one
   * crowded into few, which shows how large violations get.
   */
  public static Pricing of(
      Dimensions dimensions,
      List<NamedTerm> given,
      IntToLongFunction prices,
      Arrangement sample,
      Arrangement crowded,
      int[] layout) {
    List<NamedTerm> terms =
        given.stream().sorted(Comparator.comparing(NamedTerm::isConstraint)).toList();
    double objective =
        IntStream.range(0, dimensions.items())
            .mapToLong(prices)
            .filter(price -> price != MANDATORY)
            .mapToDouble(price -> Math.abs((double) price))
            .sum();
    double violation = 1;
    for (NamedTerm term : terms) {
      double size = size(term, dimensions, sample);
      objective += term.isConstraint() ? 0 : size;
      violation += term.isConstraint() ? size + size(term, dimensions, crowded) : 0;
    }
    long scale = (long) Math.max(1, Math.min(LARGEST_SCALE, LARGEST_COST / (objective + 1)));
    double ample = Math.max(AMPLE_WEIGHT, 16 * (double) scale * objective);
    long maxWeight = (long) Math.max(1, Math.min(ample, LARGEST_COST * 4 / violation));
    List<Long> weights = new ArrayList<>();
    for (NamedTerm term : terms) {

      double strict =
          STRICTNESS
              * (double) scale
              * (objective + dimensions.items())
              / (size(term, dimensions, sample) + dimensions.items());
      weights.add(
          term.isConstraint()
              ? (long) Math.max(1, Math.min((double) maxWeight, strict))
              : term.role() == NamedTerm.Role.MAXIMIZE ? -scale : scale);
    }
    return new Pricing(
        terms,
        terms.stream().map(term -> prepare(term, dimensions, layout)).toList(),
        weights,
        scale,
        maxWeight,
        prices,
        Affinities.of(dimensions, terms, sample),
        terms.stream().map(term -> loadsOf(term, dimensions, crowded)).toList());
  }

  private static Optional<long[]> loadsOf(
      NamedTerm term, Dimensions dimensions, Arrangement sample) {
    if (term.role() != NamedTerm.Role.AT_MOST
        || !term.form().perPart()
        || !dimensions.interchangeable()) {
      return Optional.empty();
    }
    long[] loads =
        IntStream.range(0, dimensions.items())
            .mapToLong(item -> term.valueAlone(dimensions, item, 0))
            .toArray();
    boolean addsUp =
        IntStream.range(0, sample.parts())
            .allMatch(part -> term.addsUp(dimensions, sample, part, item -> loads[item]));
    return addsUp ? Optional.of(loads) : Optional.empty();
  }

  private static double size(NamedTerm term, Dimensions dimensions, Arrangement sample) {
    return IntStream.range(0, term.form().perPart() ? sample.parts() : 1)
        .mapToDouble(part -> Math.abs((double) term.valueOf(dimensions, sample, part)))
        .sum();
  }

  private static Function<Store, Evaluator> prepare(
      NamedTerm term, Dimensions dimensions, int[] layout) {
    try {
      return term.form().prepare(dimensions, layout);
    } catch (RuntimeException thrown) {
      throw term.blame(thrown);
    }
  }
}
