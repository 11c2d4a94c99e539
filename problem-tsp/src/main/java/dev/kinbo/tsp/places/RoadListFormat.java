package dev.kinbo.tsp.places;

import static dev.kinbo.tsp.places.MissingRoads.MISSING;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Names;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A table with a row for each road: from, to and distance. A pair that has no row has no road. */
final class RoadListFormat extends Format<Places> {
  static final Parameter<Boolean> ONE_WAY =
      Parameter.flag(
          "one-way",
          false,
          "Whether a listed road leads one way only; unset, if any is listed both ways");

  private static final Column FROM =
      Column.required(
          "from",
          "origin",
          "source",
          "start",
          "orig",
          "src",
          "city1",
          "node1",
          "var1",
          "input id",
          "von");
  private static final Column TO =
      Column.required(
          "to",
          "destination",
          "target",
          "end",
          "dest",
          "dst",
          "city2",
          "node2",
          "var2",
          "target id",
          "nach");
  private static final Column DISTANCE =
      Column.required(
          "distance",
          "dist",
          "length",
          "km",
          "miles",
          "meters",
          "cost",
          "weight",
          "duration",
          "time",
          "minutes",
          "seconds",
          "value",
          "entfernung");

  /** The roads become a matrix, so a list of more cities must hold a fair share of all pairs. */
  private static final int MOST_CITIES_OF_SPARSE_LIST = 5000;

  private static final int MOST_CELLS_FOR_A_ROAD = 16;

  private record Road(int from, int to, double distance) {}

  RoadListFormat() {
    super("roads", "A table with from, to and distance", Places.class, ONE_WAY);
  }

  static boolean hasHeader(Source source) {
    return source.hasTable(FROM, TO, DISTANCE);
  }

  /** Never certain: tables of stops and of duties have such headings too. */
  @Override
  public Match detect(Source source) {
    return hasHeader(source) ? Match.PLAUSIBLE : Match.NO;
  }

  @Override
  public Places read(Source source, Context context) {
    MissingRoads missing = new MissingRoads(source.name(), context);
    Map<String, Integer> cities = new LinkedHashMap<>();
    List<Road> roads = new ArrayList<>();
    for (Row row : source.table(FROM, TO, DISTANCE)) {
      roads.add(
          new Road(
              city(row, FROM, cities),
              city(row, TO, cities),
              missing.isWordForNone(row.text(DISTANCE))
                  ? MISSING
                  : row.decimal(DISTANCE).doubleValue()));
    }
    requireRoom(cities.size(), roads.size(), source);
    List<String> names = List.copyOf(cities.keySet());
    PlaceNames.warnOfLookalikes(names, source.name(), context);
    double[][] rows = toMatrix(roads, names, missing, source, context);
    missing.judgeNegatives(rows);
    missing.judgeZerosAndNines(rows);
    Places places = DistanceMatrices.toPlaces(rows, source.name(), context).withNames(names);
    context.note(DistanceMatrices.describe(places) + ".");
    return places.withUnit(source.header(FROM, TO, DISTANCE).unit(DISTANCE));
  }

  private static int city(Row row, Column end, Map<String, Integer> cities) {
    String name = row.text(end);
    if (name.isEmpty() || name.matches("\\d\\d?:\\d\\d.*")) {
      throw row.error(end.headers().get(0) + " must name a city, not " + Names.quote(name) + ".");
    }
    return cities.computeIfAbsent(name, unused -> cities.size());
  }

  private static void requireRoom(int cities, int roads, Source source) {
    if (roads == 0) {
      throw new InputException(source.name() + " has a header, but no roads below it.");
    }
    if (cities > MOST_CITIES_OF_SPARSE_LIST
        && (long) cities * cities > (long) MOST_CELLS_FOR_A_ROAD * roads) {
      throw new InputException(
          "%s has %s cities and only %s roads. Above %s cities, list most pairs, or give coordinates."
              .formatted(source.name(), cities, roads, MOST_CITIES_OF_SPARSE_LIST));
    }
  }

  private static double[][] toMatrix(
      List<Road> roads, List<String> names, MissingRoads missing, Source source, Context context) {
    double[][] rows = new double[names.size()][names.size()];
    BitSet[] listed = new BitSet[rows.length];
    Arrays.setAll(listed, from -> new BitSet());
    Arrays.stream(rows).forEach(row -> Arrays.fill(row, MISSING));
    boolean warned = false;
    for (Road road : roads) {
      double distance = missing.isStatedMark(road.distance) ? MISSING : road.distance;
      double earlier = rows[road.from][road.to];
      if (!warned && listed[road.from].get(road.to) && Double.compare(earlier, distance) != 0) {
        warned = true;
        context.warn(
            "%s gives some roads two distances, such as %s to %s. The shorter counts."
                .formatted(source.name(), names.get(road.from), names.get(road.to)));
      }
      listed[road.from].set(road.to);
      rows[road.from][road.to] = Double.isNaN(earlier) || distance < earlier ? distance : earlier;
    }
    List<Road> unpaired = roads.stream().filter(road -> !listed[road.to].get(road.from)).toList();
    boolean somePaired =
        roads.stream().anyMatch(road -> road.from != road.to && listed[road.to].get(road.from));
    if (!context.settings().find(ONE_WAY).orElse(somePaired)) {
      unpaired.forEach(road -> rows[road.to][road.from] = rows[road.from][road.to]);
    }
    if (context.settings().find(ONE_WAY).isEmpty() && !unpaired.isEmpty()) {
      Road road = unpaired.get(0);
      if (somePaired) {
        context.warn(
            "%s lists some roads both ways, so the others, such as %s to %s, were taken as one-way. Say which with --set one-way=true or false."
                .formatted(source.name(), names.get(road.from), names.get(road.to)));
      } else {
        context.note(
            "Each road is listed once, and leads both ways; --set one-way=true changes that.");
      }
    }
    return rows;
  }
}
