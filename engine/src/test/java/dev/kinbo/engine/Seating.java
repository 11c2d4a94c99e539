package dev.kinbo.engine;

import dev.kinbo.api.Context;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.api.state.Permutation;
import dev.kinbo.api.state.SimpleState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A maximizing problem in tenths: seat so many guests in a row so that neighbors get on. */
final class Seating extends Problem<Integer, List<Integer>> {
  Seating() {
    super("seating", "Seats guests", Integer.class);
  }

  static long harmony(List<Integer> row) {
    return IntStream.range(1, row.size())
        .mapToLong(seat -> (row.get(seat - 1) + 3L) * (row.get(seat) + 3L) * 7919 % 101)
        .sum();
  }

  @Override
  public Objective objective(Integer guests) {
    return Objective.maximize("harmony", 1);
  }

  @Override
  public Verdict check(Integer guests, List<Integer> row) {
    return Verdict.of(harmony(row), List.of());
  }

  @Override
  public SearchSpace<List<Integer>> searchSpace(Integer guests, Budget budget, Context context) {
    return () -> new Row(guests);
  }

  @Override
  public Map<String, Object> toJson(Integer guests, List<Integer> row) {
    return Map.of("row", row);
  }

  @Override
  public List<Integer> fromJson(Integer guests, Map<String, Object> json) {
    return ((List<?>) json.get("row")).stream().map(guest -> ((Number) guest).intValue()).toList();
  }

  static final class Row extends SimpleState<List<Integer>> implements Permutation {
    private List<Integer> guests;

    Row(int size) {
      guests = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    }

    @Override
    public long cost() {
      return -harmony(guests);
    }

    @Override
    public List<Integer> solution() {
      return List.copyOf(guests);
    }

    @Override
    public void load(List<Integer> solution) {
      guests = new ArrayList<>(solution);
    }

    @Override
    public int size() {
      return guests.size();
    }

    @Override
    public int positionOf(int element) {
      return guests.indexOf(element);
    }

    @Override
    public void swap(int first, int second) {
      Collections.swap(guests, first, second);
    }

    @Override
    public void insert(int from, int to) {
      guests.add(to, guests.remove(from));
    }

    @Override
    public long swapDelta(int first, int second, long cutoff) {
      return deltaOf(() -> swap(first, second));
    }

    @Override
    public long insertDelta(int from, int to, long cutoff) {
      return deltaOf(() -> insert(from, to));
    }

    private long deltaOf(Runnable move) {
      long before = cost();
      mark();
      move.run();
      long after = cost();
      rollback();
      return after - before;
    }
  }
}
