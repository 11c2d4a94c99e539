package dev.kinbo.sheets.problem;

import dev.kinbo.api.Context;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.Settings;
import dev.kinbo.api.io.Canvas;
import dev.kinbo.api.io.Differences;
import dev.kinbo.api.io.Report;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.sheets.format.LayoutCsvFormat;
import dev.kinbo.sheets.format.SheetSettings;
import dev.kinbo.sheets.instance.Need;
import dev.kinbo.sheets.instance.SheetsInstance;
import dev.kinbo.sheets.instance.Shortages;
import dev.kinbo.sheets.layout.Layout;
import dev.kinbo.sheets.layout.LayoutBuilder;
import dev.kinbo.sheets.layout.LayoutCheck;
import dev.kinbo.sheets.layout.LayoutDrawing;
import dev.kinbo.sheets.layout.LayoutJson;
import dev.kinbo.sheets.layout.LayoutReport;
import dev.kinbo.sheets.search.SheetsSpace;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Cuts a list of rectangles from the fewest or cheapest sheets, and leaves the largest offcut. */
public final class SheetsProblem extends Problem<SheetsInstance, Layout> {
  // The sides of generated pieces, which suit a sheet of 1220 x 2440.
  private static final int SHORTEST_SIDE = 80;
  private static final int LONGEST_SIDE = 900;

  public SheetsProblem() {
    super(
        "sheets",
        "Cut rectangles from the fewest sheets, with guillotine cuts",
        SheetsInstance.class,
        SheetSettings.SHEET,
        SheetSettings.STOCK,
        SheetSettings.ROTATE,
        SheetSettings.KERF,
        SheetSettings.MARGIN);
  }

  /** Without these, a cut list is packed in a strip. */
  @Override
  public List<Parameter<?>> requestedBy() {
    return List.of(SheetSettings.SHEET, SheetSettings.STOCK);
  }

  @Override
  public SheetsInstance configure(SheetsInstance instance, Context context) {
    Shortages.refuse(instance);
    return instance;
  }

  @Override
  public Objective objective(SheetsInstance instance) {
    return Objective.minimize(instance.isPriced() ? "cost" : "sheets", instance.priceScale());
  }

  @Override
  public String describeSize(SheetsInstance instance) {
    int pieces = instance.pieces();
    int materials = instance.materials().size();
    return String.format(Locale.ROOT, pieces == 1 ? "%,d piece" : "%,d pieces", pieces)
        + (materials > 1 ? " of " + materials + " materials" : "");
  }

  @Override
  public Verdict check(SheetsInstance instance, Layout layout) {
    return LayoutCheck.judge(instance, layout);
  }

  @Override
  public SearchSpace<Layout> searchSpace(SheetsInstance instance, Budget budget, Context context) {
    return new SheetsSpace(instance, Need.leastPrice(instance));
  }

  @Override
  public Map<String, Object> toJson(SheetsInstance instance, Layout layout) {
    return LayoutJson.write(instance, layout);
  }

  @Override
  public Layout fromJson(SheetsInstance instance, Map<String, Object> json) {
    return LayoutJson.read(LayoutBuilder.strict(instance), json);
  }

  @Override
  public Layout startFromJson(
      SheetsInstance instance, Map<String, Object> json, Differences differences) {
    return LayoutJson.read(LayoutBuilder.lenient(instance, differences), json);
  }

  @Override
  public Map<String, BigDecimal> terms(SheetsInstance instance, Layout layout) {
    return LayoutReport.figures(instance, layout);
  }

  @Override
  public List<SolutionFormat<SheetsInstance, Layout>> solutionFormats() {
    return List.of(new LayoutCsvFormat());
  }

  @Override
  public void draw(SheetsInstance instance, Layout layout, Canvas canvas) {
    LayoutDrawing.draw(instance, layout, canvas);
  }

  @Override
  public void report(SheetsInstance instance, Layout layout, Report report) {
    LayoutReport.write(instance, layout, report);
  }

  @Override
  public void generate(int size, RandomGenerator random, Settings settings, Sink sink) {
    sink.row("name", "width", "height");
    for (int piece = 1; piece <= size; piece++) {
      int width = random.nextInt(SHORTEST_SIDE, LONGEST_SIDE + 1);
      sink.row("p" + piece, width, random.nextInt(SHORTEST_SIDE, LONGEST_SIDE + 1));
    }
  }
}
