package dev.kinbo.engine.input;

import com.google.common.collect.Iterators;
import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads a text as a table: finds its delimiter and its header. */
final class Tables {
  /** How far down a header may stand. */
  private static final int SAMPLE_ROWS = 30;

  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grandtotal", "sum", "summe", "gesamt", "合計");

  private final Text text;
  private final Context context;

  /** The first rows under each delimiter that may be the file's. */
  private final Map<Delimiter, List<Cells>> samples = new EnumMap<>(Delimiter.class);

  private final Map<Delimiter, TableNumbers> numbers = new EnumMap<>(Delimiter.class);

  Tables(Text text, String head, Context context) {
    this.text = text;
    this.context = context;
    List<Delimiter> candidates = context.settings().get(Delimiter.PARAMETER).candidates(head);
    for (Delimiter delimiter : candidates) {
      if (candidates.size() == 1
          || delimiter == Delimiter.COMMA
          || head.indexOf(delimiter.character) >= 0) {
        samples.put(delimiter, Cells.sample(head, delimiter, SAMPLE_ROWS));
      }
    }
  }

  boolean hasTable(Column... columns) {
    return bestHeader(columns).filter(header -> header.missing().isEmpty()).isPresent();
  }

  Iterable<Row> table(Column... columns) {
    Header header = requireHeader(columns);
    TableNumbers style = numbers(header.delimiter);
    return () -> {
      Iterator<Cells> body =
          Iterators.filter(
              Cells.split(text.name(), text.open(), header.delimiter),
              cells -> cells.line() > header.cells.line() && !isComment(cells, header));
      return Iterators.transform(
          body,
          cells -> {
            if (!body.hasNext()) {
              warnOfTotal(cells);
            }
            return new TableRow(text.name(), requireFit(cells, header), header, style);
          });
    };
  }

  Iterable<Row> rows() {
    Delimiter delimiter = likeliestDelimiter();
    Header none = new Header(delimiter, new Cells(0, List.of(), 0), List.of());
    return () ->
        Iterators.transform(
            Cells.split(text.name(), text.open(), delimiter),
            cells -> new TableRow(text.name(), cells, none, numbers(delimiter)));
  }

  private TableNumbers numbers(Delimiter delimiter) {
    return numbers.computeIfAbsent(delimiter, key -> new TableNumbers(text, key, context));
  }

  /** Only the user knows whether it is a spreadsheet's sum, or something that is named so. */
  private void warnOfTotal(Cells lastRow) {
    if (Header.keys(lastRow.values()).stream().anyMatch(TOTALS::contains)) {
      context.warn(
          "%s, line %s: this row looks like a total, but was read as data. If it is one, delete it."
              .formatted(text.name(), lastRow.line()));
    }
  }

  private static boolean isComment(Cells cells, Header header) {
    return cells.values().size() == 1 && header.matches() > 1 && cells.get(0).startsWith("#");
  }

  /** An unquoted delimiter in a cell would shift all that follows into the wrong columns. */
  private Cells requireFit(Cells cells, Header header) {
    if (cells.values().size() > header.cells.values().size()
        && cells.width() > header.cells.width()) {
      throw Faults.at(
          text.name(),
          cells.line(),
          "this row has %s cells, but the header has %s. Put quotation marks around a name or number that holds '%s', or give every column a heading."
              .formatted(cells.values().size(), header.cells.width(), header.delimiter.character));
    }
    return cells;
  }

  private Header requireHeader(Column... columns) {
    Optional<Header> best = bestHeader(columns);
    if (best.isEmpty()) {
      String names =
          Arrays.stream(columns)
              .filter(Column::isRequired)
              .map(column -> column.headers().get(0))
              .collect(Collectors.joining(","));
      throw new InputException(
          text.name() + " has no header row. Start the table with one, such as: " + names);
    }
    Header header = best.get();
    if (!header.missing().isEmpty()) {
      throw Faults.at(
          text.name(),
          header.cells.line(),
          "the header lacks a column named "
              + String.join(" or ", header.missing().get(0).headers())
              + ".");
    }
    Optional<String> repeated = header.repeated();
    if (repeated.isPresent()) {
      throw Faults.at(
          text.name(),
          header.cells.line(),
          "two columns are headed " + Faults.quote(repeated.get()) + ". Rename one of them.");
    }
    return header;
  }

  private Optional<Header> bestHeader(Column... columns) {
    List<List<String>> spellings =
        Arrays.stream(columns).map(column -> Header.keys(column.headers())).toList();
    List<Header> headers = new ArrayList<>();
    samples.forEach(
        (delimiter, rows) -> {
          for (Cells cells : rows) {
            if (hasLetter(cells)) {
              headers.add(new Header(delimiter, cells, spellings, columns));
            }
          }
        });
    return headers.stream()
        .filter(Header::isCredible)
        .min(
            Comparator.<Header>comparingInt(header -> header.missing().size())
                .thenComparingInt(header -> -header.matches())
                .thenComparingLong(header -> header.cells.line()));
  }

  private static boolean hasLetter(Cells cells) {
    return String.join("", cells.values()).chars().anyMatch(Character::isLetter);
  }

  /** Of the delimiters that split most rows, the one that leaves the most numbers. */
  private Delimiter likeliestDelimiter() {
    Delimiter best = samples.size() == 1 ? samples.keySet().iterator().next() : Delimiter.COMMA;
    long mostNumbers = -1;
    for (Map.Entry<Delimiter, List<Cells>> sample : samples.entrySet()) {
      List<Cells> rows = sample.getValue();
      long split = rows.stream().filter(cells -> cells.width() > 1).count();
      long count =
          rows.stream()
              .flatMap(cells -> cells.values().stream())
              .filter(cell -> Numbers.parse(cell) != null)
              .count();
      // Decimal commas split too, and leave as many numbers again: a rarer delimiter has a lead.
      boolean better = best == Delimiter.COMMA ? count > mostNumbers : count > 2 * mostNumbers;
      if (2 * split >= rows.size() && better) {
        best = sample.getKey();
        mostNumbers = count;
      }
    }
    return best;
  }
}
