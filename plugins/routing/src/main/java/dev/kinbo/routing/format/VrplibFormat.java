package dev.kinbo.routing.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;
import dev.kinbo.routing.instance.RoutingInstance;
import java.util.regex.Pattern;

/** VRPLIB: TSPLIB's syntax with demands, time windows and a depot. */
public final class VrplibFormat extends Format<RoutingInstance> {
  private static final int FLAGS = Pattern.MULTILINE | Pattern.CASE_INSENSITIVE;
  private static final Pattern ROUTING =
      Pattern.compile("^\\h*+(TYPE[\\h:]++(\\w*VRP|TSPTW)|(DEMAND|TIME_WINDOW)_SECTION)", FLAGS);
  private static final Pattern TSPLIB =
      Pattern.compile("^\\h*+(NODE_COORD|EDGE_WEIGHT)_SECTION", FLAGS);

  public VrplibFormat() {
    super("vrplib", "VRPLIB: demands, and perhaps time windows", RoutingInstance.class);
  }

  @Override
  public Match detect(Source source) {
    if (!TSPLIB.matcher(source.head()).find()) {
      return Match.NO;
    }
    return ROUTING.matcher(source.head()).find() ? Match.CERTAIN : Match.PLAUSIBLE;
  }

  @Override
  public RoutingInstance read(Source source, Context context) {
    return new VrplibReader(source, context).read().finish(source, context);
  }
}
