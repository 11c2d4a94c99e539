package dev.kinbo.launcher.report;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import dev.kinbo.api.io.Report;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes tables of a solution's JSON: one for each list of lists or objects, one for the rest. */
final class JsonTables {
  private JsonTables() {}

  static void addTo(Report report, Map<String, Object> json) {
    List<List<String>> plain = new ArrayList<>();
    // Sorted, since Map.of has another order in each run.
    new TreeMap<>(json)
        .forEach(
            (key, value) -> {
              List<?> items = itemsOf(value);
              if (items == null || items.stream().noneMatch(JsonTables::isCompound)) {
                plain.add(List.of(key, flat(value)));
              } else if (items.stream().allMatch(Map.class::isInstance)) {
                addObjects(report, key, Lists.transform(items, item -> (Map<?, ?>) item));
              } else {
                report.table(
                    key,
                    List.of("No.", "Content"),
                    items.size(),
                    row -> List.of(row + 1, flat(items.get(row))));
              }
            });
    report.table("Solution", List.of("Name", "Value"), plain);
  }

  private static void addObjects(Report report, String title, List<Map<?, ?>> objects) {
    List<?> keys = objects.stream().flatMap(each -> each.keySet().stream()).distinct().toList();
    report.table(
        title,
        keys.stream().map(String::valueOf).toList(),
        objects.size(),
        row -> keys.stream().map(key -> cell(objects.get(row).get(key))).toList());
  }

  private static Object cell(@Nullable Object value) {
    return value instanceof Number number ? number : flat(value);
  }

  private static String flat(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> entry.getKey() + ": " + nested(entry.getValue()))
          .collect(joining(", "));
    }
    List<?> items = itemsOf(value);
    return items == null
        ? Table.text(value)
        : items.stream().map(JsonTables::nested).collect(joining(", "));
  }

  private static String nested(@Nullable Object value) {
    return isCompound(value) ? "(" + flat(value) + ")" : flat(value);
  }

  private static boolean isCompound(@Nullable Object value) {
    return value instanceof Map || itemsOf(value) != null;
  }

  private static @Nullable List<?> itemsOf(@Nullable Object value) {
    if (value instanceof Iterable<?> items) {
      return items instanceof List<?> list ? list : Lists.newArrayList(items);
    }
    if (value == null || !value.getClass().isArray()) {
      return null;
    }
    return IntStream.range(0, Array.getLength(value)).mapToObj(at -> Array.get(value, at)).toList();
  }
}
