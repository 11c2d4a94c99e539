package dev.kinbo.setpartition.format;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Differences;
import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.api.io.Source;
import dev.kinbo.setpartition.Selection;
import dev.kinbo.setpartition.SetInstance;
import java.util.List;

/** A format that names the chosen sets. It is read strictly to check, and leniently to start. */
abstract class SelectionFormat extends SolutionFormat<SetInstance, Selection> {
  SelectionFormat(String ending, String description) {
    super(ending, description, SetInstance.class);
  }

  /** The chosen sets, some of which the instance may not have. */
  abstract List<String> readNames(SetInstance instance, Source source);

  @Override
  public Selection read(SetInstance instance, Source source) {
    return saved(instance, source).exactly(instance);
  }

  @Override
  public Selection readStart(SetInstance instance, Source source, Differences differences) {
    SavedSelection saved = saved(instance, source);
    try {
      return saved.repaired(instance, differences);
    } catch (InputException nothingFits) {
      throw new InputException(source.name() + ": " + nothingFits.getMessage(), nothingFits);
    }
  }

  private SavedSelection saved(SetInstance instance, Source source) {
    return new SavedSelection(List.copyOf(readNames(instance, source)));
  }
}
