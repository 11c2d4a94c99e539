package dev.kinbo.setpartition.search;

import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Scored;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.setpartition.SetState;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs several strategies in turns, because no one design wins on all set problems. After each
 * round the threads share their best, and a better solution from elsewhere replaces the state's.
 */
public final class Portfolio extends Strategy {
  private static final Parameter<String> DESIGNS =
      Parameter.text(
          "designs",
          "branch-and-bound:1,row-weighting:2,lns:1",
          "The strategies that take turns, each with its share of a round");
  private static final Pattern DESIGN = Pattern.compile("([a-z0-9-]+)(?::([1-9]\\d{0,2}))?");

  /**
   * Fewer share solutions sooner, and interrupt each design more often. It is the same for every
   * thread, so that under an iteration budget all reach each exchange together.
   */
  private static final int ITERATIONS_PER_ROUND = 24;

  private record Design(Runnable strategy, int share) {}

  public Portfolio() {
    super("portfolio", "Several strategies in turns, sharing their best", SetState.class, DESIGNS);
  }

  @Override
  public Runnable bind(Search<?> search) {
    List<Design> designs =
        Arrays.stream(search.settings().get(DESIGNS).split(",", -1))
            .map(text -> bindDesign(text.strip(), search))
            .toList();
    return () -> run(designs, search);
  }

  private Design bindDesign(String text, Search<?> search) {
    Matcher matcher = DESIGN.matcher(text);
    if (!matcher.matches() || matcher.group(1).equals(id())) {
      throw new InputException(
          "designs must list other strategies and their shares, as in %s, not '%s'."
              .formatted(DESIGNS.defaultValue(), text));
    }
    int share = matcher.group(2) == null ? 1 : Integer.parseInt(matcher.group(2));
    return new Design(search.bind(Strategy.class, matcher.group(1)), share);
  }

  private static <X> void run(List<Design> designs, Search<X> search) {
    SetState state = search.state(SetState.class);
    int shares = designs.stream().mapToInt(Design::share).sum();
    while (search.next()) {
      for (Design design : designs) {
        search.runFor(Math.max(1, ITERATIONS_PER_ROUND * design.share / shares), design.strategy);
      }
      Scored<X> own = search.best();
      Scored<X> shared = search.share();
      if (shared.compareTo(own) < 0) {
        search.state().load(shared.solution());
        if (state.violation() == 0) {
          state.pool().add(state.chosenColumns());
        }
      }
    }
  }
}
