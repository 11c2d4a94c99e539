package dev.kinbo.launcher.bench;

import dev.kinbo.api.io.Sink;
import dev.kinbo.launcher.bench.BenchTrial.Instance;
import dev.kinbo.launcher.bench.Scores.Score;
import dev.kinbo.launcher.report.HtmlPage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The HTML report of a benchmark: its tables, and convergence curves. */
final class BenchReport {
  private static final HtmlPage PAGE = new HtmlPage("bench.html", List.of("bench.js"));

  /** Points on each curve: detail against the size of the page. */
  private static final int SAMPLES = 150;

  /**
   * Where the logarithmic axis may begin. Earlier gives more of its width to the first instants.
   */
  private static final double EARLIEST_SECONDS = 1e-5;

  private BenchReport() {}

  static void write(Findings findings, String command, Sink sink) {
    Scores scores = findings.scores();
    List<Object> charts = new ArrayList<>();
    if (scores.instances().size() > 1) {
      charts.add(chart("All instances", scores.instances(), scores));
    }
    scores.instances().forEach(each -> charts.add(chart(each.name(), List.of(each), scores)));
    PAGE.write(
        "Benchmark",
        Map.of(
            "command", command,
            "notes",
                Stream.concat(findings.warnings().stream(), findings.notes().stream()).toList(),
            "charts", charts,
            "configurations",
                scores.configurations().stream()
                    .map(each -> Map.of("name", each.name(), "flags", each.flags()))
                    .toList(),
            "tables",
                findings.tables().stream()
                    .map(
                        table ->
                            Map.of(
                                "title", table.title(),
                                "labels", table.labels(),
                                "rows", table.rows()))
                    .toList()),
        sink);
  }

  /** For each configuration, the mean over the instances of the median gap at each moment. */
  private static Map<String, Object> chart(String name, List<Instance> instances, Scores scores) {
    double[] seconds = moments(instances, scores);
    List<double[]> curves = new ArrayList<>();
    for (Configuration configuration : scores.configurations()) {
      curves.add(
          Arrays.stream(seconds)
              .map(
                  moment ->
                      instances.stream()
                          .mapToDouble(each -> medianGap(scores.of(each, configuration), moment))
                          .average()
                          .orElseThrow())
              .toArray());
    }
    return Map.of("name", name, "seconds", seconds, "curves", curves);
  }

  /**
   * Evenly spaced on a logarithmic axis, from the first solution to just past the last run's end.
   */
  private static double[] moments(List<Instance> instances, Scores scores) {
    DoubleSummaryStatistics span = new DoubleSummaryStatistics();
    for (Instance instance : instances) {
      for (Configuration configuration : scores.configurations()) {
        for (Score run : scores.of(instance, configuration)) {
          if (!run.outcome().history().isEmpty()) {
            span.accept(Math.max(EARLIEST_SECONDS, run.outcome().history().get(0).seconds()));
            span.accept(Math.max(EARLIEST_SECONDS, 1.05 * run.outcome().seconds()));
          }
        }
      }
    }
    return IntStream.range(0, span.getCount() == 0 ? 0 : SAMPLES)
        .mapToDouble(
            i -> span.getMin() * Math.pow(span.getMax() / span.getMin(), i / (SAMPLES - 1.0)))
        .toArray();
  }

  /** Infinite, which JSON writes as null, until most of the runs have a feasible solution. */
  private static double medianGap(List<Score> runs, double moment) {
    double[] gaps =
        runs.stream()
            .filter(run -> !run.failed())
            .mapToDouble(run -> run.gapAt(moment))
            .sorted()
            .toArray();
    return gaps.length == 0
        ? Double.POSITIVE_INFINITY
        : (gaps[(gaps.length - 1) / 2] + gaps[gaps.length / 2]) / 2;
  }
}
