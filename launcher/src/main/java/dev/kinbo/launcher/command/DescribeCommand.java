package dev.kinbo.launcher.command;

import static java.util.stream.Collectors.joining;

import dev.kinbo.api.Extension;
import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.catalog.Choices;
import dev.kinbo.engine.catalog.Contributions;
import dev.kinbo.engine.catalog.KeyValueSettings;
import dev.kinbo.launcher.console.TextTable;
import dev.kinbo.launcher.flags.SettingFlags;
import dev.kinbo.launcher.process.ExitStatus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "describe", description = "Show an extension and its parameters.")
public final class DescribeCommand extends KinboCommand {
  @Parameters(index = "0", paramLabel = "ID", description = "An id from `kinbo list`.")
  String id = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "For a problem, the instance whose recipe to show (default: a generated one).")
  @Nullable Path file;

  @Mixin SettingFlags settings = new SettingFlags();

  @Override
  protected int run(Kinbo kinbo) {
    Catalog catalog = kinbo.catalog();
    Choices.pick("id", id, catalog.extensions());
    boolean forInstance =
        file != null || !settings.applyTo(Options.defaults()).settings().isEmpty();
    if (forInstance && catalog.problems().stream().noneMatch(problem -> problem.id().equals(id))) {
      throw new InputException("'" + id + "' is not a problem, so it takes no FILE and no --set.");
    }
    String separator = "";
    for (Catalog.Entry entry : catalog.entries()) {
      if (entry.extension().id().equals(id)) {
        out().print(separator);
        describe(catalog, entry);
        if (entry.extension() instanceof Problem<?, ?>) {
          preview(kinbo);
        }
        separator = System.lineSeparator();
      }
    }
    return ExitStatus.OK;
  }

  private void preview(Kinbo kinbo) {
    Options options = settings.applyTo(Options.defaults().withProblem(id));
    PreviewPrinter printer = new PreviewPrinter(kinbo, options, out());
    if (file == null) {
      printer.printForGenerated(id);
    } else {
      printer.printFor(file);
    }
  }

  /** By kind, the ids of what is meant for a problem, or extends a point in the problem's jar. */
  private static Map<String, List<String>> contributions(Problem<?, ?> problem, Catalog catalog) {
    Map<String, List<String>> idsByKind = new TreeMap<>();
    for (Extension each : Contributions.openTo(problem, catalog.extensions())) {
      Class<?> point = each.getClass();
      while (point.getSuperclass() != Extension.class) {
        point = point.getSuperclass();
      }
      if (Contributions.isMeantFor(problem, each)
          || point.getProtectionDomain().equals(problem.getClass().getProtectionDomain())) {
        idsByKind.computeIfAbsent(each.kind(), unused -> new ArrayList<>()).add(each.id());
      }
    }
    return idsByKind;
  }

  private void describe(Catalog catalog, Catalog.Entry entry) {
    Extension extension = entry.extension();
    out().println(extension.id() + ": " + extension.description());
    TextTable facts = new TextTable();
    facts.row("kind", extension.kind());
    facts.row("works on", extension.subject().getSimpleName());
    facts.row("from", entry.origin());
    if (extension instanceof Problem<?, ?> problem) {
      facts.row(
          "formats", catalog.formats(problem).stream().map(Extension::id).collect(joining(", ")));
      contributions(problem, catalog)
          .forEach((kind, ids) -> facts.row(kind, String.join(", ", ids)));
    }
    facts.print(out(), "  ");
    printParameters("Parameters, for --set KEY=VALUE:", extension.parameters());
    if (extension instanceof Problem<?, ?>) {
      printParameters("Parameters of every problem:", KeyValueSettings.GENERAL);
    }
  }

  private void printParameters(String title, List<Parameter<?>> parameters) {
    if (parameters.isEmpty()) {
      return;
    }
    TextTable table = new TextTable();
    for (Parameter<?> parameter : parameters) {
      String fallback = parameter.defaultText();
      table.row(parameter.name(), parameter.description());
      table.row(
          "",
          "(" + parameter.accepted() + (fallback.isEmpty() ? "" : "; default " + fallback) + ")");
    }
    out().println();
    out().println(title);
    table.print(out(), "  ");
  }
}
