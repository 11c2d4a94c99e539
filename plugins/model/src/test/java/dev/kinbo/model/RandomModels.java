package dev.kinbo.model;

import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.form.Items;
import dev.kinbo.model.form.Pair;
import dev.kinbo.model.form.Step;
import dev.kinbo.model.form.Table;
import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small models of random numbers, in every shape and form, with and without each refinement. */
final class RandomModels {
  enum Kind {
    ORDER,
    GROUPS,
    SEQUENCES,
    UNLIMITED
  }

  enum Way {
    WHOLE,
    OF_SOLUTION,
    RUNNING,
    NEVER_FALLS,
    SUM,
    TWO_WAY,
    LINKS,
    DENSE_PAIRS,
    SPARSE_PAIRS
  }

  private static final int PARTS = 3;

  private final Kind kind;
  private final int items;
  private final RandomGenerator random;

  private RandomModels(Kind kind, int items, long seed) {
    this.kind = kind;
    this.items = items;
    random = new SplittableRandom(seed);
  }

  static Stream<Object[]> kindsAndWays() {
    return Arrays.stream(Kind.values())
        .flatMap(
            kind ->
                Arrays.stream(Way.values())
                    .filter(way -> fits(kind, way))
                    .map(way -> new Object[] {kind, way}));
  }

  static boolean fits(Kind kind, Way way) {
    return kind != Kind.GROUPS || !Set.of(Way.NEVER_FALLS, Way.TWO_WAY, Way.LINKS).contains(way);
  }

  /** The seed's lowest bits switch on nearness, pins, optional items and the greatest part. */
  static Model of(Kind kind, Way way, int items, long seed) {
    return new RandomModels(kind, items, seed).build(way, seed);
  }

  private Model build(Way way, long switches) {
    Model model =
        switch (kind) {
          case ORDER -> Model.order(items);
          case GROUPS -> Model.groups(items, PARTS);
          case SEQUENCES -> Model.sequences(items, PARTS);
          case UNLIMITED -> Model.sequences(items);
        };
    Term cost = term(way);
    model =
        model.minimize("cost", (switches & 8) != 0 && cost.form.perPart() ? cost.greatest() : cost);
    if (kind != Kind.ORDER) {
      Table loads = table();
      model =
          model.atMost(
              "load", Term.sum(item -> 1 + loads.get(item, 0) % 3), 3 + 2L * items / PARTS);
    }
    model = model.atMost("other", term(way), 1500L * items);
    if ((switches & 1) != 0) {
      model = model.near(table());
    }
    if ((switches & 2) != 0) {
      model = model.pin(1, kind == Kind.UNLIMITED ? 0 : 2).pin(4, 0);
    }
    if ((switches & 4) != 0 && kind != Kind.ORDER) {
      model = model.optional(item -> item % 2 == 0, item -> 20L * item);
    }
    return model;
  }

  /** Random numbers for indexes from -1, not symmetric. */
  private Table table() {
    long[][] cells =
        Stream.generate(() -> random.longs(items + 1L, 0, 50).toArray())
            .limit(items + 1L)
            .toArray(long[][]::new);
    return (row, column) -> cells[row + 1][column + 1];
  }

  /** How much a part's costs are multiplied by. */
  private long rate(int part) {
    return kind == Kind.UNLIMITED ? 1 : 1 + part;
  }

  private Term term(Way way) {
    Table table = table();
    Table places = kind == Kind.UNLIMITED ? (here, there) -> here == there ? 1 : 0 : table();
    ToLongFunction<Items> whole =
        kind == Kind.GROUPS
            ? group -> square(group.sum(item -> table.get(item, group.part())))
            : list -> latency(list, table);
    Step clock =
        (values, list, previous, item) -> {
          values[0] += rate(list) * table.get(previous, item);
          values[1] += values[0];
        };
    return switch (way) {
      case WHOLE -> Term.whole(whole);
      case OF_SOLUTION -> Term.ofSolution(all -> ofSolution(all, whole));
      case RUNNING ->
          (kind == Kind.GROUPS
                  ? Term.runningGroup(
                      1,
                      (values, group, item, sign) -> values[0] += sign * table.get(item, group),
                      (values, group) -> square(values[0]))
                  : Term.running(2, clock, (values, list, last) -> values[1]))
              .checkedAgainst(whole);
      case NEVER_FALLS -> Term.running(2, clock, (values, list, last) -> values[1]).neverFalls();
      case SUM -> Term.sum((item, part) -> table.get(item, kind == Kind.UNLIMITED ? 0 : part));
      case TWO_WAY -> twoWayLatency(table, clock).checkedAgainst(whole);
      case LINKS -> Term.links((list, from, to) -> rate(list) * table.get(from, to));
      case DENSE_PAIRS ->
          Term.pairs(
              table,
              (here, there) ->
                  places.get(Math.min(here, there), Math.max(here, there))
                      / (kind == Kind.UNLIMITED ? 1 : 10));
      case SPARSE_PAIRS ->
          Term.pairs(
              Stream.generate(
                      () ->
                          new Pair(
                              random.nextInt(items), random.nextInt(items), random.nextInt(-5, 10)))
                  .limit(2L * items)
                  .toList(),
              places);
    };
  }

  private static long square(long value) {
    return value * value / 10;
  }

  /** The sum of the arrival times. */
  private long latency(Items list, Table table) {
    long clock = 0;
    long sum = 0;
    for (int position = 0; position < list.size(); position++) {
      clock +=
          rate(list.part())
              * table.get(position == 0 ? -1 : list.get(position - 1), list.get(position));
      sum += clock;
    }
    return sum;
  }

  /** From the back, the values are the count of items and their latency from the first of them. */
  private Term twoWayLatency(Table table, Step clock) {
    return Term.twoWay(
        2,
        clock,
        (values, list, next, item) -> {
          values[1] += values[0] * rate(list) * table.get(item, next);
          values[0]++;
        },
        (head, tail, list, last, first) ->
            head[1] + tail[1] + tail[0] * (head[0] + rate(list) * table.get(last, first)));
  }

  private long ofSolution(Arrangement all, ToLongFunction<Items> whole) {
    long value =
        IntStream.range(0, all.parts()).mapToLong(part -> whole.applyAsLong(all.part(part))).sum();
    boolean together = all.partOf(1) == all.partOf(3);
    return value
        + (together && (kind == Kind.GROUPS || all.positionOf(1) < all.positionOf(3)) ? 0 : 30);
  }
}
