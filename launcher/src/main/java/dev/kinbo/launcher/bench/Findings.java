package dev.kinbo.launcher.bench;

import static java.util.stream.Collectors.joining;

import dev.kinbo.launcher.bench.BenchTrial.Instance;
import dev.kinbo.launcher.bench.Scores.Score;
import dev.kinbo.launcher.bench.Statistics.Estimate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What a benchmark found, as the tables and notes that the terminal and the report both show.
 *
 * @param targetGap a run succeeds if its gap, in percent, is at most this
 */
record Findings(Scores scores, double targetGap) {
  /** Rows of text, the first of them the header. The first {@code labels} columns are names. */
  record Table(String title, int labels, List<List<String>> rows) {}

  /** Two runs with one instance and seed, neither of which failed. */
  private record RunPair(Score baseline, Score other) {
    double gapDifference() {
      return other.gapOver(baseline);
    }

    double logTimeRatio() {
      return Math.log((other.outcome().seconds() + 1e-9) / (baseline.outcome().seconds() + 1e-9));
    }
  }

  private static final List<String> MEASURES =
      List.of("feasible", "gap %", "success %", "to target s", "time s", "evaluations");
  private static final String NONE = "-";
  private static final String BELOW_ZERO =
      "%s, %s: the gap is below zero, since %s is better than the best known value, %s. Either that"
          + " value is out of date, or it is for other settings: check --set and --best-known.";

