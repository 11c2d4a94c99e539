package dev.kinbo.engine.input;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Unit;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads settings such as 1.2m or 23 1/2, and converts them to the units of a file. */
public final class SettingUnits {
  private SettingUnits() {}

  /** The number in a setting's value, with no unit and as programs write it. */
  public static Optional<String> number(String value) {
    return Optional.ofNullable(measure(value)).map(measure -> measure.amount().toPlainString());
  }

  public static boolean hasUnit(String value) {
    Measure measure = measure(value);
    return measure != null && measure.unit() != null;
  }

  /**
   * The settings that have a unit, as bare numbers in the units that were read.
   *
   * @param settings those that must be numbers
   * @throws InputException if one cannot be converted
   */
  public static Map<String, String> convert(
      Map<String, String> settings, ReadingLog log, Context context) {
    Map<String, String> converted = new TreeMap<>();
    Map<Unit.Kind, Unit> assumed = new EnumMap<>(Unit.Kind.class);
    settings.forEach(
        (key, value) -> {
          Measure measure = measure(value);
          Unit own = measure == null ? null : measure.unit();
          if (measure != null && own != null) {
            String setting = "--set " + key + "=" + value;
            Unit target = unitOfFile(own, log, setting);
            if (target == null) {
              target = assumed.computeIfAbsent(own.kind(), kind -> own);
              assume(target, own, setting, context);
            }
            converted.put(key, own.convert(measure.amount(), target).toPlainString());
          }
        });
    return converted;
  }

  /** Whether converting would give any setting another number. */
  public static boolean change(Map<String, String> settings, ReadingLog log) {
    return settings.values().stream()
        .map(SettingUnits::measure)
        .map(measure -> measure == null ? null : measure.unit())
        .anyMatch(
            own ->
                own != null
                    && log.units().stream()
                        .anyMatch(unit -> own.convertsTo(unit) && !own.isSameAs(unit)));
  }

  private static @Nullable Unit unitOfFile(Unit own, ReadingLog log, String setting) {
    List<Unit> units =
        log.units().stream().filter(unit -> unit.kind() == own.kind()).distinct().toList();
    if (units.size() > 1 || (units.size() == 1 && !own.convertsTo(units.get(0)))) {
      throw new InputException(
          "%s cannot be converted, since the file gives its %s in %s. Give a bare number."
              .formatted(
                  setting, own.kind(), Faults.list(units.stream().map(Unit::symbol).toList())));
    }
    return units.isEmpty() ? null : units.get(0);
  }

  private static void assume(Unit assumed, Unit own, String setting, Context context) {
    if (!assumed.isSameAs(own)) {
      throw new InputException(
          "%s is in %s, another setting is in %s, and the file states no unit. Give both in the file's unit, or state it in the headings, as in (%s)."
              .formatted(setting, own, assumed, own));
    }
    context.warn(
        "The file states no unit of %s, and is taken to be in %s, as %s is."
            .formatted(own.kind(), own, setting));
  }

  private static @Nullable Measure measure(String value) {
    if (Numbers.isPlain(value, '.')) {
      return null;
    }
    Angle angle = Angle.parse(value);
    return angle != null && angle.hasDegreeSign()
        ? new Measure(angle.degrees(), null)
        : Measure.parse(value, SettingUnits::decimal);
  }

  /** A comma that may group thousands is refused. */
  private static @Nullable BigDecimal decimal(String digits) {
    return digits.contains(",") && Numbers.isAmbiguous(digits) ? null : Numbers.parse(digits);
  }
}
