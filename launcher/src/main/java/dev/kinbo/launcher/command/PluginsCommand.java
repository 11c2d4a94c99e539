package dev.kinbo.launcher.command;

import dev.kinbo.api.Extension;
import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.info.JarInfo;
import dev.kinbo.engine.output.Json;
import dev.kinbo.launcher.console.TextTable;
import dev.kinbo.launcher.process.ExitStatus;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = PluginsCommand.NAME, description = "Show each jar, and what became of it.")
public final class PluginsCommand extends KinboCommand {
  public static final String NAME = "plugins";

  @Option(names = "--json", description = "Print the jars as JSON.")
  boolean json;

  @Override
  protected int run(Kinbo kinbo) {
    Catalog catalog = kinbo.catalog();
    if (json) {
      out()
          .println(
              Json.write(
                  Map.of(
                      "jars", catalog.jars().stream().map(jar -> toJson(jar, catalog)).toList())));
    } else {
      catalog.jars().forEach(jar -> print(jar, catalog));
    }
    return ExitStatus.OK;
  }

  private void print(JarInfo jar, Catalog catalog) {
    String status = jar.status().isSkipped() ? "skipped (" + statusOf(jar) + ")" : statusOf(jar);
    out()
        .println(
            jar.origin() + jar.version().map(version -> " " + version).orElse("") + ": " + status);
    TextTable facts = new TextTable();
    if (jar.status().isSkipped()) {
      facts.row("because", jar.reason());
    }
    List<String> requires = requiredBy(jar);
    if (!requires.isEmpty()) {
      facts.row("requires", String.join(", ", requires));
    }
    Map<String, List<String>> idsByKind = new LinkedHashMap<>();
    for (Extension extension : extensionsOf(jar, catalog)) {
      idsByKind.computeIfAbsent(extension.kind(), unused -> new ArrayList<>()).add(extension.id());
    }
    idsByKind.forEach((kind, ids) -> facts.row(kind, String.join(", ", ids)));
    facts.print(out(), "  ");
  }

  private static Map<String, Object> toJson(JarInfo jar, Catalog catalog) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("origin", jar.origin());
    jar.version().ifPresent(version -> json.put("version", version));
    json.put("status", statusOf(jar));
    json.put("skipped", jar.status().isSkipped());
    if (jar.status().isSkipped()) {
      json.put("reason", jar.reason());
    }
    json.put("requires", requiredBy(jar));
    json.put(
        "contributes",
        extensionsOf(jar, catalog).stream()
            .map(each -> new TreeMap<>(Map.of("kind", each.kind(), "id", each.id())))
            .toList());
    return json;
  }

  private static String statusOf(JarInfo jar) {
    return jar.status().name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Every module requires java.base, so it says nothing. */
  private static List<String> requiredBy(JarInfo jar) {
    return jar.requires().stream().filter(name -> !name.equals("java.base")).toList();
  }

  /** A skipped jar may have the same file name as one that was loaded from another folder. */
  private static List<Extension> extensionsOf(JarInfo jar, Catalog catalog) {
    return catalog.entries().stream()
        .filter(entry -> !jar.status().isSkipped() && entry.origin().equals(jar.origin()))
        .map(Catalog.Entry::extension)
        .toList();
  }
}
