package dev.kinbo.engine.input;

import dev.kinbo.api.io.Column;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the user said with {@code --column}.
 *
 * @param headings by a column's name, the heading that serves as it, or "" if none is to
 */
public record ColumnChoices(Map<String, String> headings) {
  /** A choice travels among the settings, under this and the column's name. */
  public static final String PREFIX = "column:";

  static final ColumnChoices NONE = new ColumnChoices(Map.of());

  /** The choices among all of the user's settings. */
  public static ColumnChoices among(Map<String, String> settings) {
    Map<String, String> headings = new TreeMap<>();
    settings.forEach(
        (key, heading) -> {
          if (key.startsWith(PREFIX)) {
            headings.put(key.substring(PREFIX.length()), heading.strip());
          }
        });
    return new ColumnChoices(headings);
  }

  /** The flag that makes a choice, as it is typed in a shell. */
  static String flag(String name, String heading) {
    String choice = name + "=" + heading.replaceAll("\\p{Cc}", " ");
    return "--column "
        + (choice.matches("[\\p{L}\\d_.=-]+") ? choice : "'" + choice.replace("'", "'\\''") + "'");
  }

  /** Which of the columns a name means, or -1. A column's own name comes before its others. */
  static int columnNamed(String name, List<Column> columns) {
    String key = Headings.key(name);
    int own = Headings.keys(columns.stream().map(Headings::name).toList()).indexOf(key);
    for (int i = 0; own < 0 && i < columns.size(); i++) {
      if (Headings.keys(columns.get(i).headers()).contains(key)) {
        return i;
      }
    }
    return own;
  }

  /** Where a chosen heading stands in a row, or -1. */
  static int cellHeaded(String heading, List<String> cells) {
    for (int i = 0; i < cells.size(); i++) {
      if (!heading.isEmpty() && cells.get(i).equalsIgnoreCase(heading)) {
        return cells.contains(heading) ? cells.indexOf(heading) : i;
      }
    }
    String key = Headings.key(heading);
    return key.isEmpty() ? -1 : Headings.keys(cells).indexOf(key);
  }
}
