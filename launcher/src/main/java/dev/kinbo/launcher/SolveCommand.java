package dev.kinbo.launcher;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Solve;
import dev.kinbo.engine.Stop;
import dev.kinbo.engine.Task;
import dev.kinbo.engine.output.Json;
import dev.kinbo.engine.output.OutputFile;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", sortOptions = false, description = "Solve an instance.")
final class SolveCommand extends KinboCommand {
  @Parameters(paramLabel = "FILE", description = "The instance, gzipped or not.")
  Path file = Path.of("");

  @Mixin ReadingFlags reading = new ReadingFlags();
  @Mixin SearchFlags searching = new SearchFlags();

  @Option(names = "--initial", paramLabel = "SOLUTION", description = "Start from this solution.")
  @Nullable Path initial;

  @Option(names = "--json", description = "Print the result, solution included, as JSON.")
  boolean json;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Save the solution, in the format that the name ends in. May be repeated.")
  List<Path> outputs = new ArrayList<>();

  @Override
  int run(Kinbo kinbo) {
    Options options = searching.applyTo(reading.applyTo(Options.defaults()));
    outputs.forEach(output -> OutputFile.requireWritable(output, file));
    return solve(kinbo, kinbo.read(file, options), options);
  }

  private <I, X> int solve(Kinbo kinbo, Task<I, X> task, Options options) {
    task.warnings().forEach(this::warn);
    outputs.forEach(output -> kinbo.solutionFiles().requireKnownEnding(task, output));
    Solve<X> solve = kinbo.solve(task, options);
    if (initial != null) {
      solve.from(kinbo.solutionFiles().read(task, initial).solution());
    }
    Result<X> result;
    try (ProgressDisplay<X> display =
        new ProgressDisplay<>(err(), Boolean.getBoolean("kinbo.terminal"), this::warn)) {
      result = solve.onProgress(display).afterSpending(sinceProcessStart()).run();
    }

    if (json) {
      out().println(Json.write(result.toJson()));
    } else {
      Summary.print(result, out());
    }
    outputs.forEach(output -> kinbo.solutionFiles().write(task, result, output));
    if (!json) {
      Summary.printSaving(outputs, kinbo.solutionFiles().endings(task), out());
    } else if (!result.feasible()) {
      Summary.printViolations(result.verdict(), err());
    }
    out().flush();
    if (result.fault().isPresent()) {
      throw result.fault().get();
    }
    if (result.stop() == Stop.INTERRUPTED) {
      return Exit.INTERRUPTED;
    }
    return result.feasible() ? Exit.OK : Exit.NOT_FEASIBLE;
  }

  private static Duration sinceProcessStart() {
    return Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime());
  }
}
