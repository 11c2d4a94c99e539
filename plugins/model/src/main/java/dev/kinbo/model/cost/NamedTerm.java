package dev.kinbo.model.cost;

import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.form.Items;
import dev.kinbo.model.form.Table;
import dev.kinbo.model.store.Store;
import dev.kinbo.model.term.Evaluator;
import dev.kinbo.model.term.Form;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A term with its part in a model. Immutable.
 *
 * @param form what the search prices
 * @param reference what the check prices, which may be the same
 * @param greatest whether the greatest part counts, in place of the sum
 * @param limit for {@link Role#AT_MOST}, what each part may reach
 */
public record NamedTerm(
    String name, Role role, Form form, Form reference, boolean greatest, IntToLongFunction limit) {
  /** What a term's value is for. */
  public enum Role {
    MINIMIZE,
    MAXIMIZE,
    REQUIRE,
    AT_MOST
  }

  /** Values must lie within this, so that sums of a few cannot wrap around unseen. */
  private static final long LARGEST_VALUE = 1L << 60;

  public boolean isConstraint() {
    return role == Role.REQUIRE || role == Role.AT_MOST;
  }

  /** -1 if the term is maximized, and otherwise 1. */
  int sign() {
    return role == Role.MAXIMIZE ? -1 : 1;
  }

  Function<Store, Evaluator> prepare(Domain domain, int[] layout) {
    return blaming(() -> form.prepare(domain, layout));
  }

  /** The value of one part, from scratch. */
  public long valueOf(Domain domain, Arrangement solution, int part) {
    boolean emptyList =
        form.perPart() && domain.shape().hasLists() && solution.part(part).size() == 0;
    return emptyList ? 0 : blaming(() -> reference.fromScratch(domain, solution, part));
  }

  /** The value of a part that holds only one item. The reference might need every item. */
  public long valueAlone(Domain domain, int item, int part) {
    return blaming(() -> form.fromScratch(domain, new Alone(part, item), part));
  }

  /** Whether each part's value in a solution is the sum of these amounts of its items there. */
  boolean addsUp(Domain domain, Arrangement solution, Table amount) {
    return IntStream.range(0, solution.parts())
        .allMatch(
            part -> (double) valueOf(domain, solution, part) == sum(solution.part(part), amount));
  }

  private static double sum(Items part, Table amount) {
    return Arrays.stream(part.toArray())
        .mapToDouble(item -> (double) amount.get(item, part.part()))
        .sum();
  }

  long limitOf(int part) {
    long given = blaming(() -> limit.applyAsLong(part));
    return Math.max(-LARGEST_VALUE, Math.min(LARGEST_VALUE, given));
  }

  /** The same value, unless it is one that a term may not have. */
  long checked(long value) {
    if (value > LARGEST_VALUE || value < (role == Role.REQUIRE ? 0 : -LARGEST_VALUE)) {
      throw refuse(value);
    }
    return value;
  }

  private TermException refuse(long value) {
    return value < 0 && role == Role.REQUIRE
        ? new TermException(
            name,
            "gave the negative violation "
                + value
                + ". Give 0 where it is met, or state it with atMost")
        : overflow();
  }

  private TermException overflow() {
    return new TermException(name, "overflows. Use larger units, or smaller penalties");
  }

  /** Runs what may throw in this term's functions. It allocates, so pricing does not use it. */
  <T> T blaming(Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException thrown) {
      throw blame(thrown);
    }
  }

  /** An exception that names this term, for one that its functions or their sums threw. */
  TermException blame(RuntimeException thrown) {
    if (thrown instanceof TermException named) {
      return named;
    }
    boolean overflow =
        thrown instanceof ArithmeticException
            && !String.valueOf(thrown.getMessage()).contains("zero");
    TermException named = overflow ? overflow() : new TermException(name, "threw " + thrown);
    named.initCause(thrown);
    named.setStackTrace(thrown.getStackTrace()); // So that the author's jar is named.
    return named;
  }
}
