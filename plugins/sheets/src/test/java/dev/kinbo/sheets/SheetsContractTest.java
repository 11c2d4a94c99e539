package dev.kinbo.sheets;

import dev.kinbo.engine.Options;
import dev.kinbo.sheets.instance.SheetsInstance;
import dev.kinbo.sheets.problem.SheetsProblem;
import dev.kinbo.sheets.search.BestFit;
import dev.kinbo.sheets.search.RemoveBlocks;
import dev.kinbo.testkit.PluginContract;
import java.util.random.RandomGenerator;

class SheetsContractTest extends PluginContract<SheetsInstance> {
  SheetsContractTest() {
    super(new SheetsProblem(), new RemoveBlocks(), new BestFit());
  }

  @Override
  protected Options options() {
    return super.options()
        .withSetting("sheet", "1220x2440")
        .withSetting("kerf", 3.2)
        .withSetting("margin", 10)
        .withSetting("rotate", true);
  }

  @Override
  protected SheetsInstance instance(RandomGenerator random) {
    return generated(30, random);
  }
}
