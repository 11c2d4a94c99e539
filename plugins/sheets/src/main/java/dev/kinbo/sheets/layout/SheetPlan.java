package dev.kinbo.sheets.layout;

import dev.kinbo.sheets.instance.SheetsInstance;
import dev.kinbo.sheets.instance.Stock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A sheet with its cuts and its largest offcut. One that cannot be cut has neither. */
record SheetPlan(
    int number, Layout.Sheet sheet, Stock stock, List<Cut> cuts, Optional<Box> offcut) {
  static List<SheetPlan> allOf(SheetsInstance instance, Layout layout) {
    List<SheetPlan> plans = new ArrayList<>();
    for (Layout.Sheet sheet : layout.sheets()) {
      Stock stock = instance.stocks().get(sheet.stock());
      int number = plans.size() + 1;
      if (LayoutCheck.isSound(instance, sheet)) {
        CutTree tree = CutTree.aroundOffcut(instance, sheet);
        plans.add(
            new SheetPlan(number, sheet, stock, Cut.allOf(instance, stock, tree), tree.offcut()));
      } else {
        plans.add(new SheetPlan(number, sheet, stock, List.of(), Optional.empty()));
      }
    }
    return plans;
  }

  /** The sheet with the largest offcut of all, if any has one. */
  static Optional<SheetPlan> withLargestOffcut(SheetsInstance instance, List<SheetPlan> plans) {
    return plans.stream()
        .filter(plan -> plan.offcut().isPresent())
        .max(Comparator.comparingDouble(plan -> plan.offcut().orElseThrow().area(instance.kerf())));
  }

  /** The pieces' share of the whole sheet's area, in percent. */
  double used(SheetsInstance instance) {
    double area = 0;
    for (Layout.Placement piece : sheet.placements()) {
      var part = instance.items().get(piece.item()).part();
      area += part.width().doubleValue() * part.height().doubleValue();
    }
    return 100 * area / stock.width().doubleValue() / stock.height().doubleValue();
  }

  String size() {
    return stock.width().toPlainString() + " × " + stock.height().toPlainString();
  }
}
