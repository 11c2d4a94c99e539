package com.example.shop;

import dev.kinbo.engine.Kinbo;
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
    return (Shop) Kinbo.create().read(Path.of("samples/shop.csv"), options()).instance();
  }
}
