package dev.kinbo.packing.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.packing.cutlist.CutList;
import dev.kinbo.packing.cutlist.Grain;
import dev.kinbo.packing.cutlist.Material;
import dev.kinbo.packing.cutlist.Part;
import java.util.List;
import java.util.function.Function;

/** Refuses, or warns of, what a cut list asks for and one strip cannot give. */
final class StripFitness {
  private StripFitness() {}

  static void check(String file, CutList list, Context context) {
    requireOneMaterial(file, list, context);
    warnOfGrain(file, list.parts(), context);
  }

  /** An empty cell may stand for the one above it, so only what is stated can clash. */
  private static void requireOneMaterial(String file, CutList list, Context context) {
    List<Material> materials = list.materials();
    boolean names = differ(materials, Material::name);
    boolean thicknesses = differ(materials, Material::thickness);
    if (names || thicknesses) {
      throw new InputException(
          "%s has pieces of more than one material or thickness (%s), and a strip is of one. To pack one at a time, give%s%s. If they can share a strip, give%s%s with no heading."
              .formatted(
                  file,
                  list.describeMaterials(),
                  names ? " --set material=NAME" : "",
                  thicknesses ? " --set thickness=SIZE" : "",
                  names ? " --column material=" : "",
                  thicknesses ? " --column thickness=" : ""));
    }
    if (materials.size() > 1) {
      context.warn(
          "%s gives the material or thickness of only some pieces (%s), and all were packed in one strip."
              .formatted(file, list.describeMaterials()));
    }
  }

  private static boolean differ(List<Material> materials, Function<Material, String> property) {
    return materials.stream().map(property).filter(text -> !text.isEmpty()).distinct().count() > 1;
  }

  private static void warnOfGrain(String file, List<Part> parts, Context context) {
    List<Part> fixed =
        parts.stream()
            .filter(part -> part.grain() != Grain.NONE && part.rotation() != Part.Rotation.ALLOWED)
            .toList();
    if (!fixed.isEmpty()) {
      context.note("Rows with a grain, whose pieces do not turn: " + fixed.size() + ".");
    }
    if (fixed.stream().map(Part::grain).distinct().count() > 1) {
      context.warn(
          file
              + ": the grain runs along some pieces and across others, but all lie as they are"
              + " listed. Swap the sizes of those whose width must follow the strip.");
    }
  }
}
