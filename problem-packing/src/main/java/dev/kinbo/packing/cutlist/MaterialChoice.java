package dev.kinbo.packing.cutlist;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import java.util.List;

/** Narrows a cut list to the material and thickness that the user has chosen. */
final class MaterialChoice {
  private static final Parameter<String> MATERIAL =
      Parameter.text("material", "", "Pack only the rows of this material");
  private static final Parameter<String> THICKNESS =
      Parameter.text("thickness", "", "Pack only the rows of this thickness");

  private MaterialChoice() {}

  static Parameter<?>[] parameters() {
    return new Parameter<?>[] {MATERIAL, THICKNESS};
  }

  static CutList narrow(CutList all, String file, Context context) {
    Material asked =
        new Material(context.settings().get(MATERIAL), context.settings().get(THICKNESS));
    if (asked.equals(Material.UNSTATED)) {
      return all;
    }
    List<Part> chosen =
        all.parts().stream().filter(part -> part.material().answers(asked)).toList();
    if (chosen.isEmpty()) {
      throw new InputException(
          "%s has no piece of %s. Its materials and thicknesses are: %s."
              .formatted(file, asked.describe(), all.describeMaterials()));
    }
    int others = all.parts().size() - chosen.size();
    context.note("Rows of another material or thickness, and so left out: " + others + ".");
    return new CutList(chosen, all.unit(), all.stockWidth());
  }
}
