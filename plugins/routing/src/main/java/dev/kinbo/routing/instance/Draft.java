package dev.kinbo.routing.instance;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import dev.kinbo.tsp.places.Places;
import dev.kinbo.tsp.places.Points;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a file says, in its own order and units, before the settings apply. */
public final class Draft {
  final List<Node> nodes;

  /** Each node's name, or else its position from 1. */
  final List<String> names;

  /** Whether the file gives the names. */
  final boolean named;

  /** Nothing if the file has only names, and a matrix gives the distances. */
  final Optional<Places> places;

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

  /** By a rule's id, each node's row with its columns, if the file has any of them. */
  public Map<String, List<Row>> rowsOfRules = Map.of();

  /** Starts from a node for each of the places. */
  public Draft(Places places, List<Node> nodes) {
    this.nodes = nodes;
    this.places = Optional.of(places);
    names = IntStream.range(0, places.size()).mapToObj(places::name).toList();
    named = places.hasNames();
  }

  /** Starts from a node for each of the names. */
  public Draft(List<String> names, List<Node> nodes) {
    this.nodes = nodes;
    this.names = names;
    places = Optional.empty();
    named = true;
    numbered = false;
  }

  boolean isGeographic() {
    return places.filter(Places::geographic).isPresent();
  }

  /** Applies the settings and the rules, and notes how the file was understood. */
  public RoutingInstance finish(Source source, Context context) {
    return new Assembly(this, source, context).instance();
  }
}
