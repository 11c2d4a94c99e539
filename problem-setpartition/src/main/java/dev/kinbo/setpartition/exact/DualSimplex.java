package dev.kinbo.setpartition.exact;

import dev.kinbo.setpartition.util.WorkMeter;
import java.util.Arrays;

/**
 * The dual simplex method (Lemke) on a core of the variables, with steepest-edge pricing and a
 * ratio test that flips bounds (Fourer) and prefers large pivots (Harris). Every variable has two
 * bounds, so any basis can be made dual feasible and there is no first phase.
 */
final class DualSimplex {
  /** Why pivoting stopped. Each holds for the core, and perhaps not for all columns. */
  enum SimplexStatus {
    OPTIMAL,
    ABOVE_LIMIT,
    INFEASIBLE,
    INTERRUPTED
  }

  /** How far a variable may lie outside its bounds. Lower spends pivots on rounding errors. */
  private static final double FEASIBILITY = 1e-7;

  /** Smaller entries are never pivots. Lower admits more columns, and magnifies rounding errors. */
  private static final double SMALLEST_PIVOT = 1e-7;

  private final LinearProgram program;
  private final Basis basis;
  private final double[] duals;
  private final double[] basicValues;

  /** Variables that may move. Every other one is basic or rests at its lower bound. */
  private final int[] core;

  private int coreSize;

  /** By variable, for the core: +1 at the lower bound, -1 at the upper, 0 if basic or fixed. */
  private final int[] freedom;

  /** By variable, for the core. */
  private final double[] reducedCosts;

  /** By place in the core: the pivot row. */
  private final double[] pivotRow;

  /** Places in the core that could enter. The latest ratio test flips the first {@link #passed}. */
  private final int[] candidates;

  private int passed;
  private final double[] shift;
  private final double[] ray;
  private double objective;
  private int pivotsSinceInversion;

  /** Whether a pivot's row and column disagreed, so that the inverse must be computed afresh. */
  private boolean inaccurate;

  /** Starts from the given duals, which must be zero except on equality rows. */
  DualSimplex(LinearProgram program, double[] duals) {
    this.program = program;
    this.duals = duals;
    int variables = program.columns + program.rows;
    basis = new Basis(program);
    basicValues = new double[program.rows];
    core = new int[variables];
    freedom = new int[variables];
    reducedCosts = new double[variables];
    pivotRow = new double[variables];
    candidates = new int[variables];
    shift = new double[program.rows];
    ray = new double[program.rows];
  }

  Basis basis() {
    return basis;
  }

  double[] duals() {
    return duals;
  }

  double basicValue(int position) {
    return basicValues[position];
  }

  /** Whether a column's value rounds to one. */
  boolean isNearOne(int column) {
    int position = basis.positionOf(column);
    return position < 0 ? restingValue(column) == 1 : basicValues[position] > 0.5;
  }

  /** The value of a variable that is not basic. */
  private int restingValue(int variable) {
    return freedom[variable] < 0 ? program.upper[variable] : program.lower[variable];
  }

  /** After {@link SimplexStatus#INFEASIBLE}: a direction in which the duals improve without end. */
  double[] ray() {
    return ray;
  }

  /** Empties the core of all but the logical variables. */
  void clearCore() {
    for (int place = 0; place < coreSize; place++) {
      if (core[place] < program.columns) {
        freedom[core[place]] = 0;
      }
    }
    coreSize = 0;
    for (int variable = program.columns; variable < freedom.length; variable++) {
      if (!program.isFixed(variable) || variable == program.countVariable()) {
        core[coreSize++] = variable;
      }
    }
  }

  /** Adds a column that is not yet in the core. Columns fixed at one must be in it. */
  void addToCore(int column) {
    core[coreSize++] = column;
  }

  /** Pivots until the core is solved or its objective passes {@code limit}. */
  SimplexStatus solve(double limit, WorkMeter meter) {
    synchronize(meter);
    while (objective <= limit) {
      int position = mostInfeasiblePosition();
      if (position < 0) {
        return SimplexStatus.OPTIMAL;
      }
      if (meter.exhausted()) {
        return SimplexStatus.INTERRUPTED;
      }
      if (!pivot(position, meter)) {
        return SimplexStatus.INFEASIBLE;
      }
      if (inaccurate || pivotsSinceInversion > 1000 + 4 * program.rows) {
        install(basis.variables(), meter);
        synchronize(meter);
      }
    }
    return SimplexStatus.ABOVE_LIMIT;
  }

  void install(int[] basicVariables, WorkMeter meter) {
    basis.install(basicVariables, meter);
    pivotsSinceInversion = 0;
  }

  /** Derives everything else from the basis, the duals and the bounds. */
  private void synchronize(WorkMeter meter) {
    Arrays.fill(shift, 0);
    objective = 0;
    for (int place = 0; place < coreSize; place++) {
      int variable = core[place];
      if (basis.contains(variable)) {
        freedom[variable] = 0;
        continue;
      }
      double reducedCost = program.cost[variable] - program.product(variable, duals);
      reducedCosts[variable] = reducedCost;
      if (program.isFixed(variable)) {
        freedom[variable] = 0;
      } else if (freedom[variable] == 0 || Math.abs(reducedCost) > 10 * program.tolerance) {
        freedom[variable] = reducedCost < -10 * program.tolerance ? -1 : 1;
      }
      int value = restingValue(variable);
      if (value != 0) {
        program.addColumn(variable, value, shift);
        objective += value * reducedCost;
      }
    }
    for (int row = 0; row < program.countRow; row++) {
      int logical = program.columns + row;
      if (program.isFixed(logical)) {
        objective += duals[row];
        shift[row] -= basis.contains(logical) ? 0 : 1;
      }
    }
    Arrays.fill(basicValues, 0);
    basis.subtractSolution(shift, basicValues, meter);
    meter.spend(coreSize * program.productWork);
  }

