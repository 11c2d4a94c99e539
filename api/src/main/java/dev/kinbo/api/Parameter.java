package dev.kinbo.api;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A typed, documented option of an extension. Keep it in a constant, pass it to the extension's
 * constructor, and read it from {@link Settings}. Immutable, and compared by identity.
 *
 * <p>A parameter is <em>part of the question</em>, so a resumed run may not change it, unless it
 * belongs to an operator or a recipe, or is declared {@link #searchOnly}.
 */
public final class Parameter<T> {
  private final String name;
  private final String description;
  private final String accepted;
  private final T defaultValue;
  private final boolean searchOnly;

  /** Gives null, or throws an IllegalArgumentException, for text that is not accepted. */
  private final Function<String, @Nullable T> parser;

  private Parameter(
      String name,
      String description,
      String accepted,
      T defaultValue,
      Function<String, @Nullable T> parser) {
    this(name, description, accepted, defaultValue, parser, false);
  }

  private Parameter(
      String name,
      String description,
      String accepted,
      T defaultValue,
      Function<String, @Nullable T> parser,
      boolean searchOnly) {
    this.name = name;
    this.description = description;
    this.accepted = accepted;
    this.defaultValue = defaultValue;
    this.parser = parser;
    this.searchOnly = searchOnly;
  }

  /** A parameter that is true or false. */
  public static Parameter<Boolean> flag(String name, boolean defaultValue, String description) {
    return new Parameter<>(name, description, "true or false", defaultValue, Parameter::parseFlag);
  }

  /** A whole number from {@code min} to {@code max}, inclusive. */
  public static Parameter<Integer> integer(
      String name, int defaultValue, int min, int max, String description) {
    String range = max == Integer.MAX_VALUE ? "of at least " + min : "from " + min + " to " + max;
    return new Parameter<>(
        name,
        description,
        "a whole number " + range,
        defaultValue,
        text -> within(Integer.valueOf(text), min, max));
  }

  /** A real number from {@code min} to {@code max}, inclusive. */
  public static Parameter<Double> real(
      String name, double defaultValue, double min, double max, String description) {
    return new Parameter<>(
        name,
        description,
        "a number from " + min + " to " + max,
        defaultValue,
        text -> within(Double.valueOf(text), min, max));
  }

  /** An exact decimal that is not negative, such as a length. */
  public static Parameter<BigDecimal> decimal(
      String name, BigDecimal defaultValue, String description) {
    return new Parameter<>(
        name,
        description,
        "a decimal number of at least 0",
        defaultValue,
        text ->
            text.matches("\\d{1,18}(\\.\\d{0,18})?|\\.\\d{1,18}") ? new BigDecimal(text) : null);
  }

  /** One of an enum's constants, typed in lower case with hyphens. */
  public static <E extends Enum<E>> Parameter<E> choice(
      String name, E defaultValue, String description) {
    E[] constants = defaultValue.getDeclaringClass().getEnumConstants();
    List<String> spellings = Arrays.stream(constants).map(Parameter::spell).toList();
    return new Parameter<>(
        name,
        description,
        "one of " + String.join(", ", spellings),
        defaultValue,
        text -> {
          int index = spellings.indexOf(text.toLowerCase(Locale.ROOT));
          return index < 0 ? null : constants[index];
        });
  }

  /** Free text, such as the id of another extension. */
  public static Parameter<String> text(String name, String defaultValue, String description) {
    return new Parameter<>(name, description, "text", defaultValue, text -> text);
  }

  /**
   * A copy that is no part of the question: it changes how answers are sought, but not which are
   * feasible or what they score.
   */
  public Parameter<T> searchOnly() {
    return new Parameter<>(name, description, accepted, defaultValue, parser, true);
  }

  public boolean isSearchOnly() {
    return searchOnly;
  }

  public String name() {
    return name;
  }

  public String description() {
    return description;
  }

  /** The values that {@link #parse} takes, in words. */
  public String accepted() {
    return accepted;
  }

  public T defaultValue() {
    return defaultValue;
  }

  /** The default, as a user would type it. */
  public String defaultText() {
    return spell(defaultValue);
  }

  /**
   * Reads a value as a user typed it.
   *
   * @throws InputException if it is not accepted
   */
  public T parse(String text) {
    return tryParse(text.strip())
        .orElseThrow(
            () -> new InputException(name + " must be " + accepted + ", not '" + text + "'."));
  }

  private Optional<T> tryParse(String text) {
    try {
      return Optional.ofNullable(parser.apply(text));
    } catch (IllegalArgumentException rejected) {
      return Optional.empty();
    }
  }

  private static <N extends Comparable<N>> @Nullable N within(N value, N min, N max) {
    return value.compareTo(min) >= 0 && value.compareTo(max) <= 0 ? value : null;
  }

  private static @Nullable Boolean parseFlag(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> null;
    };
  }

  private static String spell(Object value) {
    return value instanceof Enum<?> constant
        ? constant.name().toLowerCase(Locale.ROOT).replace('_', '-')
        : value.toString();
  }
}
