package dev.kinbo.packing.format;

import dev.kinbo.packing.CutListFile.Grain;
import java.util.Locale;

/** Reads what a cell says of the grain. */
final class GrainWords {
  private GrainWords() {}

  /** An unknown word is taken to ask for grain: a piece that is not turned is never spoiled. */
  static Grain of(String cell) {
    return switch (cell.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d|↔↕]", "")) {
      case "", "no", "n", "false", "f", "0", "off", "none", "nograin", "na", "any", "either" ->
          Grain.NONE;
      case "free", "ignore", "nein", "falsch", "non", "faux", "なし" -> Grain.NONE;
      case "h", "horizontal", "w", "width", "widthwise", "alongwidth", "↔" -> Grain.ALONG_WIDTH;
      case "across", "cross", "crosswise", "short" -> Grain.ALONG_WIDTH;
      default -> Grain.ALONG_HEIGHT;
    };
  }
}
