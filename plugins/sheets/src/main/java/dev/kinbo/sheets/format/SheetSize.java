package dev.kinbo.sheets.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Unit;
import dev.kinbo.sheets.instance.Stock;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a size such as 1220x2440, 48 x 96 in or 4ftx8ft, in the unit of the cut list. */
final class SheetSize {
  private static final String SIDE = "(\\d{1,12}(?:\\.\\d{1,9})?)\\s*([\\p{L}\"'&&[^x]]*)";
  private static final Pattern SIZE = Pattern.compile(SIDE + "\\s*[x×*]\\s*" + SIDE);

  /** A side that does not convert exactly is rounded down to so many decimals. */
  private static final int DECIMALS = 4;

  private SheetSize() {}

  static Stock parse(String text, String unitOfList, Context context) {
    Matcher size = SIZE.matcher(text.toLowerCase(Locale.ROOT));
    if (!size.matches() || !isLengthOrNone(size.group(2)) || !isLengthOrNone(size.group(4))) {
      throw new InputException(
          "sheet must be a width and a length, as in 1220x2440, not '%s'. For several sizes give --set stock=FILE, and for a workbook's sheet, --set worksheet."
              .formatted(text));
    }
    String widthUnit = size.group(2).isEmpty() ? size.group(4) : size.group(2);
    String heightUnit = size.group(4).isEmpty() ? widthUnit : size.group(4);
    String unit = unitOfList.isEmpty() ? widthUnit : unitOfList;
    if (!unit.equals(unitOfList)) {
      context.warn(
          "The cut list states no unit, and is taken to be in %s, as --set sheet=%s is."
              .formatted(unit, text));
    }
    BigDecimal width = convert(new BigDecimal(size.group(1)), widthUnit, unit);
    BigDecimal length = convert(new BigDecimal(size.group(3)), heightUnit, unit);
    if (width.signum() == 0 || length.signum() == 0) {
      throw new InputException("The sheet " + text + " needs a width and a length above 0.");
    }
    return Stock.of(width, length);
  }

  private static BigDecimal convert(BigDecimal side, String from, String to) {
    if (from.isEmpty() || from.equals(to)) {
      return side;
    }
    BigDecimal converted =
        side.multiply(meters(from)).divide(meters(to), DECIMALS, RoundingMode.DOWN);
    return new BigDecimal(converted.stripTrailingZeros().toPlainString());
  }

  private static BigDecimal meters(String unit) {
    if (!isLength(unit)) {
      throw new InputException(
          "The sheet's size cannot be converted to " + unit + ". Give it in that, with no unit.");
    }
    return Unit.named(unit).orElseThrow().size();
  }

  private static boolean isLengthOrNone(String unit) {
    return unit.isEmpty() || isLength(unit);
  }

  static boolean isLength(String unit) {
    return Unit.named(unit).filter(named -> named.kind() == Unit.Kind.LENGTH).isPresent();
  }
}
