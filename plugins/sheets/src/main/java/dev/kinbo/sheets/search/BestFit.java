package dev.kinbo.sheets.search;

import dev.kinbo.api.search.Repair;
import dev.kinbo.api.search.Search;
import dev.kinbo.sheets.instance.SheetsInstance;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Puts the loose pieces back, roughly the largest first, each where it fits best. The lightest
 * sheet gets only what fits no other.
 */
public final class BestFit extends Repair {
  /** Only so many sheets are tried, besides those that the destroy changed. */
  private static final int MOST_SHEETS = 200;

  /** How far a piece's size may be misjudged in the order. More tries odder orders. */
  private static final double NOISE = 1;

  public BestFit() {
    super("best-fit", "Puts each piece where it spoils the leftovers least", SheetsState.class);
  }

  @Override
  public Repair.Tool bind(Search<?> search) {
    return new Refill(search);
  }

  private static final class Refill implements Repair.Tool {
    private final Search<?> search;
    private final SheetsState state;
    private final SheetsInstance instance;
    private final Rack rack;
    private final RandomGenerator random;
    private final Fitter fitter;
    private final Stocking stocking;
    private final Ints candidates = new Ints();
    private long[] order = {};

    Refill(Search<?> search) {
      this.search = search;
      state = search.state(SheetsState.class);
      instance = state.instance;
      rack = state.rack;
      random = search.random();
      fitter = new Fitter(state, random);
      stocking = new Stocking(state);
    }

    /** Giving up at the cutoff is no lack of effort, so the answer is always true. */
    @Override
    public boolean complete(long cutoff) {
      Ints loose = state.loose;
      if (loose.size == 0) {
        return true;
      }
      int material = instance.materialOf(loose.values[0]);
      chooseCandidates(material);
      sortLoose();
      search.addWork((long) loose.size * (candidates.size + 1));
      for (; loose.size > 0; loose.size--) {
        if (!place(loose.values[loose.size - 1], material, cutoff)) {
          return true;
        }
      }
      for (int i = 0; i < state.touched.size; i++) {
        stocking.economize(state.touched.values[i]);
      }
      return true;
    }

    private boolean place(int item, int material, long cutoff) {
      int slot = fitter.placeAmong(item, candidates, 0);
      if (slot >= 0) {
        state.touched.addOnce(slot);
        return true;
      }
      boolean choice = instance.stocksFor(material).length > 1;
      int stock = choice ? stocking.anyFor(item, random) : instance.stocksFor(material)[0];
      boolean free = instance.price(stock) == 0 && rack.left(stock) > 0;
      if (!free && fitter.placeOn(item, state.spare)) {
        return true;
      }
      // With a choice of stock, the sheets may yet be exchanged for cheaper ones.
      if (!choice && rack.price() + instance.price(stock) >= cutoff) {
        return false;
      }
      slot = rack.open(stock, material);
      state.survey(rack.get(slot));
      state.touched.addOnce(slot);
      candidates.add(slot);
      return fitter.placeOn(item, slot);
    }

    /** The changed sheets, and then a run of the others from a random slot on. */
    private void chooseCandidates(int material) {
      candidates.size = 0;
      int slots = rack.slots();
      int slot = random.nextInt(slots);
      for (int seen = 0; seen < slots && candidates.size < MOST_SHEETS; seen++) {
        Sheet sheet = rack.get(slot);
        if (slot != state.spare && sheet.stock != Sheet.CLOSED && sheet.material == material) {
          candidates.add(slot);
        }
        slot = slot + 1 == slots ? 0 : slot + 1;
      }
      for (int i = 0; candidates.size >= MOST_SHEETS && i < state.touched.size; i++) {
        if (state.touched.values[i] != state.spare) {
          candidates.addOnce(state.touched.values[i]);
        }
      }
    }

    /** By area, width, height or longer side, with noise. The largest ends up last. */
    private void sortLoose() {
      Ints loose = state.loose;
      if (order.length < loose.size) {
        order = new long[2 * loose.size];
      }
      int measure = random.nextInt(6);
      for (int i = 0; i < loose.size; i++) {
        int item = loose.values[i];
        double width = (double) instance.width(item, false);
        double height = (double) instance.height(item, false);
        double size =
            switch (measure) {
              case 0 -> width * width;
              case 1 -> height * height;
              case 2 -> Surveyor.square(Math.max(width, height));
              default -> width * height;
            };
        float key = (float) (size * (1 + NOISE * random.nextDouble()));
        order[i] = (long) Float.floatToRawIntBits(key) << Integer.SIZE | item;
      }
      Arrays.sort(order, 0, loose.size);
      for (int i = 0; i < loose.size; i++) {
        loose.values[i] = (int) order[i];
      }
    }
  }
}
