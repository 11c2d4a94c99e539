package dev.kinbo.sheets.instance;

import java.util.Locale;

/**
 * What a part or a sheet is made of. Either text may be empty, and a sheet then serves for any.
 *
 * @param thickness a number, with its unit if the file states one, or a gauge's name
 */
public record Material(String name, String thickness) {
  public static final Material ANY = new Material("", "");

  /** Whether a sheet of this may give a part of that. What either leaves unsaid is no obstacle. */
  public boolean serves(Material part) {
    return agree(name, part.name) && agree(withoutUnit(thickness), withoutUnit(part.thickness));
  }

  public String describe() {
    return (name + " " + thickness).strip();
  }

  private static boolean agree(String one, String other) {
    return one.isEmpty()
        || other.isEmpty()
        || one.toLowerCase(Locale.ROOT).equals(other.toLowerCase(Locale.ROOT));
  }

  /** The stock table's thicknesses are read in the cut list's unit. */
  private static String withoutUnit(String thickness) {
    return thickness.replaceFirst("^([\\d.]+) \\S+$", "$1");
  }
}
