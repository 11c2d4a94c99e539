package dev.kinbo.launcher.command;

import dev.kinbo.api.Extension;
import dev.kinbo.api.Parameter;
import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.output.Json;
import dev.kinbo.launcher.console.TextTable;
import dev.kinbo.launcher.process.ExitStatus;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "list", description = "List the problems, strategies and other extensions.")
public final class ListCommand extends KinboCommand {
  /** These kinds come first, in this order, and the others follow by name. */
  private static final List<String> LEADING_KINDS =
      List.of("problem", "format", "solution format", "strategy", "neighborhood");

  @Option(names = "--json", description = "Print the list, with parameters, as JSON.")
  boolean json;

  @Override
  protected int run(Kinbo kinbo) {
    List<Catalog.Entry> entries =
        kinbo.catalog().entries().stream()
            .sorted(
                Comparator.comparingInt(ListCommand::rank)
                    .thenComparing(entry -> entry.extension().kind())
                    .thenComparing(Catalog.Entry::origin))
            .toList();
    if (json) {
      Map<String, Object> listing = new LinkedHashMap<>();
      listing.put("extensions", entries.stream().map(ListCommand::toJson).toList());
      listing.put("skipped", kinbo.catalog().skipped().stream().map(ListCommand::toJson).toList());
      out().println(Json.write(listing));
    } else {
      print(entries);
    }
    return ExitStatus.OK;
  }

  private void print(List<Catalog.Entry> entries) {
    Map<String, TextTable> byKind = new LinkedHashMap<>();
    for (Catalog.Entry entry : entries) {
      Extension extension = entry.extension();
      byKind
          .computeIfAbsent(extension.kind(), unused -> new TextTable())
          .row(extension.id(), entry.origin(), extension.description());
    }
    byKind.forEach(
        (kind, table) -> {
          out().println(kind);
          table.print(out(), "  ");
          out().println();
        });
    out().println("For parameters: kinbo describe ID");
  }

  private static int rank(Catalog.Entry entry) {
    int rank = LEADING_KINDS.indexOf(entry.extension().kind());
    return rank < 0 ? LEADING_KINDS.size() : rank;
  }

  private static Map<String, Object> toJson(Catalog.Entry entry) {
    Extension extension = entry.extension();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("kind", extension.kind());
    json.put("id", extension.id());
    json.put("description", extension.description());
    json.put("subject", extension.subject().getName());
    json.put("origin", entry.origin());
    json.put("parameters", extension.parameters().stream().map(ListCommand::toJson).toList());
    return json;
  }

  private static Map<String, Object> toJson(Parameter<?> parameter) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", parameter.name());
    json.put("description", parameter.description());
    json.put("accepts", parameter.accepted());
    json.put("default", parameter.defaultText());
    return json;
  }

  private static Map<String, Object> toJson(Catalog.Skipped skipped) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("origin", skipped.origin());
    json.put("reason", skipped.reason());
    return json;
  }
}
