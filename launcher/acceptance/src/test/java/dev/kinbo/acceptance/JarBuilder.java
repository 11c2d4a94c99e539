package dev.kinbo.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** Compiles sources against the packaged Kinbo, and packs them into a real jar. */
final class JarBuilder {
  static final Path API = Run.LIB.resolve("kinbo-api.jar");
  private static final String SERVICES = "META-INF/services/dev.kinbo.api.Extension";

  private final Path work;
  private final Map<String, String> sources = new TreeMap<>();
  private final Map<String, byte[]> entries = new TreeMap<>();
  private final List<Path> dependencies = new ArrayList<>(List.of(Run.LIB.resolve("jspecify.jar")));
  private Path api = API;
  private String version = "1.0";
  private boolean fromTheFuture;

  JarBuilder(Path scratch) throws IOException {
    work = Files.createTempDirectory(scratch, "jar");
  }

  JarBuilder module(String name, String directives) {
    sources.put("module-info.java", "module " + name + " {" + directives + "}");
    return this;
  }

  /** Declares a module that provides {@code shared.Provider}. */
  JarBuilder pluginModule(String name, String directives) {
    String provides = "provides dev.kinbo.api.Extension with shared.Provider;";
    return module(name, "requires dev.kinbo.api;" + directives + provides);
  }

  /** Lists {@code shared.Provider} as a plain jar does. */
  JarBuilder services() {
    return entry(SERVICES, "# A comment\nshared.Provider\n".getBytes(UTF_8));
  }

  /** Adds {@code shared.Provider}, a command whose description is the value of an expression. */
  JarBuilder provider(String id, String description) {
    return source(
        "shared.Provider",
        """
        public class Provider extends dev.kinbo.api.Command {
          public Provider() throws Exception { super("%s", "" + %s); }
          public int run(
              java.util.List<String> words, java.io.PrintWriter out, java.io.PrintWriter err,
              dev.kinbo.api.job.Runner local) {
            out.println("got " + words);
            return 21 / words.size();
          }
        }
        """
            .formatted(id, description));
  }

  /** Adds a class whose static {@code name()} returns the text. */
  JarBuilder named(String className, String text) {
    String simple = className.substring(className.lastIndexOf('.') + 1);
    return source(
        className,
        "public class %s { public static String name() { return \"%s\"; } }"
            .formatted(simple, text));
  }

  JarBuilder source(String className, String code) {
    String header = "package " + className.substring(0, className.lastIndexOf('.')) + ";";
    sources.put(className.replace('.', '/') + ".java", header + code);
    return this;
  }

  JarBuilder manifest(String attribute) {
    String text = "Manifest-Version: 1.0\n" + attribute + "\n";
    return entry("META-INF/MANIFEST.MF", text.getBytes(UTF_8));
  }

  JarBuilder entry(String name, byte[] bytes) {
    entries.put(name, bytes);
    return this;
  }

  JarBuilder against(Path... jars) {
    dependencies.addAll(List.of(jars));
    return this;
  }

  JarBuilder api(Path jar) {
    api = jar;
    return this;
  }

  JarBuilder version(String moduleVersion) {
    version = moduleVersion;
    return this;
  }

  /** Marks the classes as made by the next release of Java. */
  JarBuilder forNewerJava() {
    fromTheFuture = true;
    return this;
  }

  Path write(Path jar) throws IOException {
    Path classes = compile();
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        byte[] bytes = Files.readAllBytes(file);
        if (fromTheFuture) {
          bytes[7] = (byte) (Runtime.version().feature() + 45);
        }
        entry(classes.relativize(file).toString().replace(File.separatorChar, '/'), bytes);
      }
    }
    Files.createDirectories(jar.getParent());
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return jar;
  }

  private Path compile() throws IOException {
    Path classes = work.resolve("classes");
    String path =
        Stream.concat(Stream.of(api), dependencies.stream())
            .map(Path::toString)
            .collect(joining(File.pathSeparator));
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    arguments.addAll(
        sources.containsKey("module-info.java")
            ? List.of("--module-path", path, "--module-version", version, "-cp", classes.toString())
            : List.of("-cp", path));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = work.resolve("src").resolve(source.getKey());
      Files.createDirectories(file.getParent());
      arguments.add(Files.writeString(file, source.getValue()).toString());
    }
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
    assertThat(status).as(log.toString(UTF_8)).isZero();
    return classes;
  }
}
