package dev.kinbo.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Stop;
import dev.kinbo.engine.Task;
import java.util.function.Consumer;

/** Solves models as a program would. */
final class Solver {
  static final Kinbo KINBO = Kinbo.create();

  private Solver() {}

  static Options options(long iterations) {
    return Options.defaults().withThreads(1).withIterations(iterations);
  }

  static Task<Model, Solution> task(Model model) {
    return KINBO.task(ModelProblem.OF_MODEL, model, Options.defaults());
  }

  /** The result, with any fault thrown. */
  static Result<Solution> solve(Model model, Options options) {
    Result<Solution> result = KINBO.solve(task(model), options).run();
    if (result.fault().isPresent()) {
      throw result.fault().get();
    }
    return result;
  }

  /** Runs a body in the place of a strategy, with all the neighborhoods that fit. */
  static void probe(Model model, Options options, Consumer<Search<?>> body) {
    Strategy probe =
        new Strategy("probe", "", State.class) {
          @Override
          public Runnable bind(Search<?> search) {
            return () -> body.accept(search.withNeighborhoods());
          }
        };
    Result<Solution> result =
        Kinbo.create(probe).solve(task(model), options.withStrategy("probe")).run();
    assertThat(result.fault()).isEmpty();
    assertThat(result.stop()).isEqualTo(Stop.FINISHED);
  }
}
