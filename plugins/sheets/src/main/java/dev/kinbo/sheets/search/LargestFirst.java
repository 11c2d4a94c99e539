package dev.kinbo.sheets.search;

import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Search;
import dev.kinbo.sheets.instance.SheetsInstance;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Best fit decreasing. If time runs out, the rest of the pieces are laid in rows. */
public final class LargestFirst extends Construction {
  /** Only so many of the latest sheets are tried. More pack a very long list better, and slower. */
  private static final int OPEN_SHEETS = 2000;

  public LargestFirst() {
    super(
        "largest-first",
        "Puts each piece where it fits best, the largest first",
        SheetsState.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    return () -> build(search, search.state(SheetsState.class));
  }

  private static void build(Search<?> search, SheetsState state) {
    SheetsInstance instance = state.instance;
    int[] missing = IntStream.range(0, instance.items().size()).map(instance::quantity).toArray();
    List<Integer> order =
        IntStream.range(0, missing.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(instance::materialOf)
                    .thenComparingDouble(item -> -instance.area(item)))
            .toList();
    Fitter fitter = new Fitter(state, search.random());
    Stocking stocking = new Stocking(state);
    Ints open = new Ints();
    int material = 0;
    state.clear();
    for (int item : order) {
      if (instance.materialOf(item) != material) {
        material = instance.materialOf(item);
        open.size = 0;
      }
      for (; missing[item] > 0 && !search.stopped(); missing[item]--) {
        if (fitter.placeAmong(item, open, Math.max(0, open.size - OPEN_SHEETS)) < 0) {
          int slot = state.rack.open(stocking.bestValueFor(item), material);
          state.survey(state.rack.get(slot));
          fitter.placeOn(item, slot);
          open.add(slot);
        }
      }
    }
    new Shelves(state).place(missing);
    IntStream.range(0, state.rack.slots()).forEach(stocking::economize);
  }
}
