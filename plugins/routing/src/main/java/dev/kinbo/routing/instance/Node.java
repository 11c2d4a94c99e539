package dev.kinbo.routing.instance;

import dev.kinbo.api.InputException;
import java.math.BigDecimal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a file says of one stop or of the depot, in its own units. A format fills it in. */
public final class Node {
  public BigDecimal demand = BigDecimal.ZERO;
  public @Nullable Time opens;
  public @Nullable Time closes;
  public @Nullable Time service;

  /** What skipping the stop costs, if it is optional. */
  public @Nullable BigDecimal price;

  /** The vehicle that it is pinned to, from 1, or 0. */
  public int vehicle;

  private final Function<String, InputException> error;

  public Node(Function<String, InputException> error) {
    this.error = error;
  }

  public static Node atLine(String file, int line) {
    return new Node(message -> new InputException(file + ", line " + line + ": " + message));
  }

  /** An error to throw, which names this node's line. */
  public InputException error(String message) {
    return error.apply(message);
  }

  /** Refuses values that make no sense, with an error that names the line just read. */
  public void validate(Function<String, InputException> errorHere) {
    if (demand.signum() < 0) {
      throw errorHere.apply("the demand is negative. Give what the stop takes of the capacity.");
    }
    if (price != null && price.signum() < 0) {
      throw errorHere.apply("the price is negative. Give what it costs to skip the stop.");
    }
    if (isNegative(opens) || isNegative(closes) || isNegative(service)) {
      throw errorHere.apply("a time is negative. Count from a moment before all others.");
    }
    if (opens != null && closes != null && closes.amount().compareTo(opens.amount()) < 0) {
      throw errorHere.apply(
          "the window closes before it opens. Swap the two, or write 2 pm as 14:00, and 1 am of"
              + " the next day as 25:00.");
    }
  }

  private static boolean isNegative(@Nullable Time time) {
    return time != null && time.amount().signum() < 0;
  }
}
