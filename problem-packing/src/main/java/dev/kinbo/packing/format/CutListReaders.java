package dev.kinbo.packing.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Format.Match;
import dev.kinbo.api.io.Source;
import dev.kinbo.packing.CutListFile;
import dev.kinbo.packing.CutListFile.Grain;
import dev.kinbo.packing.CutListFile.Line;
import dev.kinbo.packing.PackingInstance;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;

/** The formats behind {@link CutListFile}. */
public final class CutListReaders {
  private static final TableFormat TABLE = new TableFormat();

  /** The table is first, so that it explains a file that none of them knows. */
  private static final List<Format<PackingInstance>> FORMATS =
      List.of(TABLE, new JsonFormat(), new TextFormat());

  private CutListReaders() {}

  public static List<Parameter<?>> parameters() {
    return TABLE.parameters();
  }

  public static Match detect(Source source) {
    return surest(source).detect(source);
  }

  public static CutListFile read(Source source, Context context) {
    Format<PackingInstance> format = surest(source);
    if (!format.equals(TABLE)) {
      return new CutListFile(
          format.read(source, context).parts().stream()
              .map(part -> new Line(part, "", "", Grain.NONE))
              .toList(),
          "");
    }
    CutTableReader reader = new CutTableReader(source, context);
    CutList parts = TableFormat.ofChosenStock(reader.read(), source.name(), context);
    parts.toInstance(source.name(), BigDecimal.ZERO); // Refuses an empty list, as for a strip.
    StripFitness.warnOfSizesAndTurns(source.name(), parts.entries(), context);
    return new CutListFile(
        parts.entries().stream().map(CutListReaders::line).toList(), reader.unit());
  }

  private static Line line(CutList.Entry entry) {
    Stock stock = entry.stock();
    return new Line(entry.part(), stock.material(), stock.thickness(), entry.grain());
  }

  private static Format<PackingInstance> surest(Source source) {
    return FORMATS.stream()
        .max(Comparator.comparing(format -> format.detect(source)))
        .orElseThrow();
  }
}
