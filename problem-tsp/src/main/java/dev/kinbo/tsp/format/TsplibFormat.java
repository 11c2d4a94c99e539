package dev.kinbo.tsp.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;
import dev.kinbo.tsp.TspInstance;
import java.util.regex.Pattern;

/** The symmetric and asymmetric instances of TSPLIB (Reinelt, 1995). */
public final class TsplibFormat extends Format<TspInstance> {
  private static final Pattern KEYWORD =
      Pattern.compile(
          "^\\h*+(TYPE[\\h:]++(A?TSP|TOUR)|EDGE_WEIGHT_(TYPE|SECTION)|NODE_COORD_SECTION)\\b",
          Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

  public TsplibFormat() {
    super("tsplib", "TSPLIB: coordinates or a matrix, symmetric or not", TspInstance.class);
  }

  @Override
  public Match detect(Source source) {
    return KEYWORD.matcher(source.head()).find() ? Match.CERTAIN : Match.NO;
  }

  @Override
  public TspInstance read(Source source, Context context) {
    return new TsplibReader(source, context).read();
  }
}
