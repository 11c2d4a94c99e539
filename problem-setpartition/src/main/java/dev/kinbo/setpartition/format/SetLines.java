package dev.kinbo.setpartition.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Header;
import dev.kinbo.api.io.Row;
import dev.kinbo.setpartition.SetBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The names and costs of the sets in a table, whichever way it gives their elements. */
final class SetLines {
  static final Column NAME =
      Column.optional("name", "id", "set", "column", "pairing", "duty", "route", "shift", "label");
  static final Column COST = Column.required("cost", "price", "weight", "costs");

  /** The rows that decide how a table is read. */
  static final int SAMPLE_ROWS = 30;

  private final List<String> names = new ArrayList<>();
  private final List<BigDecimal> costs = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();

  void add(String name, BigDecimal cost, Row row) {
    if (!names.isEmpty() && name.isEmpty() != names.get(0).isEmpty()) {
      throw row.error("some sets have a name and some have none. Name them all.");
    }
    if (!name.isEmpty() && !taken.add(name)) {
      throw row.error("a second set is called '" + name + "'. Give each its own name.");
    }
    names.add(name);
    costs.add(cost);
  }

  void addTo(SetBuilder builder, int set, int[] rows) {
    if (names.get(set).isEmpty()) {
      builder.addColumn(costs.get(set), rows);
    } else {
      builder.addColumn(names.get(set), costs.get(set), rows);
    }
  }

  static List<Row> sample(Iterable<Row> rows) {
    List<Row> sample = new ArrayList<>();
    for (var all = rows.iterator(); sample.size() < SAMPLE_ROWS && all.hasNext(); ) {
      sample.add(all.next());
    }
    return sample;
  }

  /** Says that sets are counted, and warns if a column that was not read may be their cost. */
  static void reportNoCost(Header header, List<Integer> read, String file, Context context) {
    context.note("there is no column of costs, so each set costs 1");
    List<Row> sample = header.headings().isEmpty() ? List.of() : sample(header.preview());
    IntStream.range(0, header.headings().size())
        .filter(index -> index != header.indexOf(NAME) && !read.contains(index))
        .filter(index -> sample.stream().allMatch(row -> row.isMeasure(index)))
        .mapToObj(header.headings()::get)
        .filter(heading -> !heading.isEmpty())
        .findFirst()
        .ifPresent(
            heading ->
                context.warn(
                    "%s has no column of costs, so the fewest sets are sought. If '%s' is the cost, add --column 'cost=%s'."
                        .formatted(file, heading, heading)));
  }
}
