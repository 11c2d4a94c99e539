package dev.kinbo.engine.input;

import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Unit;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Takes the text of a heading apart: its key, its words and its unit. */
final class Headings {
  private Headings() {}

  /** What is compared of a heading: "Cost (EUR)", " COST " and "cost" are all one. */
  static String key(String heading) {
    String folded = fold(heading).toLowerCase(Locale.ROOT);
    StringBuilder key = new StringBuilder();
    for (int i = 0, end = bracket(folded); i < end; i++) {
      if (Character.isLetterOrDigit(folded.charAt(i))) {
        key.append(folded.charAt(i));
      }
    }
    return key.toString();
  }

  static List<String> keys(List<String> headings) {
    return headings.stream().map(Headings::key).toList();
  }

  /** The key in words: "stop_lat", "Stop Lat." and "stopLat" all give stop and lat. */
  static List<String> words(String heading) {
    String folded = fold(heading);
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0, end = bracket(folded); i <= end; i++) {
      boolean gap = i == end || !Character.isLetterOrDigit(folded.charAt(i));
      if (gap || (i > 0 && isHump(folded.charAt(i - 1), folded.charAt(i)))) {
        if (start < i) {
          words.add(folded.substring(start, i).toLowerCase(Locale.ROOT));
        }
        start = gap ? i + 1 : i;
      }
    }
    return words;
  }

  /**
   * The unit of "Length (mm)", "length_mm" or "hours".
   *
   * @param spellings the keys of the heading's column. The h of "height (h)" is one, and no unit
   */
  static @Nullable Unit unit(String heading, List<String> spellings) {
    String folded = fold(heading);
    if (hasBrackets(folded)) {
      String inside = folded.substring(bracket(folded) + 1, folded.length() - 1).strip();
      boolean initial = inside.length() == 1 && Character.isUpperCase(inside.charAt(0));
      return initial || spellings.contains(inside)
          ? null
          : Unit.named(inside.startsWith("in ") ? inside.substring(3) : inside).orElse(null);
    }
    List<String> words = words(heading);
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    boolean name = words.size() == 1 || spellings.contains(last);
    return name && last.length() < 4 ? null : Unit.named(last).orElse(null);
  }

  static boolean hasBrackets(String heading) {
    return bracket(heading) < heading.length();
  }

  /** The name by which users know a column. */
  static String name(Column column) {
    return column.headers().isEmpty() ? "" : column.headers().get(0);
  }

  /**
   * Makes full-width and composed forms plain. Most text is spared the loading of Unicode's tables.
   */
  static String fold(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isPlainAlready(text.charAt(i))) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
      }
    }
    return text;
  }

  /** ASCII, the letters of Latin-1, kana, the common Chinese characters and a few signs. */
  private static boolean isPlainAlready(char c) {
    return c < 128
        || (c >= 'À' && c <= 'ÿ')
        || (c >= 'ぁ' && c <= 'ゖ')
        || (c >= 'ァ' && c <= 'ー')
        || (c >= '一' && c <= '\u9FFF')
        || "°£¥€".indexOf(c) >= 0;
  }

  /** Where a remark in brackets starts that ends the heading, or else the heading's length. */
  private static int bracket(String heading) {
    int start =
        heading.endsWith(")")
            ? heading.indexOf('(')
            : heading.endsWith("]") ? heading.indexOf('[') : -1;
    return start > 0 ? start : heading.length();
  }

  private static boolean isHump(char before, char after) {
    return Character.isLowerCase(before) && Character.isUpperCase(after);
  }
}
