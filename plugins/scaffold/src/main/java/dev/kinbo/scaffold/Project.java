package dev.kinbo.scaffold;

import static java.util.stream.Collectors.joining;

import dev.kinbo.api.Extension;
import dev.kinbo.api.InputException;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A new plugin's Maven project. It gets copies of Kinbo's jars, so nothing need be installed. */
record Project(Path folder, PluginName name, Template template) {
  private static final String TESTKIT = "kinbo-testkit.jar";

  void write() throws IOException {
    List<Path> dropIns = template.dropIns().stream().map(Project::dropIn).toList();
    try (FileSystem jar = FileSystems.newFileSystem(jarOf(Project.class))) {
      Path templates = jar.getPath("plugin-templates");
      Path lib = Files.createDirectories(folder.resolve("lib"));
      Files.copy(templates.resolve(TESTKIT), lib.resolve(TESTKIT));
      List<String> libraries = copyKinbo(dropIns, lib);
      copyJavadoc();
      template.copy(templates, folder, name);
      String pom = Files.readString(templates.resolve("pom.xml"));
      Files.writeString(folder.resolve("pom.xml"), fillIn(pom, libraries));
      Files.writeString(folder.resolve(".gitignore"), "target/\n");
    }
  }

  /** The shell commands that build and run it. */
  List<String> steps() {
    return List.of(
        "cd " + quote(folder.toString()),
        "mvn package",
        "%s solve %s --plugins target %s --iterations 1000"
            .formatted(quote(launcher()), template.sampleName(), template.kind().flags(name.id())));
  }

  /** The first page of the project's copy of Kinbo's Javadoc. */
  Path javadoc() {
    return folder.resolve("lib/javadoc/index.html");
  }

  String sources() {
    return "src/main/java/" + name.packageFolder();
  }

  /** Copies the jars that lie beside the API's and the drop-ins, and returns their names. */
  private static List<String> copyKinbo(List<Path> dropIns, Path lib) throws IOException {
    try (Stream<Path> files = Files.list(jarOf(Extension.class).resolveSibling("."))) {
      List<Path> jars =
          Stream.concat(files, dropIns.stream())
              .filter(file -> file.toString().endsWith(".jar"))
              .sorted()
              .toList();
      for (Path jar : jars) {
        Files.write(lib.resolve(jar.getFileName()), Files.readAllBytes(jar));
      }
      return jars.stream().map(jar -> jar.getFileName().toString()).toList();
    }
  }

  private static Path dropIn(String jar) {
    Path file = Path.of(System.getProperty("kinbo.home", ""), "plugins", jar);
    if (!Files.isRegularFile(file)) {
      throw new InputException("This kind of plugin extends " + file + ". Put that jar back.");
    }
    return file;
  }

  /**
   * It is in the home of an archive, and beside the jars in a source tree. Jars alone have none.
   */
  private void copyJavadoc() throws IOException {
    Path inHome = Path.of(System.getProperty("kinbo.home", ""), "docs", "api");
    Path javadoc =
        Files.isDirectory(inHome.resolve("dev.kinbo.api"))
            ? inHome
            : jarOf(Extension.class).resolveSibling("../docs/api").normalize();
    if (Files.isDirectory(javadoc)) {
      try (Stream<Path> files = Files.walk(javadoc)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Path copy = javadoc().resolveSibling(javadoc.relativize(file));
          Files.createDirectories(copy.resolveSibling("."));
          Files.write(copy, Files.readAllBytes(file));
        }
      }
    }
  }

  private String fillIn(String pom, List<String> libraries) {
    String dependencies =
        Stream.concat(libraries.stream(), Stream.of(TESTKIT))
            .filter(Project::isCompiledAgainst)
            .map(Project::dependency)
            .collect(joining());
    String testLibraries =
        libraries.stream()
            .filter(jar -> !isCompiledAgainst(jar))
            .map("            <element>${kinbo.lib}/%s</element>\n"::formatted)
            .collect(joining());
    return pom.replace("@id@", name.id())
        .replace("@dependencies@\n", dependencies)
        .replace("@test-libraries@\n", testLibraries);
  }

  private static boolean isCompiledAgainst(String jar) {
    return jar.matches("(kinbo-(api|engine|model|routing|testkit|problem-)|jspecify).*");
  }

  private static String dependency(String jar) {
    return """
        <dependency>
          <groupId>dev.kinbo</groupId><artifactId>%s</artifactId><version>local</version>
          <scope>system</scope><systemPath>${kinbo.lib}/%s</systemPath>
        </dependency>
        """
        .formatted(jar.replaceFirst("\\.jar$", ""), jar)
        .indent(4);
  }

  /** The script that started this Kinbo, in a distribution or in a source tree. */
  private static String launcher() {
    return Stream.ofNullable(System.getProperty("kinbo.home"))
        .flatMap(home -> Stream.of(Path.of(home, "bin", "kinbo"), Path.of(home, "kinbo")))
        .filter(Files::isRegularFile)
        .map(script -> script.toAbsolutePath().toString())
        .findFirst()
        .orElse("kinbo");
  }

  private static String quote(String word) {
    return word.matches("[\\w/.+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static Path jarOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
