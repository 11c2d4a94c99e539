package com.example.paintshop;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.testkit.PluginContract;
import java.nio.file.Path;
import java.util.random.RandomGenerator;

/** Checks the model on the sample: its moves, its saved solutions, and any fast form. */
class ShopTest extends PluginContract<Shop> {
  ShopTest() {
    super(new ShopProblem(), new ShopFormat());
  }

  @Override
  protected Shop instance(RandomGenerator random) {
    Options options = options().withProblem("paintshop");
    return (Shop) Kinbo.create().read(Path.of("samples/paintshop.csv"), options).instance();
  }
}
