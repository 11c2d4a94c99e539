package dev.kinbo.engine.input;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Names;
import dev.kinbo.api.io.Unit;
import dev.kinbo.engine.info.InputSummary;
import dev.kinbo.engine.input.WordMatcher.Fit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** What one format has asked of a file and of its siblings, from which the user is told. */
public final class ReadingLog {
  private final String file;
  private final ColumnChoices choices;

  /** The sets of columns that were looked for. */
  final List<List<Column>> questions = new ArrayList<>();

  /** The tables that were handed over, to be read or only to be looked at. */
  final List<Table> tables = new ArrayList<>();

  ReadingLog(String file, ColumnChoices choices) {
    this.file = file;
    this.choices = choices;
  }

  /**
   * Ends a reading that succeeded, with a warning of whatever may have been misread.
   *
   * @throws InputException if a choice of a column had no effect, or units would be mixed
   */
  public InputSummary close(String format, Context context) {
    choices.headings().forEach(this::requireEffect);
    tables.forEach(table -> requireOneUnitOfEachKind(table, context));
    List<Table> read = read();
    List<Table> headed = headed();
    Map<String, String> columns = new LinkedHashMap<>();
    Map<String, String> units = new LinkedHashMap<>();
    headed.forEach(table -> listColumns(table, columns, units, context));

    long rows =
        (headed.isEmpty() ? read : headed)
            .stream().mapToLong(table -> table.usage.rows).max().orElse(0);
    return new InputSummary(
        format, "", "", rows, columns, units, new IgnoredColumns(headed, questions).names());
  }

  /** Warns of each ignored column that may have mattered, unless a warning has named it. */
  public void warnOfIgnoredColumns(Context context, List<String> said) {
    new IgnoredColumns(headed(), questions).warn(context, said);
  }

  /**
   * The headings that another format knows and this one does not. There are none unless it also
   * knows all that were read here, since unrelated tables share words such as "weight".
   */
  public List<String> headingsKnownOnlyTo(ReadingLog other) {
    List<String> theirs = headingsIn(other.tables, column -> true);
    if (headed().isEmpty() || !theirs.containsAll(headingsIn(headed(), column -> true))) {
      return List.of();
    }
    List<String> ignored = new IgnoredColumns(headed(), questions).names();
    List<String> asked = questions.stream().flatMap(List::stream).map(Headings::name).toList();
    return headingsIn(other.tables, column -> !asked.contains(Headings.name(column))).stream()
        .filter(ignored::contains)
        .toList();
  }

  private static List<String> headingsIn(List<Table> tables, Predicate<Column> wanted) {
    return tables.stream()
        .flatMap(
            table ->
                table.header.columns.stream().filter(table::has).filter(wanted).map(table::heading))
        .distinct()
        .toList();
  }

  private List<Table> read() {
    return tables.stream()
        .filter(table -> table.file().equals(file) && table.usage.rows > 0)
        .toList();
  }

  private List<Table> headed() {
    return read().stream().filter(table -> !table.headings().isEmpty()).toList();
  }

  /** The units in which the format got its numbers. */
  List<Unit> units() {
    return tables.stream().flatMap(table -> table.usage.units.values().stream()).toList();
  }

  private static void listColumns(
      Table table, Map<String, String> columns, Map<String, String> units, Context context) {
    for (Column column : table.header.columns) {
      int index = table.indexOf(column);
      if (index < 0 || !table.usage.read.get(index)) {
        continue;
      }
      String name = Headings.name(column);
      columns.put(name, table.heading(column));
      Optional.ofNullable(table.usage.units.get(index))
          .ifPresent(unit -> units.put(name, unit.symbol()));
      if (table.header.fit(column).compareTo(Fit.SOUND) > 0) {
        context.warn(
            "%s: the column %s was read as the %s. If another is meant, give %s."
                .formatted(
                    table.file(),
                    Names.quote(table.heading(column)),
                    name,
                    ColumnChoices.flag(name, "HEADING")));
      }
    }
  }

  private void requireEffect(String name, String heading) {
    List<Table> asking =
        tables.stream()
            .filter(table -> ColumnChoices.columnNamed(name, table.header.columns) >= 0)
            .toList();
    String flag = ColumnChoices.flag(name, heading);
    if (asking.isEmpty()) {
      List<String> names =
          tables.stream()
              .flatMap(table -> table.header.columns.stream())
              .map(Headings::name)
              .distinct()
              .toList();
      throw new InputException(
          names.isEmpty()
              ? "%s has no effect: %s is not read by its headings.".formatted(flag, file)
              : "%s: no column is called %s. Choose from: %s."
                  .formatted(flag, Names.quote(name), String.join(", ", names)));
    }
    if (!heading.isEmpty()
        && asking.stream().allMatch(t -> ColumnChoices.cellHeaded(heading, t.headings()) < 0)) {
      throw new InputException(
          "%s: %s has no heading %s. Its headings are %s."
              .formatted(flag, file, Names.quote(heading), Faults.list(asking.get(0).headings())));
    }
  }

  private static void requireOneUnitOfEachKind(Table table, Context context) {
    Map<Unit.Kind, Map.Entry<Integer, Unit>> firstOfKind = new EnumMap<>(Unit.Kind.class);
    for (Map.Entry<Integer, Unit> each : table.usage.units.entrySet()) {
      if (table.usage.converted.get(each.getKey())) {
        continue;
      }
      Map.Entry<Integer, Unit> first = firstOfKind.putIfAbsent(each.getValue().kind(), each);
      if (first == null || first.getValue().isSameAs(each.getValue())) {
        continue;
      }
      String mixture =
          "%s: %s is in %s and %s in %s"
              .formatted(
                  table.file(),
                  Names.quote(table.header.cells.get(first.getKey())),
                  first.getValue(),
                  Names.quote(table.header.cells.get(each.getKey())),
                  each.getValue());
      // A format that knows these very headings may well expect their units.
      if (!isKnownHeading(table, first.getKey()) || !isKnownHeading(table, each.getKey())) {
        throw new InputException(mixture + ". Give both in one unit.");
      }
      context.warn(mixture + ", and neither was converted. If they must agree, use one unit.");
    }
  }

  private static boolean isKnownHeading(Table table, int index) {
    List<String> spellings = table.header.spellingsAt(index);
    return table.units.isInHeading(index)
        && (spellings.isEmpty() || spellings.contains(Headings.key(table.header.cells.get(index))));
  }
}
