package dev.kinbo.packing.cutlist;

import dev.kinbo.api.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The parts of a file being read, with the checks that every syntax makes of them. */
final class PartCollector {
  private final List<Part> parts = new ArrayList<>();
  private long pieces;

  /**
   * Adds a part, unless none of it is wanted. {@code error} gives a message its place in the file.
   */
  void add(Part part, Function<String, InputException> error) {
    if (part.width().signum() <= 0 || part.height().signum() <= 0) {
      throw error.apply("the " + part.describe() + " needs a width and a height above 0.");
    }
    pieces += part.quantity();
    if (pieces > CutList.MAX_PIECES) {
      throw error.apply("this makes more than " + CutList.MAX_PIECES + " pieces. Split the job.");
    }
    if (part.quantity() > 0) {
      parts.add(part);
    }
  }

  static int demand(BigDecimal number, Function<String, InputException> error) {
    int demand = number.intValue();
    if (demand < 0 || number.compareTo(BigDecimal.valueOf(demand)) != 0) {
      throw error.apply("the demand must be a whole number from 0 to " + CutList.MAX_PIECES + ".");
    }
    return demand;
  }

  CutList toCutList(String file, String unit, BigDecimal stockWidth) {
    if (parts.isEmpty()) {
      throw new InputException(file + ": The list of pieces is empty: there is nothing to pack.");
    }
    return new CutList(parts, unit, stockWidth);
  }
}
