package dev.kinbo.engine.input;

import dev.kinbo.api.io.Column;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A row taken as a table's header: where in it each wanted column stands. */
final class Header {
  private static final Pattern UNIT_OR_PUNCTUATION =
      Pattern.compile("(?<=\\S)\\s*[(\\[][^()\\[\\]]{0,40}[)\\]]$|[^\\p{L}\\p{N}]");

  final Delimiter delimiter;
  final Cells cells;
  private final List<String> keys;
  private final Column[] columns;

  /** For each of the columns, its cell's index, or -1. No two share a cell. */
  private final int[] indices;

  Header(Delimiter delimiter, Cells cells, List<String> keys, Column... columns) {
    this.delimiter = delimiter;
    this.cells = cells;
    this.keys = keys;
    this.columns = columns;
    indices = new int[columns.length];
    Arrays.fill(indices, -1);
    List<String> unclaimed = new ArrayList<>(keys);
    for (int i = 0; i < columns.length; i++) {
      for (String spelling : columns[i].headers()) {
        String key = key(spelling);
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
    String folded = Normalizer.normalize(heading, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return UNIT_OR_PUNCTUATION.matcher(folded).replaceAll("");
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

  /** Any sentence splits at spaces, so such a header must hold nothing but known headings. */
  boolean isCredible() {
    return matches() > 0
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