  private int mostInfeasiblePosition() {
    int best = -1;
    double bestScore = 0;
    for (int position = 0; position < basicValues.length; position++) {
      double excess = excess(position);
      if (Math.abs(excess) > FEASIBILITY && excess * excess > bestScore * basis.rowNorm(position)) {
        bestScore = excess * excess / basis.rowNorm(position);
        best = position;
      }
    }
    return best;
  }

  /** How far a basic variable is above its upper bound, or (negative) below its lower. */
  private double excess(int position) {
    int variable = basis.variableAt(position);
    double value = basicValues[position];
    if (value < program.lower[variable]) {
      return value - program.lower[variable];
    }
    return value > program.upper[variable] ? value - program.upper[variable] : 0;
  }

  /** Moves the variable at a position out to the bound that it violates, if any can enter. */
  private boolean pivot(int position, WorkMeter meter) {
    double excess = excess(position);
    int sign = excess > 0 ? 1 : -1;
    double[] row = basis.loadRow(position);
    int count = loadPivotRow(row, sign);
    meter.spend(coreSize * program.productWork + 4L * program.rows);
    int place = ratioTest(count, Math.abs(excess), meter);
    if (place < 0) {
      Arrays.setAll(ray, index -> sign * row[index]);
      return false;
    }
    int entering = core[place];
    int leaving = basis.variableAt(position);
    double step = Math.max(0, reducedCosts[entering] / pivotRow[place]);
    objective += step * Math.abs(excess);
    moveDuals(step, sign, row);
    flipPassedVariables(meter);

    double[] column = basis.loadColumn(entering);
    inaccurate = Math.abs(sign * column[position] - pivotRow[place]) > 1e-7;
    int target = excess > 0 ? program.upper[leaving] : program.lower[leaving];
    double move = (basicValues[position] - target) / column[position];
    for (int other = 0; other < basicValues.length; other++) {
      basicValues[other] -= move * column[other];
    }
    basicValues[position] = restingValue(entering) + move;
    basis.exchange(position, entering, meter);
    freedom[entering] = 0;
    freedom[leaving] = program.isFixed(leaving) ? 0 : -sign;
    reducedCosts[leaving] = -sign * step;
    pivotsSinceInversion++;
    return true;
  }

  /** Fills the pivot row, and lists the places whose reduced costs the step drives to zero. */
  private int loadPivotRow(double[] row, int sign) {
    int count = 0;
    for (int place = 0; place < coreSize; place++) {
      int variable = core[place];
      double entry = freedom[variable] == 0 ? 0 : sign * program.product(variable, row);
      pivotRow[place] = entry;
      candidates[count] = place;
      count += entry * freedom[variable] > SMALLEST_PIVOT ? 1 : 0;
    }
    return count;
  }

  /** The place of the entering variable, or -1 if the dual objective rises without end. */
  private int ratioTest(int count, double infeasibility, WorkMeter meter) {
    double slope = infeasibility;
    passed = 0;
    while (passed < count) {
      double reach = Double.POSITIVE_INFINITY;
      for (int index = passed; index < count; index++) {
        int place = candidates[index];
        double room = reducedCosts[core[place]] * freedom[core[place]] + program.tolerance;
        if (room < reach * Math.abs(pivotRow[place])) {
          reach = room / Math.abs(pivotRow[place]);
        }
      }
      meter.spend(2L * (count - passed));
      int groupEnd = passed;
      int best = -1;
      for (int index = passed; index < count; index++) {
        int place = candidates[index];
        int variable = core[place];
        double size = Math.abs(pivotRow[place]);
        if (reducedCosts[variable] * freedom[variable] <= Math.max(0, reach) * size) {
          candidates[index] = candidates[groupEnd];
          candidates[groupEnd++] = place;
          slope -= size * (program.upper[variable] - program.lower[variable]);
          best = best < 0 || size > Math.abs(pivotRow[best]) ? place : best;
        }
      }
      if (slope <= FEASIBILITY || best < 0) {
        return best;
      }
      passed = groupEnd;
    }
    return -1;
  }

  private void moveDuals(double step, int sign, double[] row) {
    for (int place = 0; place < coreSize; place++) {
      reducedCosts[core[place]] -= step * pivotRow[place];
    }
    for (int index = 0; index < duals.length; index++) {
      duals[index] += step * sign * row[index];
    }
  }

  private void flipPassedVariables(WorkMeter meter) {
    if (passed == 0) {
      return;
    }
    Arrays.fill(shift, 0);
    for (int index = 0; index < passed; index++) {
      int variable = core[candidates[index]];
      int move = freedom[variable] * (program.upper[variable] - program.lower[variable]);
      program.addColumn(variable, move, shift);
      objective += move * reducedCosts[variable];
      freedom[variable] = -freedom[variable];
    }
    basis.subtractSolution(shift, basicValues, meter);
  }
}
