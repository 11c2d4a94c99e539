package dev.kinbo.packing.format;

import dev.kinbo.api.InputException;
import dev.kinbo.packing.CutListFile.Grain;
import dev.kinbo.packing.PackingInstance;
import dev.kinbo.packing.Part;
import dev.kinbo.packing.Strip;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** The parts of a file being read, with the checks that every format makes of them. */
final class CutList {
  /** A part, with what the file says of its material. */
  record Entry(Part part, Stock stock, Grain grain) {}

  private final List<Entry> entries = new ArrayList<>();
  private long pieces;

  /** Adds a part of which only the size is known. */
  void add(Part part, Function<String, InputException> error) {
    add(new Entry(part, Stock.UNSTATED, Grain.NONE), error);
  }

  /** Adds a part. {@code error} gives a message the place in the file. */
  void add(Entry entry, Function<String, InputException> error) {
    Part part = entry.part();
    if (part.width().signum() <= 0 || part.height().signum() <= 0) {
      throw error.apply("the " + part.describe() + " needs a width and a height above 0.");
    }
    pieces += part.quantity();
    if (pieces > PackingInstance.MAX_PIECES) {
      throw error.apply(
          "this makes more than " + PackingInstance.MAX_PIECES + " pieces. Split the job.");
    }
    if (part.quantity() > 0) {
      entries.add(entry);
    }
  }

  List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  /** The parts that are cut from some of the stocks. */
  CutList of(Predicate<Stock> chosen) {
    CutList some = new CutList();
    entries.stream()
        .filter(entry -> chosen.test(entry.stock()))
        .forEach(entry -> some.add(entry, InputException::new));
    return some;
  }

  static int demand(BigDecimal number, Function<String, InputException> error) {
    int demand = number.intValue();
    if (demand < 0 || number.compareTo(BigDecimal.valueOf(demand)) != 0) {
      throw error.apply(
          "the demand must be a whole number from 0 to " + PackingInstance.MAX_PIECES + ".");
    }
    return demand;
  }

  /** The instance, in a strip whose width is 0 if the file does not give it. */
  PackingInstance toInstance(String file, BigDecimal stripWidth) {
    try {
      return new PackingInstance(entries.stream().map(Entry::part).toList(), Strip.of(stripWidth));
    } catch (InputException refused) {
      throw new InputException(file + ": " + refused.getMessage(), refused);
    }
  }
}
