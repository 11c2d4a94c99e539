package dev.kinbo.scaffold;

import dev.kinbo.api.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The example that a new project is a copy of.
 *
 * @param module the folder of its module, which may hold other examples too
 * @param example its id, which also names its package
 * @param sample the file that the printed steps solve, from the module's folder
 */
record Template(PluginKind kind, String module, PluginName example, String sample) {
  private static final String DESCRIPTOR = "src/main/java/module-info.java";
  private static final String SERVICES =
      "src/main/resources/META-INF/services/dev.kinbo.api.Extension";

  private Template(PluginKind kind, String module, String id, String sample) {
    this(kind, module, new PluginName(id), sample);
  }

  /** Chooses by the flags. Only a problem has a shape, which is an order if none is given. */
  static Template of(PluginKind kind, @Nullable Shape given) {
    if (given != null && kind != PluginKind.PROBLEM) {
      throw new InputException("--shape is for --kind problem. A " + kind + " has none.");
    }
    String starter = (given == null ? Shape.ORDER : given).example;
    return switch (kind) {
      case NEIGHBORHOOD -> new Template(kind, "neighborhood", "relocate", "../sample.tsp");
      case PROBLEM -> new Template(kind, "starters", starter, "samples/" + starter + ".csv");
      case RULE -> new Template(kind, "rule", "apart", "sample.csv");
      case STRATEGY -> new Template(kind, "strategy", "records", "../sample.tsp");
    };
  }

  /** The jars in Kinbo's plugins folder that it extends. */
  List<String> dropIns() {
    return kind == PluginKind.RULE ? List.of("kinbo-routing.jar") : List.of();
  }

  /** What the sample is called in a new project. */
  String sampleName() {
    return "sample" + sample.substring(sample.lastIndexOf('.'));
  }

  /** Copies the example's package, its tests and its sample into a project, under a new name. */
  void copy(Path templates, Path project, PluginName name) throws IOException {
    Path source = templates.resolve(module);
    Files.copy(source.resolve(sample), project.resolve(sampleName()));
    for (String root : List.of("src/main/java/", "src/test/java/")) {
      try (Stream<Path> files = Files.list(source.resolve(root + example.packageFolder()))) {
        for (Path file : files.toList()) {
          Path copy = project.resolve(root + name.packageFolder() + "/" + file.getFileName());
          write(copy, rename(Files.readString(file), name));
        }
      }
    }
    register(source, project, name);
  }

  /** Declares the example's extensions, without the others of its module. */
  private void register(Path source, Path project, PluginName name) throws IOException {
    List<String> providers =
        Files.readAllLines(source.resolve(SERVICES)).stream()
            .filter(provider -> provider.startsWith(example.javaPackage() + "."))
            .map(provider -> rename(provider, name))
            .toList();
    write(project.resolve(SERVICES), String.join("\n", providers) + "\n");
    write(
        project.resolve(DESCRIPTOR),
        Files.readString(source.resolve(DESCRIPTOR))
            .replaceFirst("module \\S+", "module " + name.javaPackage())
            .replaceFirst(" with[^;]+", " with\n      " + String.join(",\n      ", providers)));
  }

  private String rename(String code, PluginName name) {
    return code.replace(example.javaPackage(), name.javaPackage())
        .replace('"' + example.id() + '"', '"' + name.id() + '"')
        .replace(sample, sampleName());
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.resolveSibling("."));
    Files.writeString(file, text);
  }
}
