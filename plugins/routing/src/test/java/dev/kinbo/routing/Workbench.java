package dev.kinbo.routing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.api.problem.Verdict;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Task;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads, checks and solves files in a scratch folder, as a user of the command line does. */
record Workbench(Path folder) {
  static final Kinbo KINBO = Kinbo.create();
  static final Path BAKERY = Path.of(System.getProperty("kinbo.root"), "samples", "bakery.csv");
  static final Options BRIEF = Options.defaults().withThreads(1).withSeed(1).withIterations(30);

  /** Options for routing, with settings such as "speed=30". */
  static Options with(String... settings) {
    Options options = BRIEF.withProblem("routing");
    for (String setting : settings) {
      int equals = setting.indexOf('=');
      options = options.withSetting(setting.substring(0, equals), setting.substring(equals + 1));
    }
    return options;
  }

  Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  Task<?, ?> table(String text, String... settings) {
    return KINBO.read(write("stops.csv", text), with(settings));
  }

  /** Reads a file whose problem and format Kinbo must tell by itself. */
  Task<?, ?> detect(String text) {
    return KINBO.read(write("instance.txt", text), BRIEF);
  }

  /** Checks routes, each given as names parted by spaces. */
  static <X> Verdict check(Task<?, X> task, String... routes) {
    return task.check(plan(task, routes));
  }

  static double cost(Task<?, ?> task, String... routes) {
    return task.objective().toDecimal(check(task, routes).objective()).doubleValue();
  }

  static <X> X plan(Task<?, X> task, String... routes) {
    List<List<String>> names =
        List.of(routes).stream()
            .map(route -> route.isEmpty() ? List.<String>of() : List.of(route.split(" ", -1)))
            .toList();
    return task.fromJson(Map.of("routes", names));
  }

  static <X> Result<X> solve(Task<?, X> task) {
    Result<X> result = KINBO.solve(task, BRIEF).run();
    assertThat(result.fault()).isEmpty();
    return result;
  }

  static <X> Map<String, Object> json(Result<X> result) {
    return result.task().toJson(result.solution());
  }

  <X> Path save(Result<X> result, String name) {
    Path file = folder.resolve(name);
    KINBO.solutionFiles().write(result.task(), result, file);
    return file;
  }
}
