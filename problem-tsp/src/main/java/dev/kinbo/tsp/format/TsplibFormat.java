package dev.kinbo.tsp.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.metric.CoarseRounding;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;

/** The symmetric and asymmetric instances of TSPLIB (Reinelt, 1995). */
public final class TsplibFormat extends Format<TspInstance> {
  private static final Pattern KEYWORD =
      Pattern.compile(
          "^\\h*+(TYPE[\\h:]++(A?TSP|TOUR)|EDGE_WEIGHT_(TYPE|SECTION)|NODE_COORD_SECTION)\\b",
          Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

  private static final Pattern VEHICLE_ROUTING =
      Pattern.compile(
          "^\\h*+(TYPE[\\h:]++(\\w*VRP|TSPTW)|(DEMAND|TIME_WINDOW)_SECTION)",
          Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

  public TsplibFormat() {
    super("tsplib", "TSPLIB: coordinates or a matrix, symmetric or not", TspInstance.class);
  }

  @Override
  public Match detect(Source source) {
    if (!KEYWORD.matcher(source.head()).find()) {
      return Match.NO;
    }
    // Reading a routing file fails, but says why if no other format takes it.
    return VEHICLE_ROUTING.matcher(source.head()).find() ? Match.PLAUSIBLE : Match.CERTAIN;
  }

  @Override
  public TspInstance read(Source source, Context context) {
    TsplibReader reader =
        new TsplibReader(source, context, (keyword, value) -> false, source.tokens());
    TspInstance instance = reader.read();
    if (!reader.has("SCALE") && CoarseRounding.affects(instance.metric())) {
      throw new InputException(
          source.name()
              + ": many distances round to 0 or 1, so lengths would mean little. Add a first line"
              + " SCALE: 1000000 to measure in millionths, or SCALE: 1 to round all the same. An x,y"
              + " table has true distances.");
    }
    context.note(reader.describe(instance) + ".");
    return instance;
  }

  /** Reads a file with more keywords, which the predicate takes from the same tokens. */
  public static TspInstance readExtended(
      Source source, Tokens tokens, Context context, BiPredicate<String, String> takenElsewhere) {
    BiPredicate<String, String> taken =
        (keyword, value) -> {
          boolean theirs = takenElsewhere.test(keyword, value);
          // Other entries, such as times, would have to be scaled along with the distances.
          if (!theirs && keyword.equals("SCALE")) {
            context.warn(
                source.name() + ": SCALE was ignored, so distances are in the file's units.");
            return true;
          }
          return theirs;
        };
    return new TsplibReader(source, context, taken, tokens).read();
  }
}
