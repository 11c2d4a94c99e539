package dev.kinbo.sheets.instance;

import dev.kinbo.packing.Part;

/**
 * A row of the cut list, and the ways in which its pieces may lie.
 *
 * @param upright whether they may lie as listed
 * @param turned whether they may lie turned by a quarter
 */
public record Item(Part part, Material material, boolean upright, boolean turned) {
  public boolean mayLie(boolean rotated) {
    return rotated ? turned : upright;
  }
}
