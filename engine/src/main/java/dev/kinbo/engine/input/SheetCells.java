package dev.kinbo.engine.input;

import dev.kinbo.engine.output.Formulas;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** Spells a workbook's cells as a table in a text file would. */
final class SheetCells {
  /** What spreadsheets show. Further digits are noise, as in 0.30000000000000004. */
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  private static final int SECONDS_A_DAY = 86_400;

  /** The serial number of the year 10000. */
  private static final int END_OF_DATES = 2_958_466;

  /** Quoted text, escaped characters, colors and currencies in a number format. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

  private static final Pattern ZEROS = Pattern.compile("0{2,20}");

  private SheetCells() {}

  static String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return number(number, cell);
    }
    if (value instanceof Boolean flag) {
      return flag ? "TRUE" : "FALSE";
    }
    String text = Objects.toString(value, Objects.toString(cell.getRawValue(), ""));
    // A formula that was never calculated must not pass for an empty cell.
    if (value == null && text.isEmpty() && cell.getFormula() != null) {
      text = "=" + cell.getFormula();
    }
    return Formulas.escape(text.replace("\r\n", "\n").replace('\r', '\n'))
        .replace('\n', Cells.LINE_BREAK);
  }

  private static String number(BigDecimal number, Cell cell) {
    if (Math.abs((long) number.scale()) > Limits.NUMBER_CHARS) {
      return number.toString();
    }
    String format = format(cell);
    double days = number.doubleValue();
    if (days >= 0 && days < END_OF_DATES) {
      boolean timed = format.contains("h") || format.contains("s");
      if (format.contains("y") || format.contains("d") || (format.contains("m") && !timed)) {
        LocalDateTime date = cell.asDate();
        return date.toLocalTime().equals(LocalTime.MIDNIGHT)
            ? date.toLocalDate().toString()
            : date.toString();
      }
      if (timed) {
        return clock(Math.round(days * SECONDS_A_DAY));
      }
    }
    BigDecimal shortest = number.stripTrailingZeros();
    if (shortest.scale() > 0) {
      return shortest.round(SHOWN_DIGITS).stripTrailingZeros().toPlainString();
    }
    String whole = shortest.toPlainString();
    boolean padded = number.signum() >= 0 && ZEROS.matcher(format).matches();
    return padded ? "0".repeat(Math.max(0, format.length() - whole.length())) + whole : whole;
  }

  /** The letters of the cell's number format. The built-in ones are known only by number. */
  private static String format(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31)) {
      return "ymd";
    }
    if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47)) {
      return "hms";
    }
    String format = id == 0 ? null : cell.getDataFormatString();
    return format == null ? "" : LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  private static String clock(long seconds) {
    String minutes = String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60);
    return seconds % 60 == 0
        ? minutes
        : String.format(Locale.ROOT, "%s:%02d", minutes, seconds % 60);
  }
}
