package dev.kinbo.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.api.problem.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds a small model's optimum by checking every solution from scratch. */
final class BruteForce {
  private final Model model;
  private final List<List<Integer>> parts = new ArrayList<>();
  private long best = Long.MAX_VALUE;

  private BruteForce(Model model) {
    this.model = model;
    IntStream.range(0, model.domain.parts()).forEach(part -> parts.add(new ArrayList<>()));
  }

  /** The best objective of a feasible solution, with its true sign. */
  static long optimum(Model model) {
    BruteForce search = new BruteForce(model);
    search.place(0);
    assertThat(search.best).as("the model is feasible").isLessThan(Long.MAX_VALUE);
    return ModelProblem.OF_MODEL.objective(model).signed(search.best);
  }

  private void place(int item) {
    if (item == model.domain.items()) {
      int[][] arrays =
          parts.stream()
              .map(part -> part.stream().mapToInt(each -> each).toArray())
              .toArray(int[][]::new);
      Verdict verdict = ModelProblem.OF_MODEL.check(model, Solution.of(model, arrays));
      if (verdict.feasible()) {
        best = Math.min(best, ModelProblem.OF_MODEL.objective(model).signed(verdict.objective()));
      }
      return;
    }
    if (model.domain.isOptional(item)) {
      place(item + 1);
    }
    for (int index = 0; index < parts.size(); index++) {
      List<Integer> part = parts.get(index);
      for (int position = model.domain.shape().hasLists() ? 0 : part.size();
          position <= part.size();
          position++) {
        part.add(position, item);
        place(item + 1);
        part.remove(position);
      }
      // Of lists that are alike, one empty one will do, besides the first, which has the pins.
      if (part.isEmpty() && model.domain.unlimited() && index > 0) {
        break;
      }
    }
  }
}
