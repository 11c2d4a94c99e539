package dev.kinbo.setpartition.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetBuilder;
import dev.kinbo.setpartition.SetInstance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** A table with a line for each set: its name, its cost, and its elements in one cell. */
public final class SetTableFormat extends Format<SetInstance> {
  static final Column NAME =
      Column.optional("name", "id", "set", "column", "pairing", "duty", "route", "shift", "label");
  private static final Column COST = Column.required("cost", "price", "weight", "costs");
  private static final Column ELEMENTS =
      Column.required(
          "elements",
          "members",
          "items",
          "rows",
          "covers",
          "flights",
          "legs",
          "tasks",
          "trips",
          "customers",
          "stops");

  private static final Pattern MARKS = Pattern.compile("[,;|\\n]");
  private static final Pattern MARKS_OR_SPACES = Pattern.compile("[,;|\\s\\h]+");

  private record SetLine(String name, BigDecimal cost, String elements) {}

  public SetTableFormat() {
    super("set-table", "A table of sets with name, cost and elements", SetInstance.class);
  }

  @Override
  public Match detect(Source source) {
    return source.hasTable(NAME, COST, ELEMENTS) ? Match.CERTAIN : Match.NO;
  }

  @Override
  public SetInstance read(Source source, Context context) {
    List<SetLine> lines = lines(source);
    boolean spacedNames = lines.stream().anyMatch(line -> hasSpacedName(line.elements));
    if (spacedNames) {
      context.note("elements are parted by , ; or | alone, so their names may hold spaces");
    }
    Pattern separator = spacedNames ? MARKS : MARKS_OR_SPACES;
    SetBuilder builder = new SetBuilder().sensesAssumed();
    Map<String, Integer> rows = new HashMap<>();
    for (SetLine line : lines) {
      int[] members =
          separator
              .splitAsStream(line.elements)
              .map(String::strip)
              .filter(element -> !element.isEmpty())
              .mapToInt(e -> rows.computeIfAbsent(e, name -> builder.addRow(name, Sense.PARTITION)))
              .toArray();
      if (line.name.isEmpty()) {
        builder.addColumn(line.cost, members);
      } else {
        builder.addColumn(line.name, line.cost, members);
      }
    }
    return builder.build(context::warn);
  }

  private static List<SetLine> lines(Source source) {
    List<SetLine> lines = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Row row : source.table(NAME, COST, ELEMENTS)) {
      String name = row.text(NAME);
      if (!lines.isEmpty() && name.isEmpty() != lines.get(0).name.isEmpty()) {
        throw row.error("some sets have a name and some have none. Name them all.");
      }
      if (!name.isEmpty() && !names.add(name)) {
        throw row.error("a second set is called '" + name + "'. Give each its own name.");
      }
      if (!row.has(ELEMENTS)) {
        throw row.error("this set has no elements. List them, or remove the line.");
      }
      lines.add(new SetLine(name, row.decimal(COST), row.text(ELEMENTS)));
    }
    return lines;
  }

  /** Whether a cell such as "New York; Boston" shows that spaces do not part the elements. */
  private static boolean hasSpacedName(String cell) {
    return MARKS.matcher(cell).find()
        && MARKS.splitAsStream(cell).anyMatch(piece -> piece.strip().contains(" "));
  }
}
