package dev.kinbo.sheets.instance;

import dev.kinbo.packing.cutlist.Grain;
import dev.kinbo.packing.cutlist.Material;
import dev.kinbo.packing.cutlist.Part;

/**
 * A row of the cut list, and the ways in which its pieces may lie.
 *
 * @param upright whether they may lie as listed
 * @param turned whether they may lie turned by a quarter
 */
public record Item(Part part, boolean upright, boolean turned) {
  /** A sheet's grain runs along its height, so a piece whose width must follow it lies turned. */
  public static Item of(Part part, boolean rotate) {
    if (part.rotation() == Part.Rotation.FORBIDDEN) {
      boolean turned = part.grain() == Grain.ALONG_WIDTH;
      return new Item(part, !turned, turned);
    }
    return new Item(part, true, rotate || part.rotation() == Part.Rotation.ALLOWED);
  }

  public Material material() {
    return part.material();
  }

  public boolean mayLie(boolean rotated) {
    return rotated ? turned : upright;
  }
}
