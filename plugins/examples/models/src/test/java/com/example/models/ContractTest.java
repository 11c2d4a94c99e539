package com.example.models;

import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.example.cvrp.Cvrp;
import com.example.flowshop.FlowShop;
import com.example.gap.Gap;
import com.example.qap.Qap;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.testkit.PluginContract;
import java.nio.file.Path;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each model keeps the contract on its sample, in either form. */
@ParameterizedClass
@MethodSource("models")
class ContractTest<I> extends PluginContract<I> {
  private final I sample;

  ContractTest(Problem<I, ?> problem, Format<I> reader, String form) {
    super(problem, reader);
    Path file = Path.of("samples", problem.id() + ".txt");
    Options options = Options.defaults().withSetting("form", form);
    sample = problem.subject().cast(Kinbo.create().read(file, options).instance());
  }

  static List<Arguments> models() {
    return List.of(
        arguments(new Qap(), new Qap.Reader(), "pairs"),
        arguments(new Qap(), new Qap.Reader(), "whole"),
        arguments(new FlowShop(), new FlowShop.Reader(), "two-way"),
        arguments(new FlowShop(), new FlowShop.Reader(), "whole"),
        arguments(new Gap(), new Gap.Reader(), "running"),
        arguments(new Gap(), new Gap.Reader(), "whole"),
        arguments(new Cvrp(), new Cvrp.Reader(), "two-way"),
        arguments(new Cvrp(), new Cvrp.Reader(), "whole"));
  }

  @Override
  protected I instance(RandomGenerator random) {
    return sample;
  }

  @Override
  protected Options options() {
    return Options.defaults().withIterations(10);
  }
}
