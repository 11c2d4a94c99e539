package dev.kinbo.packing.format;

import static dev.kinbo.packing.format.CutColumns.WIDTH;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import dev.kinbo.packing.PackingInstance;
import java.math.BigDecimal;
import java.util.Optional;

/** A cut list as a table. PackingSolver's {@code items.csv} is one, with the width in a sibling. */
public final class TableFormat extends Format<PackingInstance> {
  private static final Parameter<String> MATERIAL =
      Parameter.text("material", "", "Pack only the rows of this material");
  private static final Parameter<String> THICKNESS =
      Parameter.text("thickness", "", "Pack only the rows of this thickness");
  private static final String ITEMS_ENDING = "items.csv";

  public TableFormat() {
    super(
        "packing-table",
        "A table of pieces: width, length or height, and perhaps name, quantity, material and grain",
        PackingInstance.class,
        MATERIAL,
        THICKNESS);
  }

  @Override
  public Match detect(Source source) {
    return CutColumns.detect(source);
  }

  @Override
  public PackingInstance read(Source source, Context context) {
    CutTableReader reader = new CutTableReader(source, context);
    CutList parts = ofChosenStock(reader.read(), source.name(), context);
    StripFitness.warn(source.name(), parts.entries(), context);
    BigDecimal width =
        bins(source).map(bins -> binWidth(bins, reader.unit(), context)).orElse(BigDecimal.ZERO);
    return parts.toInstance(source.name(), width);
  }

  static CutList ofChosenStock(CutList all, String file, Context context) {
    String material = context.settings().get(MATERIAL);
    String thickness = context.settings().get(THICKNESS);
    if (material.isEmpty() && thickness.isEmpty()) {
      return all;
    }
    CutList chosen =
        all.of(
            stock ->
                (material.isEmpty() || material.equalsIgnoreCase(stock.material()))
                    && (thickness.isEmpty() || stock.hasThickness(thickness)));
    if (chosen.entries().isEmpty()) {
      throw new InputException(
          "%s has no piece of %s. Its materials and thicknesses are: %s."
              .formatted(
                  file,
                  new Stock(material, thickness).describe(),
                  StripFitness.list(all.entries())));
    }
    int others = all.entries().size() - chosen.entries().size();
    context.note("Rows of another material or thickness, and so left out: " + others + ".");
    return chosen;
  }

  private static Optional<Source> bins(Source items) {
    String name = items.name();
    return name.endsWith(ITEMS_ENDING)
        ? items.sibling(name.substring(0, name.length() - ITEMS_ENDING.length()) + "bins.csv")
        : Optional.empty();
  }

  private static BigDecimal binWidth(Source bins, String unit, Context context) {
    BigDecimal width = BigDecimal.ZERO;
    for (Row row : bins.table(WIDTH)) {
      if (width.signum() != 0 && width.compareTo(row.decimal(WIDTH, unit)) != 0) {
        throw row.error("the bins differ in width, and a strip has only one. Keep one bin.");
      }
      width = row.decimal(WIDTH, unit);
    }
    context.note(bins.name() + " gives the strip's width as " + width.toPlainString() + ".");
    return width;
  }
}
