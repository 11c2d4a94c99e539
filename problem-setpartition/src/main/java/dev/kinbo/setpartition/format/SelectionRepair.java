package dev.kinbo.setpartition.format;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Differences;
import dev.kinbo.setpartition.Selection;
import dev.kinbo.setpartition.SetInstance;
import dev.kinbo.setpartition.SetMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Makes a start of a selection that was found for an earlier version of the instance. */
final class SelectionRepair {

  private final SetInstance instance;
  private final SetMatrix matrix;
  private final Differences differences;
  private final List<Integer> chosen = new ArrayList<>();
  private final int[] coverage;

  SelectionRepair(SetInstance instance, Differences differences) {
    this.instance = instance;
    this.differences = differences;
    matrix = instance.matrix();
    coverage = new int[matrix.rows()];
  }

  /** Keeps the columns that still fit, completes them greedily, and reports each kind of change. */
  Selection of(List<?> ids) {
    int[] columns = instance.findColumns(ids);
    if (columns.length > 0 && Arrays.stream(columns).allMatch(column -> column < 0)) {
      throw new InputException("the solution has no set of this instance. Is it for this file?");
    }
    differences.add(
        "Sets that are gone were dropped",
        IntStream.range(0, columns.length).filter(i -> columns[i] < 0).mapToObj(ids::get).toList());
    Set<Object> clashing = new LinkedHashSet<>();
    for (int column : Arrays.stream(columns).filter(each -> each >= 0).distinct().toArray()) {
      if (fits(column)) {
        choose(column);
      } else {
        clashing.add(instance.columnId(column));
      }
    }
    differences.add("Sets that overlap others were dropped", List.copyOf(clashing));
    complete();
    return new Selection(chosen.stream().mapToInt(Integer::intValue).toArray());
  }

  /** The rows with the fewest columns choose first, while those still fit. */
  private void complete() {
    int kept = chosen.size();
    List<Integer> open =
        uncovered()
            .boxed()
            .sorted(Comparator.comparingInt(row -> matrix.columnsOf(row).length))
            .toList();
    for (int row : open) {
      if (coverage[row] == 0) {
        Arrays.stream(matrix.columnsOf(row))
            .filter(this::fits)
            .boxed()
            .min(Comparator.comparingDouble(this::costPerNewRow))
            .ifPresent(this::choose);
      }
    }
    differences.add(
        "Sets were added for elements that had none",
        chosen.stream().skip(kept).map(instance::columnId).toList());
    differences.add(
        "No set fits beside the others for these elements, which the search must cover",
        uncovered().mapToObj(instance::rowId).toList());
  }

  private IntStream uncovered() {
    return IntStream.range(0, matrix.rows())
        .filter(row -> coverage[row] == 0 && matrix.sense(row).required());
  }

  private boolean fits(int column) {
    return Arrays.stream(matrix.rowsOf(column))
        .noneMatch(row -> coverage[row] > 0 && matrix.sense(row).exclusive());
  }

  private double costPerNewRow(int column) {
    return (double) matrix.cost(column)
        / (double) Arrays.stream(matrix.rowsOf(column)).filter(row -> coverage[row] == 0).count();
  }

  private void choose(int column) {
    chosen.add(column);
    Arrays.stream(matrix.rowsOf(column)).forEach(row -> coverage[row]++);
  }
}
