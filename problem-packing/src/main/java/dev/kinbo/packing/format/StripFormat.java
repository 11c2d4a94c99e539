package dev.kinbo.packing.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import dev.kinbo.packing.cutlist.CutList;
import dev.kinbo.packing.cutlist.CutListSyntax;
import dev.kinbo.packing.strip.PackingInstance;
import dev.kinbo.packing.strip.Strip;
import java.math.BigDecimal;

/** Reads a cut list in one syntax as the parts of a strip, whose width is 0 if no file gives it. */
public abstract class StripFormat extends Format<PackingInstance> {
  private final CutListSyntax syntax;

  StripFormat(String id, String description, CutListSyntax syntax) {
    super(id, description, PackingInstance.class, syntax.parameters());
    this.syntax = syntax;
  }

  /** A table. PackingSolver's {@code items.csv} is one, with the width in a sibling. */
  public static final class Table extends StripFormat {
    public Table() {
      super(
          "packing-table",
          "A table of pieces: width, length or height, and perhaps name, quantity, material and grain",
          CutListSyntax.TABLE);
    }

    @Override
    BigDecimal stripWidth(Source source, CutList list, Context context) {
      return CutList.binsBeside(source)
          .map(bins -> binWidth(bins, list.unit(), context))
          .orElse(BigDecimal.ZERO);
    }

    private static BigDecimal binWidth(Source bins, String unit, Context context) {
      BigDecimal width = BigDecimal.ZERO;
      for (Row row : bins.table(CutList.WIDTH)) {
        if (width.signum() != 0 && width.compareTo(row.decimal(CutList.WIDTH, unit)) != 0) {
          throw row.error("the bins differ in width, and a strip has only one. Keep one bin.");
        }
        width = row.decimal(CutList.WIDTH, unit);
      }
      context.note(bins.name() + " gives the strip's width as " + width.toPlainString() + ".");
      return width;
    }
  }

  /** The JSON of OR-Datasets. */
  public static final class Json extends StripFormat {
    public Json() {
      super("packing-json", "OR-Datasets JSON, with Objects and Items", CutListSyntax.JSON);
    }
  }

  /** The benchmarks' plain text. */
  public static final class Text extends StripFormat {
    public Text() {
      super(
          "packing-text",
          "Strip packing benchmarks: count and width, then a line for each piece; also .ins2D",
          CutListSyntax.TEXT);
    }
  }

  @Override
  public final Match detect(Source source) {
    return syntax.detect(source);
  }

  @Override
  public final PackingInstance read(Source source, Context context) {
    CutList list = syntax.read(source, context);
    StripFitness.check(source.name(), list, context);
    Strip strip = Strip.of(stripWidth(source, list, context));
    try {
      return new PackingInstance(list.parts(), strip);
    } catch (InputException refused) {
      throw new InputException(source.name() + ": " + refused.getMessage(), refused);
    }
  }

  BigDecimal stripWidth(Source source, CutList list, Context context) {
    return list.stockWidth();
  }
}
