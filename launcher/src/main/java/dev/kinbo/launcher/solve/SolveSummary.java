package dev.kinbo.launcher.solve;

import static java.util.stream.Collectors.joining;

import dev.kinbo.engine.Result;
import dev.kinbo.engine.Stop;
import dev.kinbo.engine.thread.Watchdog;
import dev.kinbo.launcher.console.TextTable;
import dev.kinbo.launcher.console.Violations;
import dev.kinbo.launcher.report.BriefAnswer;
import dev.kinbo.launcher.report.ShapeProbe;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The account of a solve that people read. */
final class SolveSummary {

  private SolveSummary() {}

  static void print(Result<?> result, PrintWriter out, Consumer<String> warn) {
    TextTable facts = new TextTable();
    facts.row("instance", result.task().name() + " (" + result.task().problem().id() + ")");
    Stream.of(input(result), outcome(result), search(result))
        .flatMap(List::stream)
        .forEach(fact -> facts.row(fact.get(0), fact.get(1)));
    result.notes().forEach(note -> facts.row("note", note));
    facts.print(out, "");
    printAnswer(result, out, warn);
    printOperators(result.operators(), out);
    if (!result.feasible()) {
      out.println();
      out.println(
          (result.stop() == Stop.INFEASIBLE
                  ? "No feasible solution exists."
                  : "No feasible solution was found.")
              + " The least violated one has these faults:");
      Violations.print(result.verdict(), out);
    }
  }

  /** A problem that cannot show its answer must not cost the rest of the summary. */
  private static void printAnswer(Result<?> result, PrintWriter out, Consumer<String> warn) {
    try {
      Watchdog.call(() -> BriefAnswer.of(result))
          .ifPresent(answer -> AnswerPrinter.print(answer, out));
    } catch (Watchdog.Hang | RuntimeException | Error failure) {
      String what = failure instanceof Watchdog.Hang ? failure.getMessage() : "threw " + failure;
      warn.accept("The answer is not shown: the " + result.task().problem() + " " + what);
    }
  }

  /** What was read, as pairs of a name and a value. */
  static List<List<String>> input(Result<?> result) {
    return result.task().input().facts().entrySet().stream()
        .map(fact -> List.of(fact.getKey(), fact.getValue()))
        .toList();
  }

  /** What was found, likewise. */
  static List<List<String>> outcome(Result<?> result) {
    List<List<String>> facts = new ArrayList<>();
    facts.add(
        List.of(
            result.task().objective().name(),
            result.objective().toPlainString() + (result.feasible() ? "" : " (NOT FEASIBLE)")));
    String terms = terms(result);
    if (!terms.isEmpty()) {
      facts.add(List.of("terms", terms));
    }
    result
        .bound()
        .ifPresent(
            bound -> facts.add(List.of("bound", bound.toPlainString() + gap(result, bound))));
    return facts;
  }

  /** How it was found, likewise. */
  static List<List<String>> search(Result<?> result) {
    List<List<String>> facts = new ArrayList<>();
    facts.add(
        List.of(
            "stopped", format("after %.2f s: %s", result.seconds(), result.stop().explanation())));
    facts.add(
        List.of(
            "search",
            format(
                "%s, %,d iterations, threads %d, seed %d",
                result.strategy(),
                result.iterations(),
                result.options().threads(),
                result.options().seed())));
    return facts;
  }

  private static <X> String terms(Result<X> result) {
    return result.task().terms(result.solution()).entrySet().stream()
        .map(term -> term.getKey() + " " + term.getValue().toPlainString())
        .collect(joining(", "));
  }

  private static String gap(Result<?> result, BigDecimal bound) {
    return bound.compareTo(result.objective()) == 0
        ? ""
        : Gap.of(result).map(gap -> " (" + gap + ")").orElse("");
  }

  /** A row for each guest and each operator that worked, and a line for each jar's others. */
  private static void printOperators(List<Result.OperatorWork> operators, PrintWriter out) {
    TextTable table = new TextTable().alignRight(column -> column >= 2 && column <= 4);
    table.row("kind", "operator", "work (evaluations)", "uses", "gain", "from");
    Map<String, Set<String>> idleByJar = new LinkedHashMap<>();
    boolean anyRow = false;
    for (Result.OperatorWork each : operators) {
      if (each.work() == 0 && !each.guest()) {
        idleByJar.computeIfAbsent(each.jar(), jar -> new LinkedHashSet<>()).add(each.id());
        continue;
      }
      anyRow = true;
      table.row(
          each.kind(),
          each.id(),
          format("%,d", each.work()),
          format("%,d", each.uses()),
          each.gain().stripTrailingZeros().toPlainString(),
          each.jar() + (each.dismissed() ? " (guest, dismissed)" : each.guest() ? " (guest)" : ""));
    }
    out.println();
    if (anyRow) {
      table.print(out, "");
    }
    idleByJar.forEach(
        (jar, ids) -> out.println("work 0, gain 0: " + String.join(", ", ids) + " from " + jar));
  }

  /** Says how to get the files that were not asked for, and names those that were written. */
  static void printSaving(
      Result<?> result,
      SavingFlags flags,
      List<Path> saved,
      List<String> endings,
      PrintWriter out) {
    out.println();
    if (flags.outputs.isEmpty()) {
      String choices =
          endings.stream()
              .filter(ending -> !ending.equals("svg") || isDrawn(result))
              .map(ending -> "." + ending)
              .collect(joining(", "));
      out.println("To save the solution, add --output FILE (" + choices + ").");
      if (flags.report == null) {
        out.println("For a page to read or print, add --report FILE.html.");
      }
    }
    saved.forEach(file -> out.println("Saved " + file));
  }

  /** A problem may draw some instances and not others. */
  private static boolean isDrawn(Result<?> result) {
    try {
      return Watchdog.call(() -> ShapeProbe.findsAny(result));
    } catch (Watchdog.Hang | RuntimeException | Error noPicture) {
      return false;
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a run-time dependency.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
