package dev.kinbo.engine.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Row;
import dev.kinbo.engine.output.WorkbookSink;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

class WorkbookTest extends Fixture {
  private static byte[] book(Consumer<Workbook> content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Test", null)) {
      content.accept(book);
    }
    return bytes.toByteArray();
  }

  /** A workbook with "a" in A1, whose sheet's XML is then changed. */
  private byte[] edited(UnaryOperator<String> edit) throws IOException {
    Path plain =
        Files.write(folder.resolve("plain"), book(b -> b.newWorksheet("S").value(0, 0, "a")));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = new ZipFile(plain.toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : in.stream().toList()) {
        String xml = new String(in.getInputStream(entry).readAllBytes(), UTF_8);
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write((entry.getName().endsWith("sheet1.xml") ? edit.apply(xml) : xml).getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private List<String> cells(byte[] bytes) {
    List<String> cells = new ArrayList<>();
    open(bytes)
        .rows()
        .forEach(row -> IntStream.range(0, row.size()).mapToObj(row::text).forEach(cells::add));
    return cells;
  }

  @Test
  void textStaysTextBothWays() throws IOException {
    Object[] row = {"007", "=1+1", "1e3", "a,\"b\"\nc", "'-x", new BigDecimal("1.234"), -5L};
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    WorkbookSink.write(bytes, sink -> sink.row(row));
    assertThat(cells(bytes.toByteArray()))
        .containsExactly("007", "=1+1", "1e3", "a,\"b\"\nc", "'-x", "1.234", "-5");
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(book.getFirstSheet().read().get(0))
          .extracting(Cell::getType)
          .startsWith(CellType.STRING, CellType.STRING, CellType.STRING)
          .endsWith(CellType.NUMBER, CellType.NUMBER);
    }
  }

  @Test
  void cellsAreReadAsTheyAreShown() throws IOException {
    byte[] bytes =
        book(
            book -> {
              Worksheet sheet = book.newWorksheet("S");
              sheet.value(0, 0, 0.1 + 0.2);
              sheet.value(0, 1, 8.5 / 24);
              sheet.style(0, 1).format("h:mm").set();
              sheet.value(0, 2, LocalDate.of(2024, 1, 2));
              sheet.style(0, 2).format("d-mmm").set();
              sheet.value(0, 3, 7);
              sheet.style(0, 3).format("000").set();
              sheet.value(0, 4, 18);
              sheet.style(0, 4).format("0\\ \\m\\m").set();
              sheet.value(0, 5, false);
              sheet.formula(0, 6, "A1*2");
            });
    assertThat(cells(bytes))
        .containsExactly("0.3", "08:30", "2024-01-02", "007", "18", "FALSE", "=A1*2");
  }

  @Test
  void numbersAreNeverAmbiguousAndErrorsNameTheRow() throws IOException {
    byte[] bytes =
        book(
            book -> {
              Worksheet sheet = book.newWorksheet("S");
              sheet.value(1, 0, "1,5");
              sheet.value(1, 1, "two\nlines");
              sheet.value(4, 0, 1.234);
            });
    List<Row> rows = new ArrayList<>();
    open(bytes).rows().forEach(rows::add);
    assertThat(rows).extracting(row -> row.decimal(0).toString()).containsExactly("1.5", "1.234");
    assertThat(rows.get(1).error("bad")).hasMessageContaining("line 5");
  }

  @Test
  void aNumberTypedAsTextFollowsItsColumn() throws IOException {
    byte[] bytes =
        book(
            book -> {
              Worksheet sheet = book.newWorksheet("S");
              sheet.value(0, 0, "1,5");
              sheet.value(1, 0, "1.200");
            });
    assertThat(open(bytes).rows())
        .extracting(row -> row.decimal(0).toString())
        .containsExactly("1.5", "1200");
  }

  @Test
  void aSettingPicksTheSheet() throws IOException {
    byte[] bytes =
        book(
            book -> {
              book.newWorksheet("Blank");
              book.newWorksheet("Doors").value(0, 0, "door");
              book.newWorksheet("Tops").value(0, 0, "top");
            });
    assertThat(cells(bytes)).containsExactly("door");
    assertThat(warnings).singleElement().asString().contains("'Tops'", "--set worksheet=");
    for (String choice : List.of("tops", "3")) {
      options.put("worksheet", choice);
      assertThat(cells(bytes)).containsExactly("top");
    }
    options.put("worksheet", "Legs");
    assertThatThrownBy(() -> open(bytes)).hasMessageContainingAll("no sheet 'Legs'", "'Doors'");
  }

  @Test
  void refusesWhatExpandsBeyondTheLimits() throws IOException {
    String wideRows = "<row r=\"2\"><c r=\"XFD2\"/></row>".repeat(2000);
    for (UnaryOperator<String> edit :
        List.<UnaryOperator<String>>of(
            xml -> xml + " ".repeat(20 << 20),
            xml -> xml.replace("\"A1\"", "\"ZZZZZZ1\""),
            xml -> xml.replace("<row r=\"1\"", "<row r=\"2000000000\""),
            xml -> xml.replace("</sheetData>", wideRows + "</sheetData>"))) {
      byte[] bytes = edited(edit);
      assertThatThrownBy(() -> open(bytes))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("limit");
    }
  }

  @Test
  void anEntityReadsNoOtherFile() throws IOException {
    Path secret = Files.writeString(folder.resolve("other"), "private");
    String doctype = "<!DOCTYPE w [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><worksheet";
    String row = "<row r=\"2\"><c r=\"A2\" t=\"inlineStr\"><is><t>&e;</t></is></c></row>";
    byte[] bytes =
        edited(
            xml ->
                xml.replace("<worksheet", doctype).replace("</sheetData>", row + "</sheetData>"));
    try {
      assertThat(cells(bytes)).doesNotContain("private");
    } catch (InputException refused) {
      assertThat(refused).hasMessageContaining("damaged");
    }
  }
}
