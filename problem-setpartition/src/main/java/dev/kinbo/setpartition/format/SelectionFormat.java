package dev.kinbo.setpartition.format;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Differences;
import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.api.io.Source;
import dev.kinbo.setpartition.Selection;
import dev.kinbo.setpartition.SetInstance;
import dev.kinbo.setpartition.SetProblem;
import java.util.List;
import java.util.Map;

/** A format that names the chosen sets. It is read strictly to check, and leniently to start. */
abstract class SelectionFormat extends SolutionFormat<SetInstance, Selection> {
  SelectionFormat(String ending, String description) {
    super(ending, description, SetInstance.class);
  }

  /** The chosen sets, some of which the instance may not have. */
  abstract List<String> readNames(SetInstance instance, Source source);

  @Override
  public Selection read(SetInstance instance, Source source) {
    return new Selection(instance.columnNames().indicesOf(readNames(instance, source)));
  }

  @Override
  public Selection readStart(SetInstance instance, Source source, Differences differences) {
    List<String> names = readNames(instance, source);
    try {
      return new SetProblem().startFromJson(instance, Map.of("columns", names), differences);
    } catch (InputException nothingFits) {
      throw new InputException(source.name() + ": " + nothingFits.getMessage(), nothingFits);
    }
  }
}
