package dev.kinbo.packing;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.Settings;
import dev.kinbo.api.io.Canvas;
import dev.kinbo.api.io.Differences;
import dev.kinbo.api.io.Report;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.packing.cutlist.Part;
import dev.kinbo.packing.format.LayoutJson;
import dev.kinbo.packing.state.Grid;
import dev.kinbo.packing.strip.Layout;
import dev.kinbo.packing.strip.PackingInstance;
import dev.kinbo.packing.strip.Strip;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Strip packing: place rectangles in a strip of fixed width, at the least height. */
public final class PackingProblem extends Problem<PackingInstance, Layout> {
  private static final Parameter<BigDecimal> WIDTH =
      Parameter.decimal("width", BigDecimal.ZERO, "The strip's width; 0 takes it from the file");
  private static final Parameter<Boolean> ROTATE =
      Parameter.flag("rotate", false, "Let pieces turn by a quarter, unless their row says no");
  private static final Parameter<BigDecimal> KERF =
      Parameter.decimal("kerf", BigDecimal.ZERO, "The least distance between two pieces");
  private static final Parameter<BigDecimal> MARGIN =
      Parameter.decimal("margin", BigDecimal.ZERO, "The border left free along all four edges");
  private static final Parameter<String> DECODER =
      Parameter.text(
              "decoder",
              "skyline",
              "The id of the decoder, which turns a permutation into a layout")
          .searchOnly();

  /** A strip that is this many times as wide as all its pieces is probably a mistake. */
  private static final int VAST = 20;

  public PackingProblem() {
    super(
        "packing",
        "Strip packing: place rectangles in a strip of fixed width, at the least height",
        PackingInstance.class,
        WIDTH,
        ROTATE,
        KERF,
        MARGIN,
        DECODER);
  }

  @Override
  public PackingInstance configure(PackingInstance read, Context context) {
    Settings settings = context.settings();
    Strip given = read.strip();
    Strip strip =
        new Strip(
            settings.find(WIDTH).filter(width -> width.signum() > 0).orElse(given.width()),
            settings.find(KERF).orElse(given.kerf()),
            settings.find(MARGIN).orElse(given.margin()),
            settings.find(ROTATE).orElse(given.rotate()));
    if (strip.width().signum() == 0) {
      throw new InputException(
          "The strip's width is missing. Give it in the pieces' units, as in --set width=1220.");
    }
    PackingInstance instance =
        strip.equals(given) ? read : new PackingInstance(read.parts(), strip);
    for (int part = 0; part < instance.parts().size(); part++) {
      requireFit(instance, part);
    }
    warnOfVastStrip(instance, context);
    return instance;
  }

  @Override
  public String describeSize(PackingInstance instance) {
    int pieces = instance.pieces();
    return String.format(Locale.ROOT, pieces == 1 ? "%,d piece" : "%,d pieces", pieces);
  }

  /** Sizes in meters and a width in millimeters give one thin row, and that is "optimal". */
  private static void warnOfVastStrip(PackingInstance instance, Context context) {
    double across = 0;
    for (int part = 0; part < instance.parts().size(); part++) {
      across += (double) instance.width(part, false) * instance.parts().get(part).quantity();
    }
    if (across * VAST < (double) instance.stripWidth()) {
      context.warn(
          "All the pieces side by side fill less than 1/%s of the strip's width, %s. Is it in the pieces' unit?"
              .formatted(VAST, instance.strip().width().toPlainString()));
    }
  }

  private static void requireFit(PackingInstance instance, int index) {
    boolean fitsTurned = instance.fits(index, true);
    if (instance.fits(index, false) || (fitsTurned && instance.mayRotate(index))) {
      return;
    }
    Part part = instance.parts().get(index);
    String remedy = "Use a wider strip, or take the piece out.";
    if (fitsTurned) {
      remedy =
          part.rotation() == Part.Rotation.FORBIDDEN
              ? "It would fit if turned, but its row forbids that."
              : "It would fit if turned: allow that with --set rotate=true.";
    }
    Strip strip = instance.strip();
    throw new InputException(
        "The %s does not fit in a strip of width %s%s. %s"
            .formatted(
                part.describe(),
                strip.width().toPlainString(),
                instance.margin() == 0 ? "" : " with margins of " + strip.margin().toPlainString(),
                remedy));
  }

  @Override
  public Objective objective(PackingInstance instance) {
    return Objective.minimize("height", instance.scale().decimals());
  }

  @Override
  public Verdict check(PackingInstance instance, Layout layout) {
    return layout.check(instance);
  }

  @Override
  public SearchSpace<Layout> searchSpace(PackingInstance instance, Budget budget, Context context) {
    String id = context.settings().get(DECODER).toLowerCase(Locale.ROOT);
    Decoder decoder = context.extension(Decoder.class, id);
    return new PackingSpace(decoder, decoder.shapes(new Grid(instance)), budget, context);
  }

  @Override
  public Map<String, Object> toJson(PackingInstance instance, Layout layout) {
    return LayoutJson.write(instance, layout);
  }

  @Override
  public Layout fromJson(PackingInstance instance, Map<String, Object> json) {
    return LayoutJson.read(instance, json);
  }

  @Override
  public Layout startFromJson(
      PackingInstance instance, Map<String, Object> json, Differences differences) {
    return LayoutJson.readStart(instance, json, differences);
  }

  @Override
  public void draw(PackingInstance instance, Layout layout, Canvas canvas) {
    LayoutDrawing.draw(instance, layout, canvas);
  }

  @Override
  public void report(PackingInstance instance, Layout layout, Report report) {
    super.report(instance, layout, report);
    LayoutTable.addTo(report, instance, layout);
  }

  @Override
  public void generate(int size, RandomGenerator random, Settings settings, Sink sink) {
    PackingGenerator.write(size, settings.get(WIDTH), random, sink);
  }
}
