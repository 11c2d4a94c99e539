package dev.kinbo.model.io;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Differences;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.api.io.Source;
import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.domain.Shape;
import dev.kinbo.model.form.Arrangement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A row for each item, with its group or sequence and its position, counted from 1. */
public final class SolutionCsv<I, X extends Arrangement> extends SolutionFormat<I, X> {
  private static final Column ITEM = Column.required("item");
  private static final Column POSITION = Column.optional("position");

  private final Function<I, Domain> domains;
  private final BiFunction<Domain, int[][], X> solutions;

  public SolutionCsv(
      Class<I> instanceType,
      Function<I, Domain> domains,
      BiFunction<Domain, int[][], X> solutions) {
    super("csv", "Each item with its place", instanceType);
    this.domains = domains;
    this.solutions = solutions;
  }

  @Override
  public void write(I instance, X solution, Sink sink) {
    Domain domain = domains.apply(instance);
    Shape shape = domain.shape();
    row(sink, shape, "item", shape.partWord(), "position");
    for (int part = 0; part < solution.parts(); part++) {
      for (int item : solution.part(part).toArray()) {
        row(sink, shape, domain.labelOf(item), part + 1, solution.positionOf(item) + 1);
      }
    }
    Arrays.stream(domain.leftOutOf(solution))
        .forEach(item -> row(sink, shape, domain.labelOf(item), "", ""));
  }

  private static void row(Sink sink, Shape shape, Object item, Object part, Object position) {
    if (shape.placesArePositions()) {
      sink.row(item, position);
    } else if (shape.hasLists()) {
      sink.row(item, part, position);
    } else {
      sink.row(item, part);
    }
  }

  @Override
  public X read(I instance, Source source) {
    Domain domain = domains.apply(instance);
    return solutions.apply(domain, read(domain, source, new SolutionLabels(domain)));
  }

  @Override
  public X readStart(I instance, Source source, Differences differences) {
    Domain domain = domains.apply(instance);
    return solutions.apply(
        domain, EarlierSolution.adapt(domain, labels -> read(domain, source, labels), differences));
  }

  private static int[][] read(Domain domain, Source source, SolutionLabels labels) {
    record Placed(int item, int position) {}
    boolean order = domain.shape().placesArePositions();
    Column partColumn = new Column(List.of(domain.shape().partWord()), !order);
    int mostParts = labels.forgives() ? Integer.MAX_VALUE : domain.parts();
    BitSet seen = new BitSet();
    List<List<Placed>> parts = new ArrayList<>();
    for (Row row : source.table(ITEM, partColumn, POSITION)) {
      int item = labels.itemOf(row.text(ITEM), seen, row::error);
      int part = order ? 0 : row.has(partColumn) ? row.integer(partColumn, 1, mostParts) - 1 : NONE;
      if (item != NONE && part != NONE && part < domain.parts()) {
        while (parts.size() <= part) {
          parts.add(new ArrayList<>());
        }
        parts
            .get(part)
            .add(
                new Placed(
                    item,
                    row.has(POSITION)
                        ? row.integer(POSITION, 0, Integer.MAX_VALUE)
                        : Integer.MAX_VALUE));
      }
    }
    return parts.stream()
        .map(
            part ->
                part.stream()
                    .sorted(Comparator.comparingInt(Placed::position))
                    .mapToInt(Placed::item)
                    .toArray())
        .toArray(int[][]::new);
  }
}
