package dev.kinbo.setpartition.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetBuilder;
import dev.kinbo.setpartition.format.MpsModel.Ceiling;
import dev.kinbo.setpartition.format.MpsModel.MpsRow;
import dev.kinbo.setpartition.format.MpsModel.Variable;
import dev.kinbo.setpartition.util.Direction;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;

/** Turns an MPS model into a set problem, or refuses it with the row or column at fault. */
final class MpsConversion {
  private final MpsModel model;
  private final String file;
  private final Context context;
  private final boolean maximized;
  private final SetBuilder builder = new SetBuilder();
  private int zeroRows;
  private int forbidden;
  private boolean warnedOfCeiling;

  MpsConversion(MpsModel model, String file, Context context) {
    this.model = model;
    this.file = file;
    this.context = context;
    maximized = Direction.maximizes(context.settings(), model.maximized);
  }

  SetBuilder toBuilder() {
    model.rows.values().forEach(this::add);
    if (zeroRows > 0
        && model.rows.values().stream().allMatch(row -> row.sense == null || row.rightSide == 0)) {
      throw refusal("no row has a right-hand side other than 0");
    }
    model.variables.values().forEach(this::add);
    if (zeroRows + forbidden > 0) {
      context.note(
          "rows with a right-hand side of 0: %s; columns that they or the bounds forbid: %s"
              .formatted(zeroRows, forbidden));
    }
    builder.constant(model.constant);
    return maximized ? builder.maximize() : builder;
  }

  /** A row with 0 on the right asks for nothing, or forbids its columns. */
  private void add(MpsRow row) {
    Sense sense = row.unnegatedSense();
    if (sense != null && row.rightSide == 0) {
      zeroRows++;
    } else if (sense != null) {
      row.index = builder.addRow(row.name, sense);
    }
  }

  private void add(Variable variable) {
    if (variable.forbidden && variable.forced) {
      throw refusal("column " + variable.name + " has a lower bound above its upper bound");
    }
    int[] members = new int[variable.rows.size() + 1];
    int count = 0;
    boolean allowed = !variable.forbidden;
    for (MpsRow row : variable.rows) {
      if (row.rightSide != 0) {
        members[count++] = row.index;
      } else if (row.allowsAtMostOne()) {
        allowed = false;
      }
    }
    if (variable.forced) {
      members[count++] = builder.addRow("(the bound on " + variable.name + ")", Sense.PARTITION);
    }
    if (!allowed) {
      forbidden++;
      return;
    }
    if (!variable.forced && !variable.integer) {
      throw refusal("column " + variable.name + " is continuous");
    }
    BigDecimal cost = Objects.requireNonNullElse(variable.cost, BigDecimal.ZERO);
    requireOneIsEnough(variable, cost);
    members = Arrays.copyOf(members, count);
    requireDistinct(members, variable);
    builder.addColumn(variable.name, cost, members);
  }

  /** More than one of a column is of use only if it pays, and no row caps it. */
  private void requireOneIsEnough(Variable variable, BigDecimal cost) {
    if (variable.ceiling == Ceiling.ONE
        || cost.signum() != (maximized ? 1 : -1)
        || variable.rows.stream().anyMatch(MpsRow::allowsAtMostOne)) {
      return;
    }
    if (variable.ceiling == Ceiling.HIGHER) {
      throw refusal(
          "column %s pays, and neither a row nor its upper bound keeps it to 1"
              .formatted(variable.name));
    }
    // Solvers disagree on whether an integer with no bounds at all is binary.
    builder.restricted();
    if (!warnedOfCeiling) {
      warnedOfCeiling = true;
      context.warn(
          "%s: the integer column %s has no bound, and more than 1 of it would pay. It was taken as 0 or 1, so no result is called optimal. If it is binary, give it a BV bound."
              .formatted(file, variable.name));
    }
  }

  private void requireDistinct(int[] members, Variable variable) {
    int[] sorted = members.clone();
    Arrays.sort(sorted);
    for (int i = 1; i < sorted.length; i++) {
      int index = sorted[i];
      if (index == sorted[i - 1]) {
        MpsRow twice =
            variable.rows.stream()
                .filter(row -> row.rightSide != 0 && row.index == index)
                .findFirst()
                .orElseThrow();
        throw refusal("column " + variable.name + " lists row " + twice.name + " twice");
      }
    }
  }

  private InputException refusal(String fault) {
    return new InputException(file + ": " + MpsModel.notASetProblem(fault));
  }
}
