package dev.kinbo.engine.info;

import static java.util.stream.Collectors.joining;

import dev.kinbo.api.io.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What was read from a file.
 *
 * @param format the format's id, or "" for an instance that was built in memory
 * @param encoding the name of the text's encoding, or "" for a workbook or for no file
 * @param size what the instance holds, such as "600 cities", or ""
 * @param rows how many rows of a table were read, or 0 if the file is not one
 * @param columns by the name of each column that was read, its heading
 * @param units by the name of each column that has a unit, the one in which it was read
 * @param ignored the headings of the columns that were not read
 */
public record InputSummary(
    String format,
    String encoding,
    String size,
    long rows,
    Map<String, String> columns,
    Map<String, String> units,
    List<String> ignored) {
  private static final int MOST_SHOWN = 12;

  public InputSummary {
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    units = Collections.unmodifiableMap(new LinkedHashMap<>(units));
    ignored = List.copyOf(ignored);
  }

  /** The lines that people read, each by its label. Plain ASCII needs no mention. */
  public Map<String, String> facts() {
    List<String> read = new ArrayList<>(size.isEmpty() ? List.of() : List.of(size));
    if (rows > 0) {
      read.add(String.format(Locale.ROOT, rows == 1 ? "%,d row" : "%,d rows", rows));
    }
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("read", String.join(" in ", read) + (format.isEmpty() ? "" : ", as " + format));
    facts.put("encoding", encoding.equals("US-ASCII") ? "" : encoding);
    facts.put("columns", columns.keySet().stream().map(this::describe).collect(joining(", ")));
    facts.put("ignored", Names.some(ignored, MOST_SHOWN));
    facts.values().removeIf(String::isEmpty);
    return facts;
  }

  /** The {@code read} object of a result. */
  public Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", format);
    if (!encoding.isEmpty()) {
      json.put("encoding", encoding);
    }
    json.put("size", size);
    if (rows > 0) {
      json.put("rows", rows);
      json.put("columns", columns);
      json.put("units", units);
      json.put("ignored", ignored);
    }
    return json;
  }

  /** The unit is left out where the heading shows it. */
  private String describe(String name) {
    String heading = columns.getOrDefault(name, "");
    String unit = units.getOrDefault(name, "");
    boolean shown = unit.isEmpty() || List.of(heading.split("[\\s_()\\[\\]]", -1)).contains(unit);
    return name + "=" + heading + (shown ? "" : " [" + unit + "]");
  }
}
