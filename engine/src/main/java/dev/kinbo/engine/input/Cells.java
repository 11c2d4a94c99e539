package dev.kinbo.engine.input;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.kinbo.api.InputException;
import dev.kinbo.engine.output.Formulas;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The trimmed cells of a table's row.
 *
 * @param values up to the last that is not empty
 * @param width how many cells there are, with the empty ones at the end
 */
record Cells(long line, List<String> values, int width) {
  /** Stands for a line break within a sheet's cell, so that lines are numbered as rows are. */
  static final char LINE_BREAK = '\u2028';

  String get(int index) {
    return index >= 0 && index < values.size() ? values.get(index) : "";
  }

  long countNumbers() {
    return values.stream().filter(cell -> Numbers.parse(cell) != null).count();
  }

  /** The rows that are not blank. */
  static Iterator<Cells> split(String name, Reader reader, Delimiter delimiter) {
    Iterator<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(delimiter.character)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowUnclosedQuote(false)
            .trimWhitespacesAroundQuotes(!WordScanner.isBlank(delimiter.character))
            .maxBufferSize(Limits.RECORD_CHARS)
            .build(
                CsvRecordHandler.builder()
                    .maxFields(Limits.ROW_CELLS)
                    .maxFieldSize(Limits.RECORD_CHARS)
                    .maxRecordSize(Limits.RECORD_CHARS)
                    .build(),
                reader)
            .iterator();
    return new AbstractIterator<>() {
      private long line;

      @Override
      protected @Nullable Cells computeNext() {
        try {
          while (records.hasNext()) {
            Cells cells = of(records.next(), delimiter);
            line = cells.line;
            if (!cells.values.isEmpty() && !cells.isMarkup()) {
              return cells;
            }
          }
          return endOfData();
        } catch (CsvParseException malformed) {
          throw Faults.at(
              name,
              line + 1,
              "a quotation mark is misplaced or never closed, or a row is over the limit of %s cells or %s characters."
                  .formatted(Limits.ROW_CELLS, Limits.RECORD_CHARS));
        } catch (UncheckedIOException fault) {
          throw new InputException("Cannot read " + name + ": " + fault.getMessage(), fault);
        }
      }
    };
  }

  /** Undoes what keeps each of a sheet's rows on one line. */
  static Iterator<Cells> withLineBreaks(Iterator<Cells> rows) {
    return Iterators.transform(
        rows,
        row ->
            new Cells(
                row.line,
                row.values.stream().map(cell -> cell.replace(LINE_BREAK, '\n')).toList(),
                row.width));
  }

  /** A spreadsheet's line that names the delimiter, or the fence around a block of Markdown. */
  private boolean isMarkup() {
    return (line == 1 && get(0).startsWith("sep="))
        || (values.size() == 1 && get(0).startsWith("```"));
  }

  private static Cells of(CsvRecord record, Delimiter delimiter) {
    List<String> values = new ArrayList<>(record.getFieldCount());
    for (int i = 0; i < record.getFieldCount(); i++) {
      String value = Formulas.unescape(trim(record.getField(i)));
      if (delimiter != Delimiter.SPACE || !value.isEmpty()) {
        values.add(value);
      }
    }
    int width = values.size();
    while (!values.isEmpty() && values.get(values.size() - 1).isEmpty()) {
      values.remove(values.size() - 1);
    }
    return new Cells(record.getStartingLineNumber(), values, width);
  }

  private static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && WordScanner.isBlank(cell.charAt(start))) {
      start++;
    }
    while (end > start && WordScanner.isBlank(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }
}
