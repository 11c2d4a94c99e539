package dev.kinbo.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.engine.Result;
import dev.kinbo.engine.Stop;
import dev.kinbo.model.form.Items;
import dev.kinbo.model.form.Pair;
import dev.kinbo.model.form.Table;
import dev.kinbo.model.near.NearestItems;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Problems of other kinds than the examples, too large for brute force but with a known optimum.
 */
class OtherProblemsTest {
  private final RandomGenerator random = new SplittableRandom(1);

  private static void assertReaches(long optimum, Model model) {
    Result<Solution> result =
        Solver.solve(model, Solver.options(20_000).withTarget(BigDecimal.valueOf(optimum)));
    assertThat(result.feasible()).isTrue();
    assertThat(result.verdict().objective()).isEqualTo(optimum);
  }

  /** Random edges between items that differ in their remainder by so many. */
  private List<Pair> edgesAcross(int items, int classes, int count) {
    return Stream.generate(
            () -> new Pair(random.nextInt(items), random.nextInt(items), 1 + random.nextInt(9)))
        .filter(edge -> edge.first() % classes != edge.second() % classes)
        .limit(count)
        .toList();
  }

  @Test
  void maxCutOfABipartiteGraphTakesEveryEdge() {
    List<Pair> edges = edgesAcross(400, 2, 1200);
    assertReaches(
        edges.stream().mapToLong(Pair::weight).sum(),
        Model.groups(400, 2).maximize("cut", Term.pairs(edges, (p, q) -> p == q ? 0 : 1)));
  }

  @Test
  void coloringEndsAtTheFirstFeasibleSolution() {
    Model model =
        Model.groups(120, 4)
            .require("clash", Term.pairs(edgesAcross(120, 4, 700), (p, q) -> p == q ? 1 : 0));
    assertThat(Solver.solve(model, Solver.options(20_000)).stop()).isEqualTo(Stop.OPTIMAL);
  }

  /** Each item conflicts with its twin, so a table over the capacity gives the optimum. */
  @Test
  void knapsackWithConflicts() {
    int capacity = 400;
    int[] weights = random.ints(60, 5, 50).toArray();
    int[] values = random.ints(60, 5, 50).toArray();
    long[] best = new long[capacity + 1];
    for (int first = 0; first < 60; first += 2) {
      long[] before = best.clone();
      for (int item = first; item < first + 2; item++) {
        for (int room = weights[item]; room <= capacity; room++) {
          best[room] = Math.max(best[room], before[room - weights[item]] + values[item]);
        }
      }
    }
    List<Pair> twins =
        IntStream.range(0, 30).mapToObj(pair -> new Pair(2 * pair, 2 * pair + 1, 1)).toList();
    assertReaches(
        best[capacity],
        Model.groups(60, 1)
            .optional(item -> 0)
            .maximize("value", Term.sum(item -> values[item]))
            .atMost("weight", Term.sum(item -> weights[item]), capacity)
            .require("conflicts", Term.pairs(twins, (p, q) -> 1)));
  }

  /** Four families of equal work: with one on each machine, no time goes to setting up. */
  @Test
  void parallelMachinesWithSetUpTimes() {
    Term finish =
        Term.running(
            1,
            (clock, machine, previous, job) ->
                clock[0] +=
                    1 + job / 4 + (previous == Items.NONE || previous % 4 == job % 4 ? 0 : 7),
            (clock, machine, last) -> clock[0]);
    assertReaches(
        55,
        Model.sequences(40, 4)
            .interchangeable()
            .minimize("makespan", finish.neverFalls().greatest()));
  }

  @Test
  void binPackingOfBinsThatWereCutInThree() {
    long[] sizes =
        IntStream.range(0, 8)
            .mapToObj(bin -> new long[] {random.nextInt(20, 40), random.nextInt(20, 40)})
            .flatMapToLong(two -> LongStream.of(two[0], two[1], 100 - two[0] - two[1]))
            .toArray();
    assertReaches(
        8,
        Model.groups(24, 24)
            .interchangeable()
            .minimize("bins", bin -> bin.size() > 0 ? 1 : 0)
            .atMost("size", Term.sum(item -> sizes[item]), 100));
  }

  /** The shortest job first is optimal. The decoder would throw on an order that lacks a job. */
  @Test
  void anOrderWithADecoder() {
    long[] times = random.longs(25, 1, 100).toArray();
    long[] sorted = Arrays.stream(times).sorted().toArray();
    long optimum = IntStream.range(0, 25).mapToLong(rank -> sorted[rank] * (25 - rank)).sum();
    assertReaches(
        optimum,
        Model.order(25)
            .minimize(
                "waiting",
                order ->
                    IntStream.range(0, 25)
                        .mapToLong(rank -> times[order.get(rank)] * (25 - rank))
                        .sum()));
  }

  @Test
  void nearItemsAreFoundAmongManyWithoutComparingAll() {
    int items = 5000;
    long[] x = random.longs(items, 0, 1_000_000).toArray();
    long[] y = random.longs(items, 0, 1_000_000).toArray();
    long[] calls = {0};
    Table distance = (a, b) -> (long) Math.hypot((double) (x[a] - x[b]), (double) (y[a] - y[b]));
    int[][] near =
        NearestItems.of(
            items,
            (a, b) -> {
              calls[0]++;
              return distance.get(a, b);
            },
            () -> false);
    long right =
        IntStream.range(0, 200)
            .filter(
                item ->
                    distance.get(item, near[item][0])
                        == IntStream.range(0, items)
                            .filter(other -> other != item)
                            .mapToLong(other -> distance.get(item, other))
                            .min()
                            .orElseThrow())
            .count();
    assertThat(right).isGreaterThan(195);
    assertThat(calls[0]).isLessThan(1000L * items);
  }
}
