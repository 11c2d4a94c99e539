package dev.kinbo.engine.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Names;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Copies one sheet of an .xlsx file to CSV, a row to a line, so that every format can read it. */
final class Workbook {
  /** How a zip archive starts. */
  static final String SIGNATURE = "PK\3\4";

  /**
   * A sheet as CSV.
   *
   * @param others the names of the other visible sheets
   * @param hiddenRows how many of its rows are hidden or filtered out
   * @param doubtful its cells of text that may be either of two numbers, such as 1.200
   */
  record Copy(Bytes csv, String sheet, List<String> others, int hiddenRows, Set<String> doubtful) {}

  private final String name;
  private final ZipBudget budget;
  private final Set<String> doubtful = new HashSet<>();
  private int hiddenRows;

  private Workbook(String name, ZipBudget budget) {
    this.name = name;
    this.budget = budget;
  }

  /**
   * Copies the sheet of this name or number, or with "" the first visible one that is not empty.
   */
  static Copy copy(String name, InputStream bytes, String wanted) throws IOException {
    Path zip = Files.createTempFile("kinbo", null);
    Path csv = Files.createTempFile("kinbo", null);
    try {
      return new Workbook(name, ZipBudget.vet(name, bytes, zip)).copy(zip, wanted, csv);
    } catch (InputException refused) {
      Files.delete(csv);
      throw refused;
    } catch (IOException | RuntimeException damage) {
      Files.delete(csv);
      throw new InputException(
          name + " is a damaged workbook or zip archive. Save it as CSV, or again as .xlsx.",
          damage);
    } finally {
      Files.delete(zip);
    }
  }

  private Copy copy(Path zip, String wanted, Path csv) throws IOException {
    try (ReadableWorkbook book =
        new ReadableWorkbook(zip.toFile(), new ReadingOptions(true, true))) {
      List<Sheet> all = book.getSheets().toList();
      List<Sheet> visible =
          all.stream().filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE).toList();
      for (Sheet sheet : wanted.isEmpty() ? visible : List.of(find(wanted, all, visible))) {
        if (write(sheet, csv)) {
          List<String> others = new ArrayList<>(names(visible));
          others.remove(sheet.getName());
          return new Copy(
              new Bytes(FileChannel.open(csv, READ, DELETE_ON_CLOSE)),
              sheet.getName(),
              others,
              hiddenRows,
              doubtful);
        }
      }
      throw new InputException(
          "%s: %s is empty. Its sheets are %s."
              .formatted(
                  name,
                  wanted.isEmpty() ? "every visible sheet" : "the sheet " + Names.quote(wanted),
                  Faults.list(names(all))));
    }
  }

  private Sheet find(String wanted, List<Sheet> all, List<Sheet> visible) {
    for (Sheet sheet : all) {
      if (sheet.getName().strip().equalsIgnoreCase(wanted)) {
        return sheet;
      }
    }
    int number = wanted.matches("[0-9]{1,4}") ? Integer.parseInt(wanted) : 0;
    if (number < 1 || number > visible.size()) {
      throw new InputException(
          "%s has no sheet %s. Give --set worksheet= one of %s."
              .formatted(name, Names.quote(wanted), Faults.list(names(all))));
    }
    return visible.get(number - 1);
  }

  /** Says whether the sheet held anything. */
  private boolean write(Sheet sheet, Path file) throws IOException {
    int lines = 0;
    try (Stream<Row> rows = sheet.openStream();
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file, UTF_8)) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        List<String> cells = cells(row);
        if (!cells.isEmpty()) {
          budget.spend(Math.max(0, row.getRowNum() - lines));
          for (lines++; lines < row.getRowNum(); lines++) {
            csv.writeRecord("");
          }
          csv.writeRecord(cells);
          hiddenRows += row.isHidden() ? 1 : 0;
        }
      }
    }
    return lines > 0;
  }

  /** Up to the last that is not empty. */
  private List<String> cells(Row row) {
    List<String> cells = new ArrayList<>();
    int filled = 0;
    for (int i = 0; i < row.getCellCount(); i++) {
      String text = row.getOptionalCell(i).map(SheetCells::text).orElse("");
      budget.spend(text.length() + 1);
      if (Numbers.isAmbiguous(text) && row.getCell(i).getValue() instanceof String) {
        doubtful.add(text);
      }
      cells.add(text);
      filled = text.isEmpty() ? filled : i + 1;
    }
    return cells.subList(0, filled);
  }

  private static List<String> names(List<Sheet> sheets) {
    return sheets.stream().map(Sheet::getName).toList();
  }
}
