package dev.kinbo.engine.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.kinbo.api.Extension;
import dev.kinbo.engine.info.JarStatus;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Requires;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;

/** Looks a jar over before any loader sees it, since one bad jar would abort a whole layer. */
final class Vetting {
  private static final String SERVICE = Extension.class.getName();
  private static final String DESCRIPTOR = "module-info.class";
  private static final Pattern MAJOR_AND_MINOR = Pattern.compile("(\\d{1,6})(?:\\.(\\d{1,6}))?");
  private static final Splitter NAMES = Splitter.on(CharMatcher.anyOf(", ")).omitEmptyStrings();

  /** The class files of Java n have the major version n + 44. */
  private static final int CLASS_VERSION_OFFSET = 44;

  private final Path path;
  private final JarFile file;

  private Vetting(Path path, JarFile file) {
    this.path = path;
    this.file = file;
  }

  static Jar vet(Path path) throws Rejection {
    try (JarFile file = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
      return new Vetting(path, file).read();
    } catch (IOException | InvalidModuleDescriptorException damage) {
      throw new Rejection(
          JarStatus.DAMAGED,
          "it cannot be read as a jar (%s). Copy or build it again.",
          damage.getMessage());
    }
  }

  private Jar read() throws IOException, Rejection {
    Optional<ModuleDescriptor> descriptor = descriptor();
    Jar jar =
        descriptor.isPresent() && !isOfALibrary(descriptor.get())
            ? modular(descriptor.get())
            : plain();
    if (!Host.shares(jar.name()) && file.getEntry(classFile(SERVICE)) != null) {
      throw new Rejection(
          JarStatus.MISBUILT,
          "it holds a copy of Kinbo's API. Build it with kinbo-api in 'provided' scope.");
    }
    for (String provider : jar.providers()) {
      requireRunnable(classFile(provider));
    }
    return jar;
  }

  private Optional<ModuleDescriptor> descriptor() throws IOException, Rejection {
    JarEntry entry = file.getJarEntry(DESCRIPTOR);
    if (entry == null) {
      return Optional.empty();
    }
    requireRunnable(DESCRIPTOR);
    try (InputStream bytes = file.getInputStream(entry)) {
      return Optional.of(ModuleDescriptor.read(bytes));
    }
  }

  /**
   * A fat jar may keep the descriptor of a library that was merged into it. Such a one knows
   * nothing of Kinbo, though the jar lists extensions.
   */
  private boolean isOfALibrary(ModuleDescriptor descriptor) throws IOException {
    return descriptor.provides().stream().noneMatch(provides -> provides.service().equals(SERVICE))
        && descriptor.requires().stream().noneMatch(each -> each.name().startsWith("dev.kinbo."))
        && !listedProviders().isEmpty();
  }

  private Jar modular(ModuleDescriptor descriptor) throws IOException, Rejection {
    List<String> providers =
        descriptor.provides().stream()
            .filter(provides -> provides.service().equals(SERVICE))
            .flatMap(provides -> provides.providers().stream())
            .toList();
    if (providers.isEmpty() && !listedProviders().isEmpty()) {
      throw new Rejection(
          JarStatus.MISBUILT,
          "a module's META-INF/services does not count. Add to module-info.java: provides %s with %s;",
          SERVICE,
          String.join(", ", listedProviders()));
    }
    for (Requires required : descriptor.requires()) {
      if (required.name().equals(Host.API)) {
        requireApi(required.rawCompiledVersion().orElse(""));
      }
    }
    List<String> requires = Jar.requiredBy(descriptor);
    Optional<String> version =
        descriptor.rawVersion().isPresent() ? descriptor.rawVersion() : manifestVersion();
    return new Jar(path, descriptor.name(), version, Optional.of(descriptor), providers, requires);
  }

  private Jar plain() throws IOException, Rejection {
    requireApi(attribute("Kinbo-Version"));
    String name = attribute("Automatic-Module-Name");
    if (name.isEmpty()) {
      String stem = Jar.VERSION_IN_NAME.matcher(path.getFileName().toString()).replaceFirst("");
      name = stem.replaceAll("[^A-Za-z0-9]+", ".");
    }
    List<String> requires = NAMES.splitToList(attribute("Kinbo-Requires"));
    return new Jar(path, name, manifestVersion(), Optional.empty(), listedProviders(), requires);
  }

  private Optional<String> manifestVersion() throws IOException {
    return Optional.of(attribute("Implementation-Version")).filter(version -> !version.isEmpty());
  }

  private List<String> listedProviders() throws IOException {
    JarEntry entry = file.getJarEntry(ServiceLists.FOLDER + SERVICE);
    if (entry == null) {
      return List.of();
    }
    try (InputStream bytes = file.getInputStream(entry)) {
      return new String(bytes.readAllBytes(), UTF_8)
          .lines()
          .map(line -> line.replaceFirst("#.*", "").strip())
          .filter(line -> !line.isEmpty())
          .distinct()
          .toList();
    }
  }

  private String attribute(String name) throws IOException {
    Manifest manifest = file.getManifest();
    return manifest == null
        ? ""
        : Objects.requireNonNullElse(manifest.getMainAttributes().getValue(name), "").strip();
  }

  private void requireRunnable(String classFile) throws IOException, Rejection {
    JarEntry entry = file.getJarEntry(classFile);
    if (entry == null) {
      throw new Rejection(
          JarStatus.DAMAGED, "it names the extension %s, but has no such file.", classFile);
    }
    try (DataInputStream header = new DataInputStream(file.getInputStream(entry))) {
      header.skipNBytes(6); // The magic number and the minor version.
      int needed = header.readUnsignedShort() - CLASS_VERSION_OFFSET;
      int running = Runtime.version().feature();
      if (needed > running) {
        throw new Rejection(
            JarStatus.NEEDS_NEWER_JAVA,
            "it was built for Java %d, and this is Java %d. Use a newer JDK, or rebuild it with"
                + " --release %d.",
            needed,
            running,
            running);
      }
    }
  }

  private static void requireApi(String builtFor) throws Rejection {
    Optional<String> running = Host.apiVersion();
    if (running.isPresent() && rank(builtFor) > rank(running.get())) {
      throw new Rejection(
          JarStatus.NEEDS_NEWER_KINBO,
          "it was built for Kinbo %s, and this is %s. Upgrade Kinbo, or rebuild the plugin.",
          builtFor,
          running.get());
    }
  }

  /** Orders versions by their first two numbers, since a patch release adds nothing to the SPI. */
  private static long rank(String version) {
    Matcher numbers = MAJOR_AND_MINOR.matcher(version);
    if (!numbers.lookingAt()) {
      return 0;
    }
    String minor = Objects.requireNonNullElse(numbers.group(2), "0");
    return Long.parseLong(numbers.group(1)) << 32 | Long.parseLong(minor);
  }

  private static String classFile(String className) {
    return className.replace('.', '/') + ".class";
  }
}
