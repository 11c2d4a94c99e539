package dev.kinbo.setpartition.format;

import dev.kinbo.api.InputException;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetBuilder;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an MPS file has said so far, and the test of whether it all makes a set problem. */
final class MpsModel {
  /** A line of the ROWS section. */
  static final class MpsRow {
    final String name;

    /** Null for an N row, which is the objective or constrains nothing. */
    final @Nullable Sense sense;

    /** Its number among the rows that have a sense. */
    final int index;

    boolean rightSideIsOne;

    MpsRow(String name, @Nullable Sense sense, int index) {
      this.name = name;
      this.sense = sense;
      this.index = index;
    }
  }

  /** A column, which is taken as 0-1 if it is integer and no bound says otherwise. */
  static final class Variable {
    final String name;
    @Nullable BigDecimal cost;
    boolean integer;
    boolean forced;
    boolean forbidden;
    private int[] rows = new int[8];
    private int length;

    Variable(String name, boolean integer) {
      this.name = name;
      this.integer = integer;
    }

    void addRow(int row) {
      if (length == rows.length) {
        rows = Arrays.copyOf(rows, 2 * length);
      }
      rows[length++] = row;
    }
  }

  final Map<String, MpsRow> rows = new LinkedHashMap<>();
  final Map<String, Variable> variables = new LinkedHashMap<>();
  BigDecimal constant = BigDecimal.ZERO;
  boolean maximized;

  SetBuilder toBuilder(String file) {
    SetBuilder builder = new SetBuilder().constant(constant);
    for (MpsRow row : rows.values()) {
      if (row.sense != null) {
        if (!row.rightSideIsOne) {
          throw refusal(file, "row " + row.name + " has no right-hand side, which means 0");
        }
        builder.addRow(row.name, row.sense);
      }
    }
    for (Variable variable : variables.values()) {
      add(variable, builder, file);
    }
    return maximized ? builder.maximize() : builder;
  }

  private void add(Variable variable, SetBuilder builder, String file) {
    if (variable.forbidden) {
      if (variable.forced) {
        throw refusal(file, "column " + variable.name + " has a lower bound above its upper bound");
      }
      return;
    }
    if (variable.forced) {
      variable.addRow(builder.addRow("(the bound on " + variable.name + ")", Sense.PARTITION));
    } else if (!variable.integer) {
      throw refusal(file, "column " + variable.name + " is continuous");
    }
    int[] members = Arrays.copyOf(variable.rows, variable.length);
    Arrays.sort(members);
    for (int index = 1; index < members.length; index++) {
      if (members[index] == members[index - 1]) {
        throw refusal(
            file, "column " + variable.name + " lists row " + nameOf(members[index]) + " twice");
      }
    }
    builder.addColumn(
        variable.name, variable.cost == null ? BigDecimal.ZERO : variable.cost, members);
  }

  private String nameOf(int index) {
    return rows.values().stream()
        .filter(row -> row.sense != null && row.index == index)
        .findFirst()
        .orElseThrow()
        .name;
  }

  private static InputException refusal(String file, String fault) {
    return new InputException(file + ": " + notASetProblem(fault));
  }

  static String notASetProblem(String fault) {
    return fault
        + ". Kinbo solves 0-1 set problems: every coefficient and right-hand side is 1, and every"
        + " column is binary (between integer markers, or with a BV bound).";
  }
}
