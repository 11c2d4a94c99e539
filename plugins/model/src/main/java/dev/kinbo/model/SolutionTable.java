package dev.kinbo.model;

import static java.util.stream.Collectors.joining;

import dev.kinbo.api.io.Report;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.model.cost.NamedTerm;
import dev.kinbo.model.store.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Shows any model's solution: its order, or each group or sequence with what its terms come to. */
final class SolutionTable {
  private final Model model;
  private final Solution solution;
  private final Objective objective;

  SolutionTable(Model model, Solution solution) {
    this.model = model;
    this.solution = solution;
    objective = Scoring.objectiveOf(model);
  }

  void addTo(Report report) {
    if (model.dimensions.shape() == Shape.ORDER) {
      addOrder(report);
    } else {
      addParts(report);
    }
  }

  private void addOrder(Report report) {
    int[] order = solution.part(0).toArray();
    report.table(
        "The order",
        List.of("Position", "Item"),
        order.length,
        position -> List.of(position + 1, model.labelOf(order[position]).toString()));
  }

  private void addParts(Report report) {
    boolean groups = model.dimensions.shape() == Shape.GROUPS;
    List<NamedTerm> terms = model.terms.stream().filter(SolutionTable::measuresEachPart).toList();
    List<String> headings = new ArrayList<>(List.of(groups ? "Group" : "Sequence", "Count"));
    terms.forEach(term -> headings.add(term.name()));
    headings.add(groups ? "Items" : "Items in order");
    int[] used =
        IntStream.range(0, solution.parts())
            .filter(part -> solution.part(part).size() > 0)
            .toArray();
    int[] leftOut = solution.leftOut();
    report.table(
        groups ? "The groups" : "The sequences",
        headings,
        used.length + (leftOut.length > 0 ? 1 : 0),
        row ->
            row < used.length
                ? partRow(used[row], terms)
                : row("left out", Collections.nCopies(terms.size(), ""), leftOut));
  }

  /** A requirement's value is only its violation, which the check reports. */
  private static boolean measuresEachPart(NamedTerm term) {
    return term.reference().perPart() && term.role() != NamedTerm.Role.REQUIRE;
  }

  private List<?> partRow(int part, List<NamedTerm> terms) {
    List<?> values =
        terms.stream()
            .map(term -> objective.toDecimal(term.valueOf(model.dimensions, solution, part)))
            .toList();
    return row(part + 1, values, solution.part(part).toArray());
  }

  private List<?> row(Object name, List<?> values, int[] items) {
    List<Object> cells = new ArrayList<>(List.of(name, items.length));
    cells.addAll(values);
    cells.add(
        Arrays.stream(items)
            .mapToObj(item -> model.labelOf(item).toString())
            .collect(joining(", ")));
    return cells;
  }
}
