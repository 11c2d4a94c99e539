package com.example.quota;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.Recipe;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.api.state.SimpleState;
import dev.kinbo.api.state.State;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Picks the greatest number up to a limit that every {@link Rule} allows. */
public final class Quota extends Problem<Quota.Instance, Integer> {
  /** The limit, and the rules that were found for it. */
  public record Instance(int limit, List<IntPredicate> rules) {
    boolean allows(int number) {
      return number <= limit && rules.stream().allMatch(rule -> rule.test(number));
    }
  }

  /** Reads "quota LIMIT". */
  public static final class Reader extends Format<Instance> {
    public Reader() {
      super("quota", "A limit", Instance.class);
    }

    @Override
    public Match detect(Source source) {
      return source.head().startsWith("quota") ? Match.PLAUSIBLE : Match.NO;
    }

    @Override
    public Instance read(Source source, Context context) {
      return new Instance(Integer.parseInt(source.head().substring(5).strip()), List.of());
    }
  }

  public Quota() {
    super("quota", "The greatest number allowed", Instance.class);
  }

  @Override
  public Instance configure(Instance instance, Context context) {
    List<IntPredicate> rules =
        context.extensions(Rule.class).stream().map(rule -> rule.allowed(context)).toList();
    return new Instance(instance.limit(), rules);
  }

  @Override
  public Verdict check(Instance instance, Integer number) {
    return Verdict.of(number, instance.allows(number) ? List.of() : List.of("it breaks a rule"));
  }

  @Override
  public Objective objective(Instance instance) {
    return Objective.maximize("number", 0);
  }

  @Override
  public SearchSpace<Integer> searchSpace(Instance instance, Budget budget, Context context) {
    return new SearchSpace<>() {
      @Override
      public State<Integer> newState() {
        return new Pick(
            IntStream.rangeClosed(0, instance.limit()).filter(instance::allows).max().orElse(0));
      }

      @Override
      public Recipe recipe(int worker) {
        return Recipe.of("descent");
      }
    };
  }

  @Override
  public Map<String, Object> toJson(Instance instance, Integer number) {
    return Map.of("number", number);
  }

  @Override
  public Integer fromJson(Instance instance, Map<String, Object> json) {
    return ((Number) json.getOrDefault("number", 0)).intValue();
  }

  private static final class Pick extends SimpleState<Integer> {
    private int number;

    Pick(int number) {
      this.number = number;
    }

    @Override
    public long cost() {
      return -number;
    }

    @Override
    public Integer solution() {
      return number;
    }

    @Override
    public void load(Integer solution) {
      number = solution;
    }
  }
}
