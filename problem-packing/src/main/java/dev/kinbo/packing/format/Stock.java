package dev.kinbo.packing.format;

/**
 * What a part is cut from. Parts of unequal stock cannot share a strip or a sheet.
 *
 * @param material as it is first spelled in the file, or ""
 * @param thickness a number with its unit, if the file states one; or a gauge's name; or ""
 */
record Stock(String material, String thickness) {
  static final Stock UNSTATED = new Stock("", "");

  /** Whether a user's text names this thickness, with its unit or without. */
  boolean hasThickness(String typed) {
    return typed.replace(" ", "").equalsIgnoreCase(thickness.replace(" ", ""))
        || thickness.startsWith(typed + " ");
  }

  String describe() {
    return equals(UNSTATED) ? "none given" : (material + " " + thickness).strip();
  }
}
