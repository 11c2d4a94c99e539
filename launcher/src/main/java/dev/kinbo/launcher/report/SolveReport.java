package dev.kinbo.launcher.report;

import dev.kinbo.api.io.Sink;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Result.Milestone;
import dev.kinbo.engine.Result.OperatorWork;
import dev.kinbo.launcher.console.Violations;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The page that shows one solve, of any problem: the answer, then how it was found. */
public final class SolveReport {
  private static final HtmlPage PAGE =
      new HtmlPage(
          "solve.html", List.of("pens.js", "painter.js", "viewer.js", "answer.js", "solve.js"));

  private SolveReport() {}

  /**
   * Writes the page.
   *
   * @param facts the headline, as pairs of a name and a value
   * @param details likewise, for below the answer
   * @param command the line that repeats the solve
   */
  public static <X> void write(
      Result<X> result,
      List<List<String>> facts,
      List<List<String>> details,
      String command,
      Sink sink) {
    Map<String, @Nullable Object> data = new LinkedHashMap<>();
    data.put("facts", facts);
    data.put("details", details);
    data.put("violations", violations(result.verdict()));
    data.put("warnings", result.task().warnings());
    data.put("notes", result.notes());
    data.put("command", command);
    data.put(
        "repeatable", result.options().time().isEmpty() && result.options().stallTime().isEmpty());
    data.put("progress", progress(result));
    data.put("operators", result.operators().stream().map(SolveReport::operator).toList());
    data.put("answer", PageData.of(result));
    PAGE.write(result.task().name() + " (" + result.task().problem().id() + ")", data, sink);
  }

  private static List<String> violations(Verdict verdict) {
    List<String> shown = new ArrayList<>(Violations.first(verdict));
    if (!verdict.feasible() && !verdict.advice().isEmpty()) {
      shown.add(verdict.advice());
    }
    return shown;
  }

  private static Map<String, @Nullable Object> progress(Result<?> result) {
    List<Milestone> history = new ArrayList<>(result.history());
    if (!history.isEmpty()) {
      history.add(new Milestone(result.seconds(), result.objective()));
    }
    Map<String, @Nullable Object> progress = new LinkedHashMap<>();
    progress.put("name", result.task().objective().name());
    progress.put(
        "seconds", history.stream().map(each -> Math.rint(each.seconds() * 1e4) / 1e4).toList());
    progress.put("values", history.stream().map(Milestone::objective).toList());
    progress.put("bound", result.bound().orElse(null));
    return progress;
  }

  private static Map<String, Object> operator(OperatorWork each) {
    return Map.of(
        "id", each.id(),
        "kind", each.kind(),
        "jar", each.jar(),
        "role", each.dismissed() ? "guest, dismissed" : each.guest() ? "guest" : "",
        "work", each.work(),
        "uses", each.uses(),
        "gain", each.gain());
  }
}
