package dev.kinbo.engine.catalog;

import com.google.common.collect.Maps;
import dev.kinbo.api.Extension;
import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.Settings;
import dev.kinbo.engine.input.ColumnChoices;
import dev.kinbo.engine.input.SettingUnits;
import dev.kinbo.engine.input.SourceFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Settings made of {@code key=value} pairs. A key is a parameter's name, which sets every parameter
 * of that name, or {@code extension-id.name}, which sets one.
 */
public final class KeyValueSettings implements Settings {
  /** The construction that makes a thread's first solution. */
  public static final Parameter<String> START =
      Parameter.text("start", "", "The construction that builds the first solution").searchOnly();

  /** The named recipe that takes the place of the problem's own. */
  public static final Parameter<String> RECIPE =
      Parameter.text("recipe", "", "A named recipe, in place of the problem's own").searchOnly();

  /** The parameters that belong to no extension. */
  public static final List<Parameter<?>> GENERAL =
      Stream.<Parameter<?>>concat(Stream.of(START, RECIPE), SourceFile.PARAMETERS.stream())
          .toList();

  private final List<Extension> extensions;
  private final Map<String, String> chosen;

  /** What recipes and strategies asked for. It counts only where the user chose nothing. */
  private final Map<String, String> suggested;

  private KeyValueSettings(
      List<Extension> extensions, Map<String, String> chosen, Map<String, String> suggested) {
    this.extensions = extensions;
    this.chosen = chosen;
    this.suggested = suggested;
  }

  /** The user's own settings. */
  public static KeyValueSettings of(List<Extension> extensions, Map<String, String> chosen) {
    return new KeyValueSettings(extensions, chosen, Map.of());
  }

  /** These settings with more suggestions, which replace earlier ones. */
  public KeyValueSettings suggesting(Map<String, String> more) {
    Map<String, String> merged = new HashMap<>(suggested);
    merged.keySet().removeIf(key -> more.containsKey(key.substring(key.indexOf('.') + 1)));
    merged.putAll(more);
    return new KeyValueSettings(extensions, chosen, merged);
  }

  @Override
  public <T> Optional<T> find(Parameter<T> parameter) {
    return textFor(parameter, chosen)
        .or(() -> textFor(parameter, suggested))
        .map(text -> parse(parameter, text));
  }

  /**
   * The user's settings that some parameter takes as a number, and none of these owners as text.
   */
  public Map<String, String> numbers(List<Extension> owners) {
    if (chosen.isEmpty()) {
      return chosen;
    }
    Map<String, List<Parameter<?>>> known = byKey(extensions);
    Map<String, List<Parameter<?>>> own = byKey(owners);
    return Maps.filterKeys(
        chosen,
        key ->
            own.getOrDefault(key, known.getOrDefault(key, List.of())).stream()
                .anyMatch(KeyValueSettings::isNumeric));
  }

  /** A number may be a fraction or have a unit, which reading the file has by now converted. */
  private static <T> T parse(Parameter<T> parameter, String text) {
    try {
      return parameter.parse(text);
    } catch (InputException refusal) {
      return parameter.parse(
          SettingUnits.number(text)
              .filter(number -> isNumeric(parameter))
              .orElseThrow(() -> refusal));
    }
  }

  private static boolean isNumeric(Parameter<?> parameter) {
    return parameter.defaultValue() instanceof Number;
  }

  private Optional<String> textFor(Parameter<?> parameter, Map<String, String> assignments) {
    for (Extension extension : extensions) {
      if (extension.parameters().contains(parameter)) {
        String text = assignments.get(extension.id() + "." + parameter.name());
        if (text != null) {
          return Optional.of(text);
        }
      }
    }
    return Optional.ofNullable(assignments.get(parameter.name()));
  }

  /** Refuses a key or a value of the user's that none of these extensions would take. */
  public void validate(Collection<? extends Extension> relevant) {
    Map<String, List<Parameter<?>>> known = byKey(relevant);
    chosen.forEach(
        (key, value) -> {
          if (key.startsWith(ColumnChoices.PREFIX)) {
            return;
          }
          List<Parameter<?>> namesakes = known.get(key);
          if (namesakes == null) {
            Stream<String> alike =
                known.keySet().stream().filter(each -> each.contains(".") == key.contains("."));
            throw Choices.unknown("parameter", key, alike.toList());
          }
          requireTakenByAny(namesakes, value);
        });
  }

  /** Whether a key chooses a column, or sets a parameter of these that is not for search only. */
  public static boolean isPartOfQuestion(String key, Collection<? extends Extension> owners) {
    return key.startsWith(ColumnChoices.PREFIX)
        || !byKey(owners).getOrDefault(key, List.of()).stream().allMatch(Parameter::isSearchOnly);
  }

  private static Map<String, List<Parameter<?>>> byKey(Collection<? extends Extension> owners) {
    Map<String, List<Parameter<?>>> known = new HashMap<>();
    GENERAL.forEach(parameter -> register(known, parameter.name(), parameter));
    for (Extension extension : owners) {
      for (Parameter<?> parameter : extension.parameters()) {
        register(known, parameter.name(), parameter);
        register(known, extension.id() + "." + parameter.name(), parameter);
      }
    }
    return known;
  }

  private static void register(
      Map<String, List<Parameter<?>>> known, String key, Parameter<?> parameter) {
    known.computeIfAbsent(key, unused -> new ArrayList<>()).add(parameter);
  }

  private static void requireTakenByAny(List<Parameter<?>> namesakes, String value) {
    List<InputException> refusals = new ArrayList<>();
    for (Parameter<?> parameter : namesakes) {
      try {
        // A number with a unit can be judged only once it is converted.
        if (!isNumeric(parameter) || !SettingUnits.hasUnit(value)) {
          parse(parameter, value);
        }
        return;
      } catch (InputException refusal) {
        refusals.add(refusal);
      }
    }
    throw refusals.get(0);
  }
}
