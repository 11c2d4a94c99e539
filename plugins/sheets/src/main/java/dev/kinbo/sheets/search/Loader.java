package dev.kinbo.sheets.search;

import dev.kinbo.sheets.instance.SheetsInstance;
import dev.kinbo.sheets.layout.CutTree;
import dev.kinbo.sheets.layout.Layout;
import dev.kinbo.sheets.layout.Layout.Placement;
import dev.kinbo.sheets.layout.LayoutCheck;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Fills an empty state from a layout. Pieces without a sound sheet go to new sheets, in rows. */
final class Loader {
  private Loader() {}

  static void load(SheetsState state, Layout layout) {
    SheetsInstance instance = state.instance;
    int[] missing = IntStream.range(0, instance.items().size()).map(instance::quantity).toArray();
    for (Layout.Sheet given : layout.sheets()) {
      if (!LayoutCheck.isSound(instance, given)) {
        continue;
      }
      List<Placement> wanted =
          given.placements().stream().filter(piece -> missing[piece.item()]-- > 0).toList();
      if (!wanted.isEmpty()) {
        int slot = state.rack.open(given.stock(), instance.materialOf(wanted.get(0).item()));
        Sheet sheet = state.rack.edit(slot);
        write(CutTree.aroundOffcut(instance, new Layout.Sheet(given.stock(), wanted)), sheet);
        state.survey(sheet);
      }
    }
    new Shelves(state).place(missing);
  }

  /** Without recursion, since a tree may be as deep as it has pieces. */
  private static void write(CutTree tree, Sheet sheet) {
    Deque<Object> pending = new ArrayDeque<>(List.of(tree.root()));
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof CutTree.Panel panel) {
        panel.piece().ifPresent(piece -> sheet.append(Shapes.of(piece.item(), piece.rotated())));
        List<CutTree.Panel> parts = panel.parts().stream().filter(it -> !it.isOffcut()).toList();
        for (int i = parts.size() - 1; i >= 0; i--) {
          if (i > 0) {
            pending.push(panel.isCutVertically() ? Sheet.BESIDE : Sheet.ABOVE);
          }
          pending.push(parts.get(i));
        }
      } else {
        sheet.append((Integer) next);
      }
    }
  }
}
