package dev.kinbo.launcher.command;

import static java.util.stream.Collectors.joining;

import dev.kinbo.api.Extension;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.catalog.Choices;
import dev.kinbo.engine.catalog.KeyValueSettings;
import dev.kinbo.launcher.console.TextTable;
import dev.kinbo.launcher.process.ExitStatus;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "describe", description = "Show an extension and its parameters.")
public final class DescribeCommand extends KinboCommand {
  @Parameters(paramLabel = "ID", description = "An id from `kinbo list`.")
  String id = "";

  @Override
  protected int run(Kinbo kinbo) {
    Catalog catalog = kinbo.catalog();
    Choices.pick("id", id, catalog.extensions());
    String separator = "";
    for (Catalog.Entry entry : catalog.entries()) {
      if (entry.extension().id().equals(id)) {
        out().print(separator);
        describe(catalog, entry);
        separator = System.lineSeparator();
      }
    }
    return ExitStatus.OK;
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