  List<Table> tables() {
    List<Table> tables = new ArrayList<>(List.of(byInstance()));
    if (scores.instances().size() > 1) {
      tables.add(overall());
    }
    if (scores.configurations().size() > 1) {
      tables.add(comparison());
    }
    return tables;
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Means over seeds, with 95% intervals. Success is a gap of at most "
            + figure(targetGap, 6)
            + "%. Gaps are of the feasible runs, and times to target of the successful ones.");
    if (scores.configurations().size() > 1) {
      notes.add(
          "p: Wilcoxon's signed-rank test on runs paired by instance and seed, Holm-corrected.");
    }
    String unknown =
        scores.instances().stream()
            .filter(instance -> !scores.hasBestKnown(instance))
            .map(Instance::name)
            .collect(joining(", "));
    if (!unknown.isEmpty()) {
      notes.add("With no best known value, gaps are from the best run here: " + unknown + ".");
    }
    return notes;
  }

  /** A gap below zero is seldom a record, and more often the answer to another question. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Instance instance : scores.instances()) {
      for (Configuration configuration : scores.configurations()) {
        scores.of(instance, configuration).stream()
            .filter(run -> run.gap() < 0)
            .min(Comparator.comparingDouble(Score::gap))
            .map(
                best ->
                    BELOW_ZERO.formatted(
                        instance.name(),
                        configuration.name(),
                        best.outcome().objective().orElseThrow().toPlainString(),
                        best.reference().toPlainString()))
            .ifPresent(warnings::add);
      }
    }
    return warnings;
  }

  private Table byInstance() {
    List<List<String>> rows = new ArrayList<>(List.of(row(MEASURES, "instance", "configuration")));
    for (Instance instance : scores.instances()) {
      for (Configuration configuration : scores.configurations()) {
        rows.add(
            row(measures(List.of(instance), configuration), instance.name(), configuration.name()));
      }
    }
    return new Table("By instance", 2, rows);
  }

  private Table overall() {
    List<List<String>> rows = new ArrayList<>(List.of(row(MEASURES, "configuration")));
    for (Configuration configuration : scores.configurations()) {
      rows.add(row(measures(scores.instances(), configuration), configuration.name()));
    }
    return new Table("All instances", 1, rows);
  }

  private List<String> measures(List<Instance> instances, Configuration configuration) {
    List<List<Score>> groups =
        instances.stream().map(each -> scores.of(each, configuration)).toList();
    List<Score> runs = groups.stream().flatMap(List::stream).toList();
    if (runs.isEmpty()) {
      return MEASURES.stream().map(unused -> NONE).toList();
    }
    long feasible = runs.stream().filter(run -> Double.isFinite(run.gap())).count();
    long failed = runs.stream().filter(Score::failed).count();
    double[] toTarget =
        runs.stream().flatMapToDouble(run -> run.secondsToReach(targetGap).stream()).toArray();
    Estimate success = Statistics.rate(toTarget.length, runs.size());
    double evaluations = mean(groups, run -> (double) run.outcome().evaluations()).value();
    return List.of(
        feasible + "/" + runs.size() + (failed == 0 ? "" : ", " + failed + " failed"),
        withMargin(mean(groups, Score::gap), value -> String.format(Locale.ROOT, "%.3f", value)),
        String.format(
            Locale.ROOT,
            "%.0f [%.0f, %.0f]",
            100 * success.value(),
            100 * success.low(),
            100 * success.high()),
        withMargin(Statistics.mean(List.of(toTarget)), value -> figure(value, 3)),
        figure(mean(groups, run -> run.outcome().seconds()).value(), 3),
        evaluations > 0 ? String.format(Locale.ROOT, "%,.0f", evaluations) : NONE);
  }

  private static Estimate mean(List<List<Score>> groups, ToDoubleFunction<Score> measure) {
    return Statistics.mean(
        groups.stream()
            .map(group -> group.stream().filter(run -> !run.failed()).mapToDouble(measure))
            .map(values -> values.filter(Double::isFinite).toArray())
            .toList());
  }

  private Table comparison() {
    List<Configuration> all = scores.configurations();
    List<Configuration> others = all.subList(1, all.size());
    List<List<RunPair>> pairs = others.stream().map(other -> pair(all.get(0), other)).toList();
    List<double[]> gaps = pairs.stream().map(each -> map(each, RunPair::gapDifference)).toList();
    List<double[]> times = pairs.stream().map(each -> map(each, RunPair::logTimeRatio)).toList();
    double[] gapP = Statistics.holm(gaps.stream().mapToDouble(Wilcoxon::pValue).toArray());
    double[] timeP = Statistics.holm(times.stream().mapToDouble(Wilcoxon::pValue).toArray());
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("configuration", "better", "same", "worse", "p", "time ratio", "p"));
    for (int i = 0; i < others.size(); i++) {
      double[] differences = gaps.get(i);
      rows.add(
          List.of(
              others.get(i).name(),
              Long.toString(Arrays.stream(differences).filter(each -> each < 0).count()),
              Long.toString(Arrays.stream(differences).filter(each -> each == 0).count()),
              Long.toString(Arrays.stream(differences).filter(each -> each > 0).count()),
              probability(gapP[i]),
              figure(Math.exp(DoubleStream.of(times.get(i)).average().orElse(Double.NaN)), 3),
              probability(timeP[i])));
    }
    return new Table("Against " + all.get(0).name(), 1, rows);
  }

  private List<RunPair> pair(Configuration baseline, Configuration other) {
    List<RunPair> pairs = new ArrayList<>();
    for (Instance instance : scores.instances()) {
      Map<Long, Score> bySeed = new HashMap<>();
      scores.of(instance, baseline).forEach(run -> bySeed.put(run.seed(), run));
      for (Score run : scores.of(instance, other)) {
        Score mate = bySeed.get(run.seed());
        if (mate != null && !mate.failed() && !run.failed()) {
          pairs.add(new RunPair(mate, run));
        }
      }
    }
    return pairs;
  }

  private static double[] map(List<RunPair> pairs, ToDoubleFunction<RunPair> measure) {
    return pairs.stream().mapToDouble(measure).toArray();
  }

  private static List<String> row(List<String> cells, String... labels) {
    return Stream.concat(Stream.of(labels), cells.stream()).toList();
  }

  private static String withMargin(Estimate estimate, Function<Double, String> format) {
    double margin = estimate.high() - estimate.value();
    return Double.isNaN(estimate.value())
        ? NONE
        : format.apply(estimate.value())
            + (Double.isNaN(margin) ? "" : " ± " + format.apply(margin));
  }

  private static String probability(double p) {
    return p < 0.001 ? "<0.001" : String.format(Locale.ROOT, "%.3f", p);
  }

  private static String figure(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value)
            .round(new MathContext(digits))
            .stripTrailingZeros()
            .toPlainString()
        : NONE;
  }
}
