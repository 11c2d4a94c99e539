package com.example.deliveries;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.testkit.PluginContract;
import java.nio.file.Path;
import java.util.random.RandomGenerator;

/** Checks the model on the sample: its moves, its saved solutions, and any fast form. */
class DeliveriesTest extends PluginContract<Deliveries> {
  DeliveriesTest() {
    super(new DeliveriesProblem(), new DeliveriesFormat());
  }

  @Override
  protected Deliveries instance(RandomGenerator random) {
    return (Deliveries)
        Kinbo.create().read(Path.of("samples/deliveries.csv"), options()).instance();
  }
}
