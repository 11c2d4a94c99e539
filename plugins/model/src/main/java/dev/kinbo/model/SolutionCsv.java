package dev.kinbo.model;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Differences;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.api.io.Source;
import dev.kinbo.model.store.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** A row for each item, with its group or sequence and its position, counted from 1. */
final class SolutionCsv<I> extends SolutionFormat<I, Solution> {
  private static final Column ITEM = Column.required("item");
  private static final Column POSITION = Column.optional("position");

  private final Function<I, Model> models;

  SolutionCsv(Class<I> instanceType, Function<I, Model> models) {
    super("csv", "Each item with its place", instanceType);
    this.models = models;
  }

  @Override
  public void write(I instance, Solution solution, Sink sink) {
    Model model = models.apply(instance);
    Shape shape = model.dimensions.shape();
    row(sink, shape, "item", model.partWord(), "position");
    for (int part = 0; part < solution.parts(); part++) {
      for (int item : solution.part(part).toArray()) {
        row(sink, shape, model.labelOf(item), part + 1, solution.positionOf(item) + 1);
      }
    }
    Arrays.stream(solution.leftOut())
        .forEach(item -> row(sink, shape, model.labelOf(item), "", ""));
  }

  private static void row(Sink sink, Shape shape, Object item, Object part, Object position) {
    switch (shape) {
      case ORDER -> sink.row(item, position);
      case GROUPS -> sink.row(item, part);
      case SEQUENCES -> sink.row(item, part, position);
    }
  }

  @Override
  public Solution read(I instance, Source source) {
    Model model = models.apply(instance);
    return read(model, source, new SolutionLabels(model));
  }

  @Override
  public Solution readStart(I instance, Source source, Differences differences) {
    Model model = models.apply(instance);
    return EarlierSolution.adapt(model, labels -> read(model, source, labels), differences);
  }

  private static Solution read(Model model, Source source, SolutionLabels labels) {
    record Placed(int item, int position) {}
    boolean order = model.dimensions.shape() == Shape.ORDER;
    Column partColumn = new Column(List.of(model.partWord()), !order);
    int mostParts = labels.forgives() ? Integer.MAX_VALUE : model.dimensions.parts();
    BitSet seen = new BitSet();
    List<List<Placed>> parts = new ArrayList<>();
    for (Row row : source.table(ITEM, partColumn, POSITION)) {
      int item = labels.itemOf(row.text(ITEM), seen, row::error);
      int part = order ? 0 : row.has(partColumn) ? row.integer(partColumn, 1, mostParts) - 1 : NONE;
      if (item != NONE && part != NONE && part < model.dimensions.parts()) {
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
    return Solution.of(
        model,
        parts.stream()
            .map(
                part ->
                    part.stream()
                        .sorted(Comparator.comparingInt(Placed::position))
                        .mapToInt(Placed::item)
                        .toArray())
            .toArray(int[][]::new));
  }
}
