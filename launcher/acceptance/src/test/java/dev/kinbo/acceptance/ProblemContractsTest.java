package dev.kinbo.acceptance;

import com.example.labs.Labs;
import com.example.labs.LabsProblem;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.strategy.LateAcceptance;
import dev.kinbo.engine.strategy.SimulatedAnnealing;
import dev.kinbo.engine.strategy.TabuSearch;
import dev.kinbo.engine.strategy.VariableNeighborhoodSearch;
import dev.kinbo.packing.PackingProblem;
import dev.kinbo.packing.strip.PackingInstance;
import dev.kinbo.setpartition.SetInstance;
import dev.kinbo.setpartition.problem.SetProblem;
import dev.kinbo.testkit.PluginContract;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.TspProblem;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Nested;

/** Kinbo's own problems and strategies keep the contract that it asks of plugins. */
class ProblemContractsTest {
  private static final Options BRIEF = Options.defaults().withIterations(10);

  @Nested
  class Tours extends PluginContract<TspInstance> {
    Tours() {
      super(new TspProblem());
    }

    @Override
    protected TspInstance instance(RandomGenerator random) {
      return generated(30, random);
    }

    @Override
    protected Options options() {
      return BRIEF.withSetting("neighbors", 5);
    }
  }

  @Nested
  class Sets extends PluginContract<SetInstance> {
    Sets() {
      super(new SetProblem());
    }

    @Override
    protected SetInstance instance(RandomGenerator random) {
      return generated(30, random);
    }

    @Override
    protected Options options() {
      return BRIEF;
    }
  }

  abstract static class Packing extends PluginContract<PackingInstance> {
    private final String decoder;

    Packing(String decoder) {
      super(new PackingProblem());
      this.decoder = decoder;
    }

    @Override
    protected PackingInstance instance(RandomGenerator random) {
      return generated(14, random);
    }

    @Override
    protected Options options() {
      return BRIEF.withIterations(3).withSetting("decoder", decoder);
    }
  }

  @Nested
  class Skyline extends Packing {
    Skyline() {
      super("skyline");
    }
  }

  @Nested
  class BottomLeft extends Packing {
    BottomLeft() {
      super("bottom-left");
    }
  }

  @Nested
  class SequencePair extends Packing {
    SequencePair() {
      super("sequence-pair");
    }
  }

  @Nested
  class Strategies extends PluginContract<Labs> {
    Strategies() {
      super(
          new LabsProblem(),
          new SimulatedAnnealing(),
          new LateAcceptance(),
          new TabuSearch(),
          new VariableNeighborhoodSearch());
    }

    @Override
    protected Labs instance(RandomGenerator random) {
      return generated(20, random);
    }
  }
}
