package dev.kinbo.engine.input;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.io.Names;

/** What parts a number's whole part from its fraction. The other mark may group thousands. */
enum DecimalMark {
  /** Not given, or not shown by the text at hand. */
  AUTO,
  POINT,
  COMMA;

  static final Parameter<DecimalMark> PARAMETER =
      Parameter.choice("decimal-mark", AUTO, "Whether 1,234 has a decimal comma, or 1.234 a point");

  static String ambiguity(String number) {
    return Names.quote(number)
        + " may have a decimal mark or a thousands separator."
        + " Give --set decimal-mark=point or --set decimal-mark=comma.";
  }
}
