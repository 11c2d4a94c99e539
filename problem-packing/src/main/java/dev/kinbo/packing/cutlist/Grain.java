package dev.kinbo.packing.cutlist;

import java.util.Locale;

/** Which of a part's sides must follow the grain. */
public enum Grain {
  NONE,
  ALONG_HEIGHT,
  ALONG_WIDTH;

  /** An unknown word is taken to ask for grain: a piece that is not turned is never spoiled. */
  static Grain of(String cell) {
    return switch (cell.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d|↔↕]", "")) {
      case "", "no", "n", "false", "f", "0", "off", "none", "nograin", "na", "any", "either" ->
          NONE;
      case "free", "ignore", "nein", "falsch", "non", "faux", "なし" -> NONE;
      case "h", "horizontal", "w", "width", "widthwise", "alongwidth", "↔" -> ALONG_WIDTH;
      case "across", "cross", "crosswise", "short" -> ALONG_WIDTH;
      default -> ALONG_HEIGHT;
    };
  }
}
