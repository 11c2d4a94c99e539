package dev.kinbo.sheets.layout;

import dev.kinbo.api.io.Names;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.packing.cutlist.Material;
import dev.kinbo.sheets.instance.Item;
import dev.kinbo.sheets.instance.SheetsInstance;
import dev.kinbo.sheets.instance.Stock;
import dev.kinbo.sheets.layout.Layout.Placement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Judges a layout from its positions alone, and proves that guillotine cuts can make it. */
public final class LayoutCheck {
  private LayoutCheck() {}

  public static Verdict judge(SheetsInstance instance, Layout layout) {
    List<String> violations = new ArrayList<>();
    int[] placed = new int[instance.items().size()];
    int[] used = new int[instance.stocks().size()];
    long price = 0;
    int number = 0;
    for (Layout.Sheet sheet : layout.sheets()) {
      String start = "On sheet " + ++number + ", ";
      faults(instance, sheet).forEach(fault -> violations.add(start + fault));
      sheet.placements().forEach(piece -> placed[piece.item()]++);
      used[sheet.stock()]++;
      price += instance.price(sheet.stock());
    }
    for (int item = 0; item < placed.length; item++) {
      if (placed[item] != instance.quantity(item)) {
        violations.add(
            "The %s is placed %s times, and the list asks for %s."
                .formatted(describe(instance, item), placed[item], instance.quantity(item)));
      }
    }
    String advice = "";
    for (int index = 0; index < used.length; index++) {
      Stock stock = instance.stocks().get(index);
      if (used[index] > stock.count()) {
        violations.add(
            "There is too little stock: the layout takes %s sheets of %s, and the stock has %s."
                .formatted(
                    used[index],
                    (stock.material().describe() + " " + stock.describe()).strip(),
                    stock.count()));
        advice = "Add sheets to the stock table, let pieces turn, or give the search more time.";
      }
    }
    return new Verdict(price, violations, advice);
  }

  /** Whether a sheet can be cut as it is laid out. */
  public static boolean isSound(SheetsInstance instance, Layout.Sheet sheet) {
    return faults(instance, sheet).isEmpty();
  }

  private static List<String> faults(SheetsInstance instance, Layout.Sheet sheet) {
    List<String> faults = new ArrayList<>();
    Box room = sheet.room(instance);
    Material material = sheet.material(instance);
    if (!instance.stocks().get(sheet.stock()).material().serves(material)) {
      faults.add("the stock is not of " + material.describe() + ".");
    }
    for (Placement piece : sheet.placements()) {
      Item item = instance.items().get(piece.item());
      if (!room.contains(piece.box(instance))) {
        faults.add("the " + item.part().describe() + " crosses the edge or its margin.");
      }
      if (!item.mayLie(piece.rotated())) {
        faults.add(
            "the "
                + item.part().describe()
                + (piece.rotated() ? " is turned, and may not be." : " lies across the grain."));
      }
      if (!item.material().equals(material)) {
        faults.add(
            "the %s differs in material or thickness from the %s."
                .formatted(
                    item.part().describe(), describe(instance, sheet.placements().get(0).item())));
      }
    }
    if (faults.isEmpty()) {
      Set<Box> tangle = new HashSet<>(CutTree.of(instance, sheet).tangle());
      if (!tangle.isEmpty()) {
        faults.add(explain(instance, sheet, tangle));
      }
    }
    return faults;
  }

  private static String explain(SheetsInstance instance, Layout.Sheet sheet, Set<Box> tangle) {
    List<Placement> pieces =
        sheet.placements().stream().filter(piece -> tangle.contains(piece.box(instance))).toList();
    for (int i = 0; i < pieces.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (pieces.get(i).box(instance).overlaps(pieces.get(j).box(instance))) {
          return "the %s and the %s %s."
              .formatted(
                  describe(instance, pieces.get(j).item()),
                  describe(instance, pieces.get(i).item()),
                  instance.kerf() == 0 ? "overlap" : "overlap, or are less than a kerf apart");
        }
      }
    }
    List<String> names =
        pieces.stream()
            .map(piece -> "'" + instance.items().get(piece.item()).part().name() + "'")
            .toList();
    return "no guillotine cut, from edge to edge, parts the pieces " + Names.some(names) + ".";
  }

  private static String describe(SheetsInstance instance, int item) {
    return instance.items().get(item).part().describe();
  }
}
