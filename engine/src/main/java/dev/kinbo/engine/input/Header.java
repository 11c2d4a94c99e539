package dev.kinbo.engine.input;

import com.google.common.base.CharMatcher;
import dev.kinbo.api.io.Column;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A row taken as a table's header: where in it each wanted column stands. */
final class Header {
  final Delimiter delimiter;
  final Cells cells;
  private final List<String> keys;
  private final Column[] columns;

  /** For each of the columns, its cell's index, or -1. No two share a cell. */
  private final int[] indices;

  /** The spellings are the keys of each column's headings, made once for all the rows tried. */
  Header(Delimiter delimiter, Cells cells, List<List<String>> spellings, Column... columns) {
    this.delimiter = delimiter;
    this.cells = cells;
    this.keys = keys(cells.values());
    this.columns = columns;
    indices = new int[columns.length];
    Arrays.fill(indices, -1);
    List<String> unclaimed = new ArrayList<>(keys);
    for (int i = 0; i < columns.length; i++) {
      for (String key : spellings.get(i)) {
        indices[i] = key.isEmpty() ? -1 : unclaimed.indexOf(key);
        if (indices[i] >= 0) {
          unclaimed.set(indices[i], "");
          break;
        }
      }
    }
  }

  /** What is compared of a heading: "Cost (EUR)", " COST " and "cost" are all one. */
  static String key(String heading) {
    String folded = fold(heading).toLowerCase(Locale.ROOT);
    int unit =
        folded.endsWith(")")
            ? folded.indexOf('(')
            : folded.endsWith("]") ? folded.indexOf('[') : -1;
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < (unit > 0 ? unit : folded.length()); i++) {
      if (Character.isLetterOrDigit(folded.charAt(i))) {
        key.append(folded.charAt(i));
      }
    }
    return key.toString();
  }

  static List<String> keys(List<String> headings) {
    return headings.stream().map(Header::key).toList();
  }

  /** Makes full-width and composed forms plain. ASCII is spared the loading of Unicode's tables. */
  static String fold(String text) {
    return CharMatcher.ascii().matchesAllOf(text)
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFKC);
  }

  int indexOf(Column column) {
    for (int i = 0; i < columns.length; i++) {
      if (columns[i].equals(column)) {
        return indices[i];
      }
    }
    return -1;
  }

  int matches() {
    return (int) Arrays.stream(indices).filter(index -> index >= 0).count();
  }

  List<Column> missing() {
    return Arrays.stream(columns).filter(each -> each.isRequired() && indexOf(each) < 0).toList();
  }

  /**
   * One known word among numbers is a row of data. And any sentence splits at spaces, so such a
   * header must hold nothing but known headings.
   */
  boolean isCredible() {
    return (matches() > 1
            || (matches() == 1
                && cells.values().stream().allMatch(cell -> Numbers.parse(cell) == null)))
        && (delimiter != Delimiter.SPACE
            || matches() == keys.stream().filter(key -> !key.isEmpty()).count());
  }

  /** A wanted heading that stands twice, so that nothing says which column is meant. */
  Optional<String> repeated() {
    return Arrays.stream(indices)
        .filter(index -> index >= 0 && Collections.frequency(keys, keys.get(index)) > 1)
        .mapToObj(cells::get)
        .findFirst();
  }
}
