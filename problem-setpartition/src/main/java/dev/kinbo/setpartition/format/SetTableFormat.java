package dev.kinbo.setpartition.format;

import static dev.kinbo.setpartition.format.SetLines.COST;
import static dev.kinbo.setpartition.format.SetLines.NAME;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetBuilder;
import dev.kinbo.setpartition.SetInstance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A table with a line for each set: its name, its cost, and its elements. */
public final class SetTableFormat extends Format<SetInstance> {
  public SetTableFormat() {
    super(
        "set-table",
        "A table of sets with name, cost and elements",
        SetInstance.class,
        ElementLists.SEPARATOR,
        Depots.DEPOT);
  }

  /** Without a cost it is never certain: any table may count its items or stops. */
  @Override
  public Match detect(Source source) {
    if (!SetTable.isPresent(source)) {
      return Match.NO;
    }
    SetTable table = new SetTable(source);
    if (table.isHeadedByLeg() && IncidenceTable.of(source).isPresent()) {
      return Match.NO;
    }
    return table.hasCost && !table.isHeadedByLeg() ? Match.CERTAIN : Match.PLAUSIBLE;
  }

  @Override
  public SetInstance read(Source source, Context context) {
    SetTable table = new SetTable(source);
    Iterable<Row> body = source.table(table.columns);
    List<Integer> cells = table.elementCells();
    if (!table.hasCost) {
      SetLines.reportNoCost(table.header, cells, source.name(), context);
    }
    SetLines lines = new SetLines();
    List<List<String>> written = new ArrayList<>();
    for (Row row : body) {
      lines.add(row.text(NAME), table.hasCost ? row.decimal(COST) : BigDecimal.ONE, row);
      List<String> texts = cells.stream().map(row::text).filter(text -> !text.isEmpty()).toList();
      if (texts.isEmpty()) {
        throw row.error("this set has no elements. List them, or remove the line.");
      }
      written.add(texts);
    }
    List<List<String>> sets =
        cells.size() > 1
            ? written.stream().map(SetTableFormat::withoutPadding).toList()
            : ElementLists.split(
                written.stream().map(texts -> texts.get(0)).toList(), source.name(), context);
    int empty = sets.indexOf(List.<String>of());
    if (empty >= 0) {
      throw new InputException(
          "%s: set %s has no elements. List them, or remove its line."
              .formatted(source.name(), empty + 1));
    }
    return build(lines, sets, Depots.among(sets, source.name(), context)).build(context::warn);
  }

  /** Programs fill the legs that a set lacks, and pandas then writes the others as 7.0. */
  private static List<String> withoutPadding(List<String> legs) {
    return legs.stream()
        .filter(leg -> !leg.matches("[-–—]|NA|N/A|#N/A|NaN|nan|None|null|NULL"))
        .map(leg -> leg.replaceFirst("^(\\d+)\\.0$", "$1"))
        .toList();
  }

  private static SetBuilder build(SetLines lines, List<List<String>> sets, Set<String> depots) {
    SetBuilder builder = new SetBuilder().sensesAssumed();
    Map<String, Integer> rows = new HashMap<>();
    depots.forEach(depot -> rows.put(depot, builder.addLabel(depot)));
    for (int set = 0; set < sets.size(); set++) {
      int[] members =
          sets.get(set).stream()
              .mapToInt(e -> rows.computeIfAbsent(e, name -> builder.addRow(name, Sense.PARTITION)))
              .toArray();
      lines.addTo(builder, set, members);
    }
    return builder;
  }
}
