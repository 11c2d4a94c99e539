package dev.kinbo.setpartition.problem;

import dev.kinbo.api.Context;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.Settings;
import dev.kinbo.api.io.Canvas;
import dev.kinbo.api.io.Differences;
import dev.kinbo.api.io.JsonRecords;
import dev.kinbo.api.io.Report;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.setpartition.Selection;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetInstance;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.format.SavedSelection;
import dev.kinbo.setpartition.util.Direction;
import dev.kinbo.setpartition.util.Memory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Set partitioning, covering and packing, and any mix of the three. */
public final class SetProblem extends Problem<SetInstance, Selection> {
  /** What the user says that rows ask for. */
  private enum Rows {
    AUTO,
    PARTITION,
    COVER,
    PACK
  }

  private static final Parameter<Rows> ROWS =
      Parameter.choice(
          "rows", Rows.AUTO, "Whether each row needs exactly, at least or at most one column");
  static final Parameter<Boolean> PRESOLVE =
      Parameter.flag("presolve", true, "Remove forced, dominated and duplicate rows and columns")
          .searchOnly();

  public SetProblem() {
    super(
        "setpartition",
        "Choose the cheapest sets that partition, cover or pack some elements",
        SetInstance.class,
        ROWS,
        Direction.PARAMETER,
        PRESOLVE,
        Memory.PARAMETER);
  }

  @Override
  public SetInstance configure(SetInstance instance, Context context) {
    Rows rows = context.settings().get(ROWS);
    SetInstance configured = instance;
    String origin;
    if (instance.sensesStated()) {
      origin = "as the file states";
      if (rows != Rows.AUTO) {
        context.warn("This file states what each row asks for, so the setting 'rows' is ignored.");
      }
    } else if (rows == Rows.AUTO) {
      origin = "assumed; --set rows=partition|cover|pack chooses";
    } else {
      origin = "as set";
      configured = instance.withSense(Sense.valueOf(rows.name()));
    }
    boolean maximized = instance.objective().maximized();
    if (Direction.maximizes(context.settings(), maximized) != maximized) {
      configured = configured.reversed();
    }
    warnIfNothingIsBest(configured, context);
    SetMatrix matrix = configured.matrix();
    String senses =
        Arrays.stream(Sense.values())
            .filter(sense -> matrix.count(sense) > 0)
            .map(sense -> matrix.count(sense) + " " + sense.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
    context.note(
        "columns: %d; rows: %s (%s)"
            .formatted(matrix.columns(), senses.isEmpty() ? "none" : senses, origin));
    if (configured.objective().maximized()) {
      context.note("the total is maximized; --set sense=min|max chooses");
    }
    return configured;
  }

  private static void warnIfNothingIsBest(SetInstance instance, Context context) {
    SetMatrix matrix = instance.matrix();
    if (!instance.objective().maximized()
        && matrix.count(Sense.PACK) == matrix.rows()
        && IntStream.range(0, matrix.columns()).allMatch(column -> matrix.cost(column) >= 0)
        && context.settings().find(Direction.PARAMETER).isEmpty()) {
      context.warn(
          "No row needs a column, so choosing nothing is cheapest. For the greatest total, add --set sense=max.");
    }
  }

  @Override
  public String describeSize(SetInstance instance) {
    int sets = instance.matrix().columns();
    int elements = instance.matrix().rows();
    return "%s %s over %s %s"
        .formatted(
            sets, sets == 1 ? "set" : "sets", elements, elements == 1 ? "element" : "elements");
  }

  @Override
  public long uncertainty(SetInstance instance) {
    return instance.uncertainty();
  }

  @Override
  public Objective objective(SetInstance instance) {
    return instance.objective();
  }

  @Override
  public Verdict check(SetInstance instance, Selection solution) {
    SetMatrix matrix = instance.matrix();
    int[] columns = solution.columns();
    int[] coverage = matrix.coverage(columns);
    List<String> impossible = new ArrayList<>();
    List<String> violations = new ArrayList<>();
    for (int row = 0; row < matrix.rows(); row++) {
      if (matrix.sense(row).violation(coverage[row]) == 0) {
        continue;
      }
      String subject = "row " + instance.rowId(row);
      if (matrix.columnsOf(row).length == 0) {
        impossible.add(subject + " is in no column at all");
      } else if (coverage[row] == 0) {
        violations.add(subject + " is in no chosen column");
      } else {
        violations.add(subject + " is in " + coverage[row] + " chosen columns");
      }
    }
    violations.addAll(0, impossible);
    String advice = "";
    if (!impossible.isEmpty()) {
      advice = "Add a column for each row that is in none, or remove the row.";
    } else if (!instance.sensesStated() && matrix.count(Sense.PARTITION) > 0) {
      advice = "If the chosen columns may overlap, try --set rows=cover.";
    }
    long objective = instance.objective().signed(instance.constant() + matrix.cost(columns));
    return new Verdict(objective, violations, advice);
  }

  @Override
  public SearchSpace<Selection> searchSpace(SetInstance instance, Budget budget, Context context) {
    return new SetSpace(instance, budget, context);
  }

  @Override
  public Map<String, Object> toJson(SetInstance instance, Selection solution) {
    return Map.of(
        "columns", Arrays.stream(solution.columns()).mapToObj(instance::columnId).toList());
  }

  @Override
  public Selection fromJson(SetInstance instance, Map<String, Object> json) {
    return JsonRecords.bind(json, SavedSelection.class).exactly(instance);
  }

  @Override
  public Selection startFromJson(
      SetInstance instance, Map<String, Object> json, Differences differences) {
    return JsonRecords.bind(json, SavedSelection.class).repaired(instance, differences);
  }

  @Override
  public void draw(SetInstance instance, Selection solution, Canvas canvas) {
    SetDrawing.draw(instance, solution, canvas);
  }

  @Override
  public void report(SetInstance instance, Selection solution, Report report) {
    SetTables.addSets(report, instance, solution);
    if (SetDrawing.isLegibleOnAPage(instance, solution)) {
      super.report(instance, solution, report);
    }
    SetTables.addElements(report, instance, solution);
  }

  @Override
  public void generate(int size, RandomGenerator random, Settings settings, Sink sink) {
    CrewGenerator.write(size, random, sink);
  }
}
