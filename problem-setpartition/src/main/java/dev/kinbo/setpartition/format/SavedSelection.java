package dev.kinbo.setpartition.format;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Differences;
import dev.kinbo.setpartition.Selection;
import dev.kinbo.setpartition.SetInstance;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The ids of the chosen sets, as a file gives them. The instance may not have them all. */
public record SavedSelection(List<Object> columns) {
  /** For a check: refuses an id that is unknown or repeated. */
  public Selection exactly(SetInstance instance) {
    int[] found = instance.findColumns(columns);
    Set<Integer> seen = new HashSet<>();
    for (int i = 0; i < found.length; i++) {
      if (found[i] < 0) {
        throw new InputException(
            "The solution names '%s', which the instance lacks or forbids. Is it for this file?"
                .formatted(columns.get(i)));
      }
      if (!seen.add(found[i])) {
        throw new InputException("The solution names '" + columns.get(i) + "' twice. Remove one.");
      }
    }
    return new Selection(found);
  }

  /** For a start: fits it to an instance that may have changed since. */
  public Selection repaired(SetInstance instance, Differences differences) {
    return new SelectionRepair(instance, differences).of(columns);
  }
}
