package dev.kinbo.engine.output;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Sink;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes the rows of a table as an .xlsx workbook. Text stays text, whatever it looks like. */
public final class WorkbookSink implements Sink {
  /** So many rows are kept in memory, and settle the widths of the columns. */
  private static final int BATCH_ROWS = 1000;

  private final Worksheet sheet;
  private int rows;

  private WorkbookSink(Worksheet sheet) {
    this.sheet = sheet;
  }

  /** Writes a workbook of one sheet, and leaves the stream open. */
  public static void write(OutputStream stream, Consumer<Sink> content) {
    try {
      OutputStream buffered = new BufferedOutputStream(stream);
      Workbook book = new Workbook(buffered, "Kinbo", null);
      Worksheet sheet = book.newWorksheet("Solution");
      sheet.freezePane(0, 1);
      content.accept(new WorkbookSink(sheet));
      book.finish();
      buffered.flush();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** A format may write its CSV by hand. What then reads as a short plain number is one. */
  @Override
  public void line(String text) {
    for (CsvRecord record : CsvReader.builder().ofCsvRecord(text)) {
      List<Object> cells = new ArrayList<>();
      for (String cell : record.getFields()) {
        boolean number = cell.matches("-?(0|[1-9]\\d{0,8})(\\.\\d{0,5}[1-9])?");
        cells.add(number ? Double.valueOf(cell) : cell);
      }
      row(cells.toArray());
    }
  }

  @Override
  public void row(Object... cells) {
    if (rows == Worksheet.MAX_ROWS || cells.length > Worksheet.MAX_COLS) {
      throw new InputException(
          "A workbook's sheet holds %s rows of %s cells, and this solution needs more. Save it as .csv."
              .formatted(Worksheet.MAX_ROWS, Worksheet.MAX_COLS));
    }
    for (int column = 0; column < cells.length; column++) {
      put(column, cells[column]);
    }
    if (++rows % BATCH_ROWS == 0) {
      try {
        sheet.flush();
      } catch (IOException fault) {
        throw new UncheckedIOException(fault);
      }
    }
  }

  @Override
  public void json(Object value) {
    throw new InputException("This solution is not a table. Save it as .json.");
  }

  private void put(int column, @Nullable Object cell) {
    if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
      sheet.value(rows, column, number);
    } else if (cell instanceof Boolean flag) {
      sheet.value(rows, column, flag);
    } else if (cell != null && !cell.toString().isEmpty()) {
      sheet.value(rows, column, cell.toString());
    }
  }
}
