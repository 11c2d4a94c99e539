package dev.kinbo.routing;

import dev.kinbo.api.Context;
import dev.kinbo.api.Extension;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Row;
import java.util.List;
import java.util.Optional;

/** Something that every route must obey. The search, the check and the report all follow it. */
public abstract class Rule extends Extension {
  private final List<Column> columns;

  /**
   * Makes a rule.
   *
   * @param columns those of the stops table that it reads. If it has any, it applies only to tables
   *     in which some stop fills one in
   */
  protected Rule(String id, String description, List<Column> columns, Parameter<?>... parameters) {
    super("rule", id, description, parameters);
    this.columns = List.copyOf(columns);
  }

  public final List<Column> columns() {
    return columns;
  }

  @Override
  public final Class<Stops> subject() {
    return Stops.class;
  }

  /**
   * What this rule asks of one instance, if anything.
   *
   * @param rows each stop's row, with this rule's columns, or none if it has no columns. They are
   *     valid only during this call
   * @throws dev.kinbo.api.InputException for a bad cell, as made by {@link Row#error}
   */
  public abstract Optional<Constraint> bind(Stops stops, List<Row> rows, Context context);
}
