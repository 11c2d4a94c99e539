package dev.kinbo.engine.input;

import dev.kinbo.api.io.Column;
import dev.kinbo.engine.input.WordMatcher.Candidate;
import dev.kinbo.engine.input.WordMatcher.Fit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A row taken as a table's header: where in it each wanted column stands. */
final class MatchedHeader {
  final Grid grid;
  final Cells cells;
  final List<Column> columns;

  /** The keys of each column's headers, made once for all the rows tried. */
  final List<List<String>> spellings;

  private final List<String> keys;

  /** For each of the columns, its cell's index, or -1. Only the user lets two share a cell. */
  private final int[] indices;

  private final Fit[] fits;
  private final BitSet taken = new BitSet();
  private List<Candidate> candidates = List.of();

  /** Matches the user's choices, and then whole headings. */
  MatchedHeader(
      Grid grid,
      Cells cells,
      List<Column> columns,
      List<List<String>> spellings,
      ColumnChoices choices) {
    this.grid = grid;
    this.cells = cells;
    this.columns = columns;
    this.spellings = spellings;
    keys = Headings.keys(cells.values());
    indices = new int[columns.size()];
    fits = new Fit[columns.size()];
    Arrays.fill(indices, -1);
    Arrays.fill(fits, Fit.EXACT);
    choices.headings().forEach(this::obey);
    for (int column = 0; column < indices.length; column++) {
      for (String spelling : spellings.get(column)) {
        if (isOpen(column) && !spelling.isEmpty()) {
          assign(column, freeCell(spelling), Fit.EXACT);
        }
      }
    }
  }

  /**
   * Matches the columns that are still open by words. A doubtful heading never serves as an
   * optional column, since the table can be read without it.
   *
   * @param boldly whether a doubtful heading may serve as a required column
   */
  void matchWords(boolean boldly) {
    if (keys.size() < 2 || IntStream.range(0, indices.length).noneMatch(this::isOpen)) {
      return;
    }
    candidates =
        new WordMatcher(spellings)
            .candidates(cells.values(), cell -> !taken.get(cell), this::isOpen);
    for (boolean required : List.of(true, false)) {
      for (Candidate each : candidates) {
        if (columns.get(each.column()).isRequired() == required
            && isOpen(each.column())
            && !taken.get(each.cell())
            && (each.fit() == Fit.SOUND || (required && boldly))
            && (required || rival(each).isEmpty())) {
          assign(each.column(), each.cell(), each.fit());
        }
      }
    }
  }

  int indexOf(Column column) {
    int position = columns.indexOf(column);
    return position < 0 ? -1 : indices[position];
  }

  /** How a column's heading was found. */
  Fit fit(Column column) {
    int position = columns.indexOf(column);
    return position < 0 ? Fit.EXACT : fits[position];
  }

  /** The keys of the column that stands in a cell, or none. */
  List<String> spellingsAt(int cell) {
    for (int column = 0; column < indices.length; column++) {
      if (indices[column] == cell) {
        return spellings.get(column);
      }
    }
    return List.of();
  }

  int matches() {
    return (int) Arrays.stream(indices).filter(index -> index >= 0).count();
  }

  List<Column> missing() {
    return columns.stream().filter(each -> each.isRequired() && indexOf(each) < 0).toList();
  }

  /** The optional columns that the table lacks, unless the user said that it should. */
  List<Column> lacking() {
    return IntStream.range(0, indices.length).filter(this::isOpen).mapToObj(columns::get).toList();
  }

  /** The lacking column, if any, whose name is among a cell's words. */
  Optional<Column> mentionedIn(int cell) {
    return candidates.stream()
        .filter(each -> each.cell() == cell && isOpen(each.column()))
        .filter(each -> !WordMatcher.isName(spellings.get(each.column())))
        .map(each -> columns.get(each.column()))
        .findFirst();
  }

  List<String> freeHeadings() {
    return IntStream.range(0, keys.size())
        .filter(cell -> !taken.get(cell) && !cells.get(cell).isEmpty())
        .mapToObj(cells::get)
        .toList();
  }

  /**
   * One known word among numbers is a row of data. And any sentence splits at spaces, so such a
   * header must hold nothing but known headings.
   */
  boolean isCredible() {
    return (matches() > 1
            || (matches() == 1
                && cells.values().stream().allMatch(cell -> Numbers.parse(cell) == null)))
        && (grid.delimiter() != Delimiter.SPACE
            || taken.cardinality() == keys.stream().filter(key -> !key.isEmpty()).count());
  }

  /**
   * A column's heading, and any other that fits it as well, so that nothing says which is meant.
   */
  List<String> contenders(Column column) {
    int cell = indexOf(column);
    List<String> headings = new ArrayList<>();
    for (int other = 0; cell >= 0 && other < keys.size(); other++) {
      boolean twin = keys.get(other).equals(keys.get(cell));
      if (fit(column) == Fit.CHOSEN
          ? cells.get(other).equals(cells.get(cell))
          : twin && (other == cell || !isChosen(other))) {
        headings.add(cells.get(other));
      }
    }
    if (headings.size() == 1) {
      candidates.stream()
          .filter(each -> each.cell() == cell && columns.get(each.column()).equals(column))
          .findFirst()
          .flatMap(this::rival)
          .ifPresent(rival -> headings.add(cells.get(rival.cell())));
    }
    return headings;
  }

  private boolean isChosen(int cell) {
    return IntStream.range(0, indices.length)
        .anyMatch(column -> indices[column] == cell && fits[column] == Fit.CHOSEN);
  }

  private Optional<Candidate> rival(Candidate one) {
    return candidates.stream()
        .filter(other -> other.column() == one.column() && other.cell() != one.cell())
        .filter(other -> other.fit() == one.fit() && other.spelling() == one.spelling())
        .filter(other -> !taken.get(other.cell()))
        .findFirst();
  }

  /** A chosen heading is kept from other columns, even where its own is not asked for. */
  private void obey(String name, String heading) {
    int column = ColumnChoices.columnNamed(name, columns);
    int cell = ColumnChoices.cellHeaded(heading, cells.values());
    if (column >= 0 && (cell >= 0 || heading.isEmpty())) {
      indices[column] = cell;
      fits[column] = Fit.CHOSEN;
    }
    if (cell >= 0) {
      taken.set(cell);
    }
  }

  private int freeCell(String key) {
    for (int cell = 0; cell < keys.size(); cell++) {
      if (keys.get(cell).equals(key) && !taken.get(cell)) {
        return cell;
      }
    }
    return -1;
  }

  private boolean isOpen(int column) {
    return indices[column] < 0 && fits[column] != Fit.CHOSEN;
  }

  private void assign(int column, int cell, Fit fit) {
    if (cell >= 0) {
      indices[column] = cell;
      fits[column] = fit;
      taken.set(cell);
    }
  }
}
