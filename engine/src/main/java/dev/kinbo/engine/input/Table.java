package dev.kinbo.engine.input;

import com.google.common.collect.Iterators;
import dev.kinbo.api.Context;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Header;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Unit;
import dev.kinbo.engine.input.WordMatcher.Fit;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A header with the rows below it, and a record of what a format took from them. */
final class Table implements Header, Iterable<Row> {
  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grandtotal", "sum", "summe", "gesamt", "合計");

  final MatchedHeader header;
  final TableUsage usage = new TableUsage();

  /** The first rows of data. */
  final List<Cells> sample;

  final ColumnUnits units;
  private final Context context;

  /** The line of the header, or of the row of units under it. */
  private final long lastLineAbove;

  Table(MatchedHeader header, Context context) {
    this.header = header;
    this.context = context;
    List<Cells> below =
        header.grid.sample().stream().filter(row -> row.line() > header.cells.line()).toList();
    boolean hasUnits = headings().size() > 1 && below.size() > 1 && ColumnUnits.isRowOfUnits(below);
    lastLineAbove = (hasUnits ? below.get(0) : header.cells).line();
    sample = below.subList(hasUnits ? 1 : 0, below.size());
    units = new ColumnUnits(header, hasUnits ? below.get(0).values() : List.of(), sample);
  }

  String file() {
    return header.grid.text().name();
  }

  @Override
  public List<String> headings() {
    return List.copyOf(header.cells.values());
  }

  @Override
  public int indexOf(Column column) {
    return header.indexOf(column);
  }

  @Override
  public boolean isChosen(Column column) {
    return header.fit(column) == Fit.CHOSEN;
  }

  @Override
  public String unit(Column... columns) {
    List<Unit> stated =
        Arrays.stream(columns)
            .filter(this::has)
            .map(column -> units.of(indexOf(column)))
            .filter(Objects::nonNull)
            .toList();
    return stated.isEmpty() ? "" : Measure.finest(stated).symbol();
  }

  @Override
  public Iterable<Row> preview() {
    Table unrecorded = new Table(header, context);
    return () -> Iterators.transform(body(), cells -> new TableRow(unrecorded, cells));
  }

  @Override
  public Iterator<Row> iterator() {
    Iterator<Cells> body = body();
    boolean headed = !header.cells.values().isEmpty();
    return Iterators.transform(
        body,
        cells -> {
          if (headed) {
            requireFit(cells);
            if (!body.hasNext()) {
              warnOfTotal(cells);
            }
          }
          usage.count(cells);
          return new TableRow(this, cells);
        });
  }

  private Iterator<Cells> body() {
    return Iterators.filter(
        header.grid.rows(), cells -> cells.line() > lastLineAbove && !isComment(cells));
  }

  private boolean isComment(Cells cells) {
    return cells.values().size() == 1 && header.matches() > 1 && cells.get(0).startsWith("#");
  }

  /** Only the user knows whether it is a spreadsheet's sum, or something that is named so. */
  private void warnOfTotal(Cells lastRow) {
    if (Headings.keys(lastRow.values()).stream().anyMatch(TOTALS::contains)) {
      context.warn(
          "%s, line %s: this row looks like a total, but was read as data. If it is one, delete it."
              .formatted(file(), lastRow.line()));
    }
  }

  /** An unquoted delimiter in a cell would shift all that follows into the wrong columns. */
  private void requireFit(Cells cells) {
    if (cells.values().size() > header.cells.values().size()
        && cells.width() > header.cells.width()
        && !header.grid.text().isSheet()) {
      throw Faults.at(
          file(),
          cells.line(),
          "this row has %s cells, but the header has %s. Put quotation marks around a name or number that holds '%s', or give every column a heading."
              .formatted(
                  cells.values().size(), header.cells.width(), header.grid.delimiter().character));
    }
  }
}
