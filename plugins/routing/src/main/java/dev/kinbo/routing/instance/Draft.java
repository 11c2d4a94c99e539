package dev.kinbo.routing.instance;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import dev.kinbo.routing.Rule;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.metric.Points;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a file says, in its own order and units, before the settings apply. */
public final class Draft {
  final TspInstance places;
  final List<Node> nodes;

  /** The index of the depot among the nodes. */
  public int depot;

  /** The most routes, or 0 for no limit. */
  public int vehicles;

  /** 0 for no limit. */
  public BigDecimal capacity = BigDecimal.ZERO;

  public @Nullable Time shift;
  public boolean closed = true;

  /** Whether the nodes' names are numbers, and results give them as such. */
  public boolean numbered = true;

  /** The coordinates, if distances are straight lines in the plane. */
  public @Nullable Points plane;

  /** What is usual for this file. */
  public Rounding rounding = Rounding.AUTO;

  /** Each node's row with a rule's columns, or none if the file lacks them. */
  public Function<Rule, List<Row>> rowsFor = rule -> List.of();

  /** Starts from a node for each of the places. */
  public Draft(TspInstance places, List<Node> nodes) {
    this.places = places;
    this.nodes = nodes;
  }

  /** Applies the settings and the rules, and notes how the file was understood. */
  public RoutingInstance finish(Source source, Context context) {
    return new Assembly(this, source, context).instance();
  }
}
