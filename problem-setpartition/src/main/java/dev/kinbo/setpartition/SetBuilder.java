package dev.kinbo.setpartition;

import dev.kinbo.api.InputException;
import dev.kinbo.api.problem.Objective;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Gathers rows and columns into a {@link SetInstance}, turning decimal costs into exact longs. */
public final class SetBuilder {
  /** The most rows, and the most columns, that an instance may have. */
  public static final int MOST = 50_000_000;

  private static final int MOST_DECIMALS = 9;

  /** Costs that are all tiny get more decimals, until the largest has so many digits. */
  private static final int FEWEST_DIGITS = 6;

  /** The scaled costs' magnitudes sum to no more, which leaves room in a long for penalties. */
  private static final double COST_LIMIT = 1e18;

  private final List<Sense> senses = new ArrayList<>();
  private final List<String> rowNames = new ArrayList<>();
  private final List<BigDecimal> costs = new ArrayList<>();
  private final List<int[]> rowsOf = new ArrayList<>();
  private final List<String> columnNames = new ArrayList<>();
  private final Map<Integer, int[]> unsorted = new HashMap<>();
  private final List<String> labels = new ArrayList<>();
  private BigDecimal constant = BigDecimal.ZERO;
  private boolean maximized;
  private boolean restricted;
  private boolean sensesStated = true;

  /** Adds a row that goes by its position, and returns its index. Name all rows or none. */
  public int addRow(Sense sense) {
    senses.add(sense);
    return senses.size() - 1;
  }

  public int addRow(String name, Sense sense) {
    rowNames.add(name);
    return addRow(sense);
  }

  /**
   * Adds a name that columns may list among their rows and that asks for nothing, such as a depot.
   * Returns its index, which is negative.
   */
  public int addLabel(String name) {
    labels.add(name);
    return -labels.size();
  }

  /**
   * Adds a column that goes by its position. Name all columns or none. Outputs keep the order of
   * its rows.
   */
  public SetBuilder addColumn(BigDecimal cost, int... rows) {
    int[] sorted = rows.clone();
    Arrays.sort(sorted);
    int length = 0;
    for (int row : sorted) {
      boolean isLabel = row < 0 && -row <= labels.size();
      if (!isLabel && (length == 0 || sorted[length - 1] != row)) {
        sorted[length++] = row;
      }
    }
    if (length < rows.length || !Arrays.equals(rows, sorted)) {
      unsorted.put(costs.size(), rows.clone());
    }
    costs.add(cost);
    rowsOf.add(length == sorted.length ? sorted : Arrays.copyOf(sorted, length));
    return this;
  }

  public SetBuilder addColumn(String name, BigDecimal cost, int... rows) {
    columnNames.add(name);
    return addColumn(cost, rows);
  }

  /** Asks for the greatest total instead of the least. */
  public SetBuilder maximize() {
    maximized = true;
    return this;
  }

  /** Sets a term that every objective includes. */
  public SetBuilder constant(BigDecimal value) {
    constant = value;
    return this;
  }

  /** Says that the rows' senses are a guess, which the {@code rows} parameter may overrule. */
  public SetBuilder sensesAssumed() {
    sensesStated = false;
    return this;
  }

  /** Says that the file may allow more than the instance does, so that no optimum is proven. */
  public SetBuilder restricted() {
    restricted = true;
    return this;
  }

  /**
   * Makes the instance.
   *
   * @param warnings told if costs had to be rounded
   * @throws InputException if there is nothing to choose, or costs could overflow
   */
  public SetInstance build(Consumer<String> warnings) {
    if (costs.isEmpty()) {
      throw new InputException("The instance is empty: it has no columns to choose from.");
    }
    if (!(rowNames.isEmpty() || rowNames.size() == senses.size())
        || !(columnNames.isEmpty() || columnNames.size() == costs.size())) {
      throw new IllegalStateException("name all rows or none, and all columns or none");
    }
    Ids rows = new Ids(senses.size(), List.copyOf(rowNames));
    Ids columns = new Ids(costs.size(), List.copyOf(columnNames));
    int scale = chooseScale(columns, warnings);
    Objective objective = objective(maximized, scale);
    long[] scaled = costs.stream().mapToLong(cost -> scaled(cost, objective)).toArray();
    SetMatrix matrix =
        new SetMatrix(senses.toArray(Sense[]::new), scaled, rowsOf.toArray(int[][]::new));
    long uncertainty = restricted ? Long.MAX_VALUE : roundingError(scale);
    var origin =
        new SetInstance.Origin(
            rows, columns, Map.copyOf(unsorted), List.copyOf(labels), sensesStated, uncertainty);
    return new SetInstance(matrix, objective, scaled(constant, objective), origin);
  }

  static Objective objective(boolean maximized, int scale) {
    return new Objective(maximized ? "value" : "cost", maximized, scale);
  }

  /** No total is off by more than half a unit for each term that was rounded. */
  private long roundingError(int scale) {
    long rounded =
        Stream.concat(costs.stream(), Stream.of(constant))
            .filter(cost -> cost.scale() > scale && cost.stripTrailingZeros().scale() > scale)
            .count();
    return (rounded + 1) / 2;
  }

  private int chooseScale(Ids columns, Consumer<String> warnings) {
    int needed = Math.max(0, constant.stripTrailingZeros().scale());
    double total = Math.abs(constant.doubleValue());
    double largest = 0;
    for (int column = 0; column < costs.size(); column++) {
      BigDecimal cost = costs.get(column);
      needed = cost.scale() > needed ? Math.max(needed, cost.stripTrailingZeros().scale()) : needed;
      total += Math.abs(cost.doubleValue());
      largest = Math.max(largest, Math.abs(cost.doubleValue()));
      if (total > COST_LIMIT) {
        throw new InputException(
            "The costs are too large: by column %s they add up to more than 10^18. Use a larger unit."
                .formatted(columns.id(column)));
      }
    }
    int forDigits =
        largest < 1e-100 ? 0 : FEWEST_DIGITS - 1 - (int) Math.floor(Math.log10(largest));
    int scale = Math.min(needed, Math.max(MOST_DECIMALS, forDigits));
    while (total * Math.pow(10, scale) > COST_LIMIT) {
      scale--;
    }
    if (scale < needed) {
      warnings.accept(
          "Costs have up to "
              + needed
              + " decimals, and are rounded to "
              + scale
              + ". So no result is called optimal.");
    }
    return scale;
  }

  private static long scaled(BigDecimal value, Objective objective) {
    BigDecimal shifted = value.scaleByPowerOfTen(objective.scale());
    return objective.signed(shifted.setScale(0, RoundingMode.HALF_EVEN).longValueExact());
  }
}
