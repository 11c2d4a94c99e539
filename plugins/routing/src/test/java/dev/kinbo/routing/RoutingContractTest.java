package dev.kinbo.routing;

import dev.kinbo.engine.Options;
import dev.kinbo.routing.instance.RoutingInstance;
import dev.kinbo.routing.problem.RoutingProblem;
import dev.kinbo.testkit.PluginContract;
import java.util.random.RandomGenerator;

class RoutingContractTest extends PluginContract<RoutingInstance> {
  RoutingContractTest() {
    super(new RoutingProblem());
  }

  @Override
  protected Options options() {
    return super.options().withSetting("windows", true).withSetting("shift", 2500);
  }

  @Override
  protected RoutingInstance instance(RandomGenerator random) {
    return generated(12, random);
  }
}
