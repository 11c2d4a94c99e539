package dev.kinbo.engine.output;

import dev.kinbo.api.io.Sink;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A sink that says in a file that its solution is not feasible, in a way that readers pass over. A
 * table gets a last column, which lists the violations. A JSON object gets {@code
 * "feasible":false}.
 */
public final class InfeasibleMark implements Sink {
  public static final String WORDS = "NOT FEASIBLE";

  private final Sink sink;
  private final Iterator<String> violations;
  private boolean begun;
  private boolean marked;

  /** The header's cells, or 0 if the file does not start with one. */
  private int columns;

  public InfeasibleMark(Sink sink, List<String> violations) {
    this.sink = sink;
    this.violations = violations.iterator();
  }

  /** Whether the mark has found a place. Plain lines have none that suits every format. */
  public boolean isPlaced() {
    return marked;
  }

  @Override
  public void line(String text) {
    sink.line(text);
  }

  @Override
  public void row(Object... cells) {
    if (!begun && Arrays.stream(cells).allMatch(CharSequence.class::isInstance)) {
      columns = cells.length;
      marked = true;
      sink.row(followedBy(cells, WORDS));
    } else if (columns > 0) {
      sink.row(followedBy(cells, violations.hasNext() ? violations.next() : ""));
    } else {
      sink.row(cells);
    }
    begun = true;
  }

  private Object[] followedBy(Object[] cells, String last) {
    if (cells.length > columns) {
      return cells;
    }
    Object[] longer = Arrays.copyOf(cells, columns + 1, Object[].class);
    Arrays.fill(longer, cells.length, columns, "");
    longer[columns] = last;
    return longer;
  }

  @Override
  public void json(Object value) {
    if (value instanceof Map<?, ?> members) {
      Map<Object, Object> object = new LinkedHashMap<>(members);
      object.put("feasible", false);
      marked = true;
      sink.json(object);
    } else {
      sink.json(value);
    }
  }
}
