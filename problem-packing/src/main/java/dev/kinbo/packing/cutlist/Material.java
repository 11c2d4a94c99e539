package dev.kinbo.packing.cutlist;

import java.math.BigDecimal;

/**
 * What a part or its stock is made of. Either text is empty if the file does not state it.
 *
 * @param name as it is first spelled in the file
 * @param thickness a number, with a space and its unit if the file states one; or a gauge's name
 */
public record Material(String name, String thickness) {
  public static final Material UNSTATED = new Material("", "");

  /** The one spelling of a thickness, whose unit may be "". */
  public static String thicknessOf(BigDecimal number, String unit) {
    return (number.stripTrailingZeros().toPlainString() + " " + unit).strip();
  }

  /**
   * Whether stock of this may give a part of that. What either leaves unsaid is no obstacle, and
   * their thicknesses are taken to be in one unit.
   */
  public boolean serves(Material part) {
    return agree(name, part.name) && agree(withoutUnit(thickness), withoutUnit(part.thickness));
  }

  public String describe() {
    return (name + " " + thickness).strip();
  }

  /** Whether this is what a user asked for, who may leave out the unit, or either text. */
  boolean answers(Material asked) {
    return (asked.name.isEmpty() || asked.name.equalsIgnoreCase(name))
        && (asked.thickness.isEmpty()
            || asked.thickness.replace(" ", "").equalsIgnoreCase(thickness.replace(" ", ""))
            || thickness.startsWith(asked.thickness + " "));
  }

  private static boolean agree(String one, String other) {
    return one.isEmpty() || other.isEmpty() || one.equalsIgnoreCase(other);
  }

  private static String withoutUnit(String thickness) {
    return thickness.replaceFirst("^([\\d.]+) \\S+$", "$1");
  }
}
