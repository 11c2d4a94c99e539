package dev.kinbo.launcher.solve;

import dev.kinbo.api.Context;
import dev.kinbo.api.Extension;
import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.Settings;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.search.Operator;
import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.Task;
import dev.kinbo.engine.catalog.Choices;
import dev.kinbo.engine.catalog.KeyValueSettings;
import dev.kinbo.engine.input.SourceFile;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells the settings that make the instance from those that steer the search. Only reading and
 * {@code Problem.configure} can change what is asked, so it notes which parameters those ask for.
 */
final class InstanceSettings {
  private InstanceSettings() {}

  /** The first key that makes the instance and has a value other than before, if there is one. */
  static Optional<String> changed(
      Map<String, String> before, Map<String, String> now, Task<?, ?> task, Catalog catalog) {
    KeyValueSettings settings = KeyValueSettings.of(catalog.extensions(), now);
    return now.keySet().stream()
        .filter(key -> !isSame(now.getOrDefault(key, ""), before.get(key)))
        .filter(key -> isKnown(key, now, catalog))
        .filter(key -> makesInstance(nameIn(key), task, catalog, settings))
        .findFirst();
  }

  /** The solve itself refuses a misspelled key, with a guess at the right one. */
  private static boolean isKnown(String key, Map<String, String> settings, Catalog catalog) {
    if (declares(catalog.extensions(), nameIn(key))) {
      return true;
    }
    try {
      KeyValueSettings.of(catalog.extensions(), Map.of(key, settings.getOrDefault(key, "")))
          .validate(catalog.extensions());
      return true;
    } catch (InputException unknown) {
      return false;
    }
  }

  private static String nameIn(String key) {
    return key.substring(key.indexOf('.') + 1);
  }

  private static boolean isSame(String value, @Nullable String former) {
    if (former == null) {
      return false;
    }
    try {
      return new BigDecimal(value).compareTo(new BigDecimal(former)) == 0;
    } catch (NumberFormatException words) {
      return value.equals(former);
    }
  }

  private static <I> boolean makesInstance(
      String name, Task<I, ?> task, Catalog catalog, Settings settings) {
    if (Stream.of(KeyValueSettings.START, KeyValueSettings.RECIPE)
        .anyMatch(parameter -> parameter.name().equals(name))) {
      return false;
    }
    if (!declares(catalog.extensions(), name)) {
      return true; // What no extension declares says how files are read.
    }
    List<Extension> readers =
        catalog.extensions().stream().filter(each -> !(each instanceof Operator)).toList();
    return declares(readers, name) && isAskedFor(name, task, catalog, settings);
  }

  /** Reads the instance again, and watches. If that fails, the safe answer is yes. */
  private static <I> boolean isAskedFor(
      String name, Task<I, ?> task, Catalog catalog, Settings settings) {
    Recorder recorder = new Recorder(settings, catalog);
    try (SourceFile source = SourceFile.open(task.files().get(0), recorder)) {
      Format<?> format =
          Choices.pick("format", task.input().format(), catalog.formats(task.problem()));
      I read = task.problem().subject().cast(format.read(source, recorder));
      task.problem().configure(read, recorder);
      return recorder.asked.contains(name);
    } catch (RuntimeException unreadable) {
      return true;
    }
  }

  private static boolean declares(List<? extends Extension> extensions, String name) {
    return extensions.stream()
        .flatMap(extension -> extension.parameters().stream())
        .anyMatch(parameter -> parameter.name().equals(name));
  }

  private static final class Recorder implements Context, Settings {
    final Set<String> asked = new HashSet<>();
    private final Settings settings;
    private final Catalog catalog;

    Recorder(Settings settings, Catalog catalog) {
      this.settings = settings;
      this.catalog = catalog;
    }

    @Override
    public <T> Optional<T> find(Parameter<T> parameter) {
      asked.add(parameter.name());
      try {
        return settings.find(parameter);
      } catch (InputException inOtherUnits) {
        return Optional.empty();
      }
    }

    @Override
    public Settings settings() {
      return this;
    }

    @Override
    public <E extends Extension> List<E> extensions(Class<E> point) {
      return catalog.extensions().stream().filter(point::isInstance).map(point::cast).toList();
    }

    @Override
    public void warn(String message) {}

    @Override
    public void note(String message) {}
  }
}
