package dev.kinbo.setpartition.format;

import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.setpartition.Selection;
import dev.kinbo.setpartition.SetInstance;
import java.util.Arrays;
import java.util.List;

/** The solution files of MIP solvers. It writes Gurobi's form: each column's name and value. */
public final class MipSolutionFormat extends SelectionFormat {
  public MipSolutionFormat() {
    super("sol", "Each column's value, as MIP solvers write it");
  }

  @Override
  public void write(SetInstance instance, Selection solution, Sink sink) {
    int[] chosen = solution.columns();
    Objective objective = instance.objective();
    long total = objective.signed(instance.constant() + instance.matrix().cost(chosen));
    sink.line("# Objective value = " + objective.toDecimal(total).toPlainString());
    for (int column = 0; column < instance.matrix().columns(); column++) {
      sink.line(
          MipSolutionReader.spelling(instance, column)
              + (Arrays.binarySearch(chosen, column) >= 0 ? " 1" : " 0"));
    }
  }

  @Override
  List<String> readNames(SetInstance instance, Source source) {
    return new MipSolutionReader(instance, source.tokens()).read();
  }
}
