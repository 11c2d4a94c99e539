package dev.kinbo.engine.output;

/** Keeps spreadsheets from running a cell's text, by the apostrophe with which they mark text. */
public final class Formulas {
  private static final String FORMULA_STARTS = "=+-@＝＋－＠";

  private Formulas() {}

  public static String escape(String text) {
    return needsEscape(text) ? "'" + text : text;
  }

  /** The inverse of {@link #escape}. */
  public static String unescape(String cell) {
    return cell.startsWith("'") && needsEscape(cell) ? cell.substring(1) : cell;
  }

  /** Apostrophes are passed over, so that text which looks escaped survives a round trip too. */
  private static boolean needsEscape(String text) {
    int first = 0;
    while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) <= ' ')) {
      first++;
    }
    return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
  }
}
