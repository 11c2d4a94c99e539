package dev.kinbo.engine.strategy;

import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Scored;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs several strategies in turns on one state, where no one of them wins on all instances. After
 * each round the threads share their best, and a better solution from elsewhere replaces the
 * state's.
 */
public final class Portfolio extends Strategy {
  private static final Parameter<String> DESIGNS =
      Parameter.text(
          "designs",
          "ils:2,vns:1",
          "The strategies that take turns, each with its share of a round");
  private static final Pattern DESIGN = Pattern.compile("([a-z0-9-]+)(?::([1-9]\\d{0,2}))?");

  /** It must be the same for every thread, so that under an iteration limit all meet to share. */
  private static final Parameter<Integer> ROUND =
      Parameter.integer(
          "round-iterations",
          24,
          1,
          1_000_000,
          "The length of a round; shorter shares sooner, and interrupts each strategy more often");

  private record Design(Runnable strategy, int share) {}

  public Portfolio() {
    super(
        "portfolio",
        "Several strategies in turns, sharing their best",
        State.class,
        DESIGNS,
        ROUND);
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
    long round = search.settings().get(ROUND);
    int shares = designs.stream().mapToInt(Design::share).sum();
    while (search.next()) {
      for (Design design : designs) {
        search.runFor(Math.max(1, round * design.share / shares), design.strategy);
      }
      Scored<X> own = search.best();
      Scored<X> shared = search.share();
      if (shared.compareTo(own) < 0) {
        search.state().load(shared.solution());
      }
    }
  }
}
