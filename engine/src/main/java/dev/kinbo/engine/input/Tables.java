package dev.kinbo.engine.input;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a text as a table: finds its delimiter and its header. */
final class Tables {
  private final Text text;
  private final ColumnChoices choices;
  private final List<Grid> grids;

  /** Many formats ask for the same columns, and each asks twice. */
  private final Map<List<String>, List<String>> keys = new HashMap<>();

  Tables(Text text, String head, Context context, ColumnChoices choices) {
    this.text = text;
    this.choices = choices;
    grids = Grid.candidates(text, head, context);
  }

  /** Whether a header has each required column under one of its very names, or a chosen one. */
  boolean hasExactly(List<Column> columns) {
    return best(headers(columns)).filter(header -> header.missing().isEmpty()).isPresent();
  }

  /**
   * The row that is likeliest to be the header, if any is credible.
   *
   * @param boldly as for {@link MatchedHeader#matchWords}
   */
  Optional<MatchedHeader> bestHeader(List<Column> columns, boolean boldly) {
    List<MatchedHeader> headers = headers(columns);
    Optional<MatchedHeader> exact = best(headers).filter(header -> header.missing().isEmpty());
    if (exact.isPresent()) {
      exact.get().matchWords(boldly);
      return exact;
    }
    for (MatchedHeader header : headers) {
      if (2 * header.cells.countNumbers() < header.cells.values().size()) {
        header.matchWords(boldly);
      }
    }
    return best(headers);
  }

  /** The header of a table that must be there. */
  MatchedHeader requireHeader(List<Column> columns) {
    MatchedHeader header =
        bestHeader(columns, true)
            .or(() -> unknownHeader(columns))
            .orElseThrow(
                () ->
                    new InputException(
                        text.name()
                            + " has no header row. Start the table with one, such as: "
                            + Diagnosis.sampleHeader(columns)));
    if (!header.missing().isEmpty()) {
      throw Faults.at(
          text.name(),
          header.cells.line(),
          "the header lacks a column named %s. Its headings are %s. Add one, or give %s."
              .formatted(
                  String.join(" or ", header.missing().get(0).headers()),
                  Faults.list(header.cells.values()),
                  Diagnosis.flags(header)));
    }
    columns.forEach(column -> requireOneHeading(header, column));
    return header;
  }

  /** What looks like a header, though it has no known heading: a full row of words above data. */
  Optional<MatchedHeader> unknownHeader(List<Column> columns) {
    Grid grid = likeliestGrid();
    List<Cells> rows = grid.sample();
    for (int i = 0; i + 1 < rows.size() && rows.get(i).countNumbers() == 0; i++) {
      int size = rows.get(i).values().size();
      if (size > 1
          && size >= rows.get(i + 1).values().size()
          && rows.get(i + 1).values().size() > 1
          && (grid.delimiter() != Delimiter.SPACE || rows.get(i + 1).countNumbers() == size)) {
        return Optional.of(match(grid, rows.get(i), columns));
      }
    }
    return Optional.empty();
  }

  /** A header with no headings, above the first row. */
  MatchedHeader noHeader(List<Column> columns) {
    return match(likeliestGrid(), new Cells(0, List.of(), 0), columns);
  }

  /** Of the delimiters that split most rows, the one that leaves the most numbers. */
  Grid likeliestGrid() {
    Grid best =
        grids.stream()
            .filter(grid -> grid.delimiter() == Delimiter.COMMA)
            .findFirst()
            .orElse(grids.get(0));
    long mostNumbers = -1;
    for (Grid grid : grids) {
      List<Cells> rows = grid.sample();
      long split = rows.stream().filter(cells -> cells.width() > 1).count();
      long count = rows.stream().mapToLong(Cells::countNumbers).sum();
      // Decimal commas split too, and leave as many numbers again: a rarer delimiter has a lead.
      boolean better =
          best.delimiter() == Delimiter.COMMA ? count > mostNumbers : count > 2 * mostNumbers;
      if (2 * split >= rows.size() && better) {
        best = grid;
        mostNumbers = count;
      }
    }
    return best;
  }

  private void requireOneHeading(MatchedHeader header, Column column) {
    List<String> headings = header.contenders(column);
    if (headings.size() > 1) {
      String name = Headings.name(column);
      throw Faults.at(
          text.name(),
          header.cells.line(),
          headings.get(0).equals(headings.get(1))
              ? "two columns are headed " + Names.quote(headings.get(0)) + ". Rename one of them."
              : "two columns may be the %s: %s. Choose one, as with %s."
                  .formatted(
                      name, Faults.list(headings), ColumnChoices.flag(name, headings.get(0))));
    }
  }

  private MatchedHeader match(Grid grid, Cells row, List<Column> columns) {
    return new MatchedHeader(grid, row, columns, spellings(columns), choices);
  }

  private List<MatchedHeader> headers(List<Column> columns) {
    List<List<String>> spellings = spellings(columns);
    List<MatchedHeader> headers = new ArrayList<>();
    for (Grid grid : grids) {
      for (Cells cells : grid.sample()) {
        if (hasLetter(cells) || !choices.headings().isEmpty()) {
          headers.add(new MatchedHeader(grid, cells, columns, spellings, choices));
        }
      }
    }
    return headers;
  }

  private List<List<String>> spellings(List<Column> columns) {
    return columns.stream()
        .map(column -> keys.computeIfAbsent(column.headers(), Headings::keys))
        .toList();
  }

  private static Optional<MatchedHeader> best(List<MatchedHeader> headers) {
    return headers.stream()
        .filter(MatchedHeader::isCredible)
        .min(
            Comparator.<MatchedHeader>comparingInt(header -> header.missing().size())
                .thenComparingInt(header -> -header.matches())
                .thenComparingLong(header -> header.cells.line()));
  }

  private static boolean hasLetter(Cells cells) {
    for (String cell : cells.values()) {
      for (int i = 0; i < cell.length(); i++) {
        if (Character.isLetter(cell.charAt(i))) {
          return true;
        }
      }
    }
    return false;
  }
}
