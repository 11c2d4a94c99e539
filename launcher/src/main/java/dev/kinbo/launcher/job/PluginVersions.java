package dev.kinbo.launcher.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.kinbo.api.Extension;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.search.Operator;
import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.catalog.Contributions;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.net.URISyntaxException;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Tells whether two processes would search with the same code. A version is the declared one with a
 * digest of the jar's classes, since a plugin under development changes but keeps its number.
 */
final class PluginVersions {
  private final Catalog catalog;
  private final Map<String, String> byOrigin = new HashMap<>();

  PluginVersions(Catalog catalog) {
    this.catalog = catalog;
    for (Catalog.Entry entry : catalog.entries()) {
      byOrigin.computeIfAbsent(entry.origin(), origin -> describe(entry.extension().getClass()));
    }
  }

  /** The version of each extension that may take part in a solve of this problem. */
  Map<String, String> neededFor(Problem<?, ?> problem) {
    Map<String, String> needed = new TreeMap<>();
    takingPartIn(problem)
        .forEach(entry -> needed.put(key(entry.extension()), byOrigin.get(entry.origin())));
    return needed;
  }

  /** What would take part in a solve here, such as a guest, though the job does not know it. */
  Set<Extension> beyond(Map<String, String> needed, Problem<?, ?> problem) {
    return takingPartIn(problem).stream()
        .map(Catalog.Entry::extension)
        .filter(extension -> !needed.containsKey(key(extension)))
        .collect(toSet());
  }

  private List<Catalog.Entry> takingPartIn(Problem<?, ?> problem) {
    Set<String> foreign =
        catalog.entries().stream()
            .filter(entry -> entry.extension() instanceof Problem<?, ?>)
            .map(Catalog.Entry::origin)
            .collect(toSet());
    catalog.entries().stream()
        .filter(entry -> entry.extension().equals(problem))
        .forEach(entry -> foreign.remove(entry.origin()));
    List<Extension> contributions = Contributions.openTo(problem, catalog.extensions());
    List<Format<?>> formats = catalog.formats(problem);
    List<Catalog.Entry> takingPart = new ArrayList<>();
    for (Catalog.Entry entry : catalog.entries()) {
      Extension extension = entry.extension();
      // What shares a jar with another problem may be for that one alone.
      boolean forAnyProblem = !foreign.contains(entry.origin());
      if (extension.equals(problem)
          || (extension instanceof Format<?> && formats.contains(extension))
          || (extension instanceof Operator<?>
              && (forAnyProblem || knows(problem, extension.subject())))
          || (contributions.contains(extension)
              && (forAnyProblem
                  || Contributions.isMeantFor(problem, extension)
                  || knows(problem, pointOf(extension))))) {
        takingPart.add(entry);
      }
    }
    return takingPart;
  }

  /** Whether a problem's code can name a type. If not, it has no such state and no such point. */
  private static boolean knows(Problem<?, ?> problem, Class<?> type) {
    Class<?> code = problem.getClass();
    try {
      return code.getModule().canRead(type.getModule())
          && Class.forName(type.getName(), false, code.getClassLoader()).equals(type);
    } catch (ClassNotFoundException | LinkageError unseen) {
      return false;
    }
  }

  /** The extension point that a contribution extends. */
  private static Class<?> pointOf(Extension contribution) {
    Class<?> point = contribution.getClass();
    while (point.getSuperclass() != Extension.class) {
      point = point.getSuperclass();
    }
    return point;
  }

  /** Refuses unless every one of these extensions is here, in the same version. */
  void require(Map<String, String> needed) {
    Map<String, Catalog.Entry> present = new HashMap<>();
    catalog.entries().forEach(entry -> present.put(key(entry.extension()), entry));
    needed.forEach(
        (key, version) -> {
          Catalog.Entry entry = present.get(key);
          if (entry == null) {
            throw new InputException(
                "it lacks the plugin that has the " + key + ". Start it with that plugin.");
          }
          if (!version.equals(byOrigin.get(entry.origin()))) {
            throw new InputException(
                "it has another version of %s: %s, where the job needs %s. Give both the same jar."
                    .formatted(entry.origin(), byOrigin.get(entry.origin()), version));
          }
        });
  }

  private static String key(Extension extension) {
    return extension + " (" + extension.getClass().getName() + ")";
  }

  private static String describe(Class<?> type) {
    String declared =
        Optional.ofNullable(type.getModule().getDescriptor())
            .flatMap(ModuleDescriptor::rawVersion)
            .or(() -> Optional.ofNullable(type.getPackage().getImplementationVersion()))
            .orElse("unnumbered");
    return declared + digestOfClasses(type.getProtectionDomain().getCodeSource());
  }

  private static String digestOfClasses(CodeSource source) {
    if (source == null || !source.getLocation().getProtocol().equals("file")) {
      return "";
    }
    try (ZipFile jar = new ZipFile(new File(source.getLocation().toURI()))) {
      Hasher hasher = Hashing.sha256().newHasher();
      jar.stream()
          .filter(entry -> entry.getName().endsWith(".class"))
          .sorted(Comparator.comparing(ZipEntry::getName))
          .forEach(entry -> hasher.putString(entry.getName(), UTF_8).putLong(entry.getCrc()));
      return " build " + hasher.hash().toString().substring(0, 8);
    } catch (IOException | URISyntaxException notAJar) {
      return "";
    }
  }
}
