package dev.kinbo.launcher.command;

import dev.kinbo.api.InputException;
import dev.kinbo.api.problem.Recipe;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Task;
import dev.kinbo.engine.info.Preview;
import dev.kinbo.engine.output.WriterSink;
import dev.kinbo.launcher.console.TextTable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Prints how a problem would be searched, which only an instance can tell. */
final class PreviewPrinter {
  /** Larger is more like a real instance, and slower to prepare. It is what `generate` writes. */
  private static final int GENERATED_SIZE = 100;

  private final Kinbo kinbo;
  private final Options options;
  private final PrintWriter out;

  PreviewPrinter(Kinbo kinbo, Options options, PrintWriter out) {
    this.kinbo = kinbo;
    this.options = options;
    this.out = out;
  }

  void printFor(Path file) {
    Task<?, ?> task = kinbo.read(file, options);
    print(kinbo.preview(task, options), task.name());
  }

  void printForGenerated(String problem) {
    Task<?, ?> task;
    try {
      task = generate(problem);
    } catch (InputException | UncheckedIOException | IOException none) {
      out.println();
      out.println("Its recipe and strategies depend on the instance, and none could be made:");
      out.println("  " + none.getMessage());
      out.println("To see them: kinbo describe " + problem + " FILE");
      return;
    }
    print(kinbo.preview(task, options), "a generated instance of size " + GENERATED_SIZE);
  }

  private Task<?, ?> generate(String problem) throws IOException {
    // Messages name the instance by its file.
    Path folder = Files.createTempDirectory("kinbo");
    Path file = folder.resolve(problem);
    try {
      // The settings are for the search, and a generator would refuse them.
      try (Writer writer = Files.newBufferedWriter(file);
          WriterSink sink = new WriterSink(writer)) {
        kinbo.generate(problem, GENERATED_SIZE, Options.defaults(), sink);
      }
      return kinbo.read(file, options);
    } finally {
      Files.deleteIfExists(file);
      Files.delete(folder);
    }
  }

  private void print(Preview preview, String instance) {
    Map<Recipe, List<String>> threadsByRecipe = new LinkedHashMap<>();
    for (int thread = 0; thread < preview.recipes().size(); thread++) {
      threadsByRecipe
          .computeIfAbsent(preview.recipes().get(thread), unused -> new ArrayList<>())
          .add(String.valueOf(thread + 1));
    }
    threadsByRecipe.forEach(
        (recipe, threads) -> {
          String where =
              threadsByRecipe.size() == 1 ? "" : ", on thread " + String.join(", ", threads);
          out.println();
          out.println("Recipe for " + instance + where + ":");
          print(recipe);
        });
    out.println();
    out.println("Strategies that can run on it:");
    out.println("  " + String.join(", ", preview.runnable()));
    if (!preview.obstacles().isEmpty()) {
      TextTable table = new TextTable();
      preview.obstacles().forEach((id, obstacle) -> table.row(id, obstacle));
      out.println();
      out.println("Strategies that cannot:");
      table.print(out, "  ");
    }
  }

  private void print(Recipe recipe) {
    TextTable table = new TextTable();
    table.row("strategy", recipe.strategy());
    List<String> neighborhoods = recipe.neighborhoods();
    table.row(
        "neighborhoods",
        neighborhoods.isEmpty() ? "all that fit" : String.join(", ", neighborhoods));
    new TreeMap<>(recipe.settings()).forEach((key, value) -> table.row("set", key + "=" + value));
    table.print(out, "  ");
  }
}
