package dev.kinbo.model.io;

import static java.util.stream.Collectors.joining;

import dev.kinbo.api.io.Report;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.model.cost.NamedTerm;
import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.form.Arrangement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Shows any model's solution: its order, or each group or sequence with what its terms come to. */
public final class SolutionTable {
  private final Domain domain;
  private final List<NamedTerm> terms;
  private final Arrangement solution;
  private final Objective objective;

  public SolutionTable(
      Domain domain, List<NamedTerm> terms, Objective objective, Arrangement solution) {
    this.domain = domain;
    this.solution = solution;
    this.objective = objective;
    this.terms = terms.stream().filter(SolutionTable::measuresEachPart).toList();
  }

  public void addTo(Report report) {
    if (domain.shape().placesArePositions()) {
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
        position -> List.of(position + 1, domain.labelOf(order[position]).toString()));
  }

  private void addParts(Report report) {
    boolean groups = !domain.shape().hasLists();
    List<String> headings = new ArrayList<>(List.of(groups ? "Group" : "Sequence", "Count"));
    terms.forEach(term -> headings.add(term.name()));
    headings.add(groups ? "Items" : "Items in order");
    int[] used =
        IntStream.range(0, solution.parts())
            .filter(part -> solution.part(part).size() > 0)
            .toArray();
    int[] leftOut = domain.leftOutOf(solution);
    report.table(
        "The " + domain.shape().name(),
        headings,
        used.length + (leftOut.length > 0 ? 1 : 0),
        row ->
            row < used.length
                ? partRow(used[row])
                : row("left out", Collections.nCopies(terms.size(), ""), leftOut));
  }

  /** A requirement's value is only its violation, which the check reports. */
  private static boolean measuresEachPart(NamedTerm term) {
    return term.reference().perPart() && term.role() != NamedTerm.Role.REQUIRE;
  }

  private List<?> partRow(int part) {
    List<?> values =
        terms.stream()
            .map(term -> objective.toDecimal(term.valueOf(domain, solution, part)))
            .toList();
    return row(part + 1, values, solution.part(part).toArray());
  }

  private List<?> row(Object name, List<?> values, int[] items) {
    List<Object> cells = new ArrayList<>(List.of(name, items.length));
    cells.addAll(values);
    cells.add(domain.labelsOf(items).stream().map(Object::toString).collect(joining(", ")));
    return cells;
  }
}
