package dev.kinbo.launcher.command;

import dev.kinbo.api.problem.Verdict;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.SolutionFiles.Saved;
import dev.kinbo.engine.Task;
import dev.kinbo.engine.catalog.KeyValueSettings;
import dev.kinbo.engine.output.Json;
import dev.kinbo.launcher.console.Violations;
import dev.kinbo.launcher.flags.ReadingFlags;
import dev.kinbo.launcher.process.ExitStatus;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", sortOptions = false, description = "Check a solution from scratch.")
public final class CheckCommand extends KinboCommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The instance.")
  Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "SOLUTION", description = "A saved result or solution.")
  Path solutionFile = Path.of("");

  @Mixin ReadingFlags reading = new ReadingFlags();

  @Option(names = "--json", description = "Print the verdict as JSON.")
  boolean json;

  @Override
  protected int run(Kinbo kinbo) {
    Options options = reading.applyTo(Options.defaults());
    KeyValueSettings.of(kinbo.catalog().extensions(), options.settings())
        .validate(kinbo.catalog().extensions());
    return check(kinbo, kinbo.read(file, options));
  }

  private <I, X> int check(Kinbo kinbo, Task<I, X> task) {
    task.warnings().forEach(this::warn);
    Saved<X> saved = kinbo.solutionFiles().read(task, solutionFile);
    Verdict verdict = task.check(saved.solution());
    BigDecimal objective = task.objective().toDecimal(verdict.objective());
    List<String> faults = new ArrayList<>(verdict.violations());
    saved
        .claimedObjective()
        .filter(claimed -> claimed.compareTo(objective) != 0)
        .ifPresent(claimed -> faults.add("the file claims the objective " + claimed));

    if (json) {
      Map<String, Object> report = new LinkedHashMap<>();
      report.put("objective", objective);
      report.put("feasible", verdict.feasible());
      report.put("violations", faults);
      out().println(Json.write(report));
    } else {
      String outcome = faults.isEmpty() ? "feasible" : "check failed";
      out().println(outcome + ": " + task.objective().name() + " " + objective.toPlainString());
      if (!faults.isEmpty()) {
        Violations.print(new Verdict(verdict.objective(), faults, verdict.advice()), out());
      }
    }
    return faults.isEmpty() ? ExitStatus.OK : ExitStatus.NOT_FEASIBLE;
  }
}
