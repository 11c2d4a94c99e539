package dev.kinbo.setpartition.format;

import dev.kinbo.setpartition.Sense;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an MPS file has said so far. */
final class MpsModel {
  /** A line of the ROWS section. */
  static final class MpsRow {
    final String name;

    /** As written. Null for an N row, which is the objective or constrains nothing. */
    final @Nullable Sense sense;

    /** What all its coefficients are: 1 or -1, or 0 while it has none. */
    int sign;

    /** 1, 0 or -1. */
    int rightSide;

    boolean hasRightSide;

    /** Its number in the instance, once it is there. */
    int index;

    MpsRow(String name, @Nullable Sense sense) {
      this.name = name;
      this.sense = sense;
    }

    /** The sense once the row is multiplied by its sign: -x - y <= -1 is a cover. */
    @Nullable Sense unnegatedSense() {
      if ((sign >= 0 && rightSide >= 0) || sense == null || sense == Sense.PARTITION) {
        return sense;
      }
      return sense == Sense.COVER ? Sense.PACK : Sense.COVER;
    }

    boolean allowsAtMostOne() {
      return unnegatedSense() != Sense.COVER;
    }
  }

  /** What a column's bounds say of values above 1. */
  enum Ceiling {
    UNSTATED,
    ONE,
    HIGHER
  }

  /** A column. */
  static final class Variable {
    final String name;
    final List<MpsRow> rows = new ArrayList<>();
    @Nullable BigDecimal cost;
    Ceiling ceiling = Ceiling.UNSTATED;
    boolean integer;
    boolean forced;
    boolean forbidden;

    Variable(String name, boolean integer) {
      this.name = name;
      this.integer = integer;
    }
  }

  final Map<String, MpsRow> rows = new LinkedHashMap<>();
  final Map<String, Variable> variables = new LinkedHashMap<>();
  BigDecimal constant = BigDecimal.ZERO;
  boolean maximized;

  static String notASetProblem(String fault) {
    return fault
        + ". Kinbo solves 0-1 set problems: a row is a sum of columns, perhaps negated, with a"
        + " right-hand side of 1 or 0, and every column is binary (between integer markers, or with a"
        + " BV bound).";
  }
}
