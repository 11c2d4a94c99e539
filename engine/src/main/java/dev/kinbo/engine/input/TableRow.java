package dev.kinbo.engine.input;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Row;
import java.math.BigDecimal;
import java.util.Set;

/** A row's cells, with what is needed to find and read them. */
record TableRow(String file, Cells cells, Header header, TableNumbers numbers) implements Row {
  /** With the words that spreadsheets write for TRUE and FALSE in some other languages. */
  private static final Set<String> YES =
      Set.of("yes", "y", "true", "t", "1", "on", "x", "ja", "wahr", "oui", "vrai", "sí", "はい");

  private static final Set<String> NO =
      Set.of("no", "n", "false", "f", "0", "off", "nein", "falsch", "non", "faux", "いいえ");

  @Override
  public int size() {
    return cells.values().size();
  }

  @Override
  public String text(int index) {
    return cells.get(index);
  }

  @Override
  public String text(Column column) {
    return cells.get(header.indexOf(column));
  }

  @Override
  public boolean isNumber(int index) {
    return Numbers.parse(text(index)) != null;
  }

  @Override
  public BigDecimal decimal(int index) {
    BigDecimal number = numbers.parse(cells, index);
    if (number == null) {
      throw mustBe("cell " + (index + 1), "a finite number", text(index));
    }
    return number;
  }

  @Override
  public BigDecimal decimal(Column column) {
    BigDecimal number = numbers.parse(cells, header.indexOf(column));
    if (number == null) {
      throw mustBe(column.headers().get(0), "a finite number", text(column));
    }
    return number;
  }

  @Override
  public int integer(Column column, int min, int max) {
    BigDecimal number = numbers.parse(cells, header.indexOf(column));
    if (number == null || !Numbers.isWholeWithin(number, min, max)) {
      throw mustBe(column.headers().get(0), Faults.wholeNumber(min, max), text(column));
    }
    return number.intValueExact();
  }

  @Override
  public boolean flag(Column column) {
    String word = text(column).startsWith("-") ? "" : Header.key(text(column));
    if (!YES.contains(word) && !NO.contains(word) && !text(column).isEmpty()) {
      throw mustBe(column.headers().get(0), "yes or no", text(column));
    }
    return YES.contains(word);
  }

  @Override
  public InputException error(String message) {
    return Faults.at(file, cells.line(), message);
  }

  private InputException mustBe(String what, String expected, String cell) {
    String found = cell.isEmpty() ? "but it is empty" : "not " + Faults.quote(cell);
    return error(what + " must be " + expected + ", " + found + ".");
  }
}
