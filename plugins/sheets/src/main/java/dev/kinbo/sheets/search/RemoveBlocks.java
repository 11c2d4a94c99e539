package dev.kinbo.sheets.search;

import dev.kinbo.api.search.Destroy;
import dev.kinbo.api.search.Search;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;

/**
 * Takes random blocks out of one material's sheets, and the pieces off its lightest sheet (after
 * Gardeyn and Wauters, 2022).
 */
public final class RemoveBlocks extends Destroy {
  /** Limits on the mean number of pieces taken. Fewer mostly go back where they were. */
  private static final int FEWEST = 4;

  private static final int MOST = 20;

  /** The nodes of the largest block that is taken whole. A larger one is seldom rebuilt as well. */
  private static final int LARGEST_BLOCK = 15;

  /** How often a sheet is offered another stock, where there is a choice. */
  private static final double RESTOCK_CHANCE = 0.2;

  /**
   * How often the next block comes from the same sheet. More makes larger gaps, on fewer sheets.
   */
  private static final double SAME_SHEET_CHANCE = 0.3;

  public RemoveBlocks() {
    super("blocks", "Takes out random blocks, and empties the lightest sheet", SheetsState.class);
  }

  @Override
  public DoubleConsumer bind(Search<?> search) {
    return new Tool(search.state(SheetsState.class), search.random());
  }

  private static final class Tool implements DoubleConsumer {
    private final SheetsState state;
    private final Rack rack;
    private final RandomGenerator random;
    private final Stocking stocking;

    Tool(SheetsState state, RandomGenerator random) {
      this.state = state;
      this.random = random;
      rack = state.rack;
      stocking = new Stocking(state);
    }

    @Override
    public void accept(double share) {
      int slot = anySheet();
      int material = rack.get(slot).material;
      state.touched.size = 0;
      state.spare = state.lightest(material);
      state.touched.add(state.spare);
      takeBlock(state.spare, rack.get(state.spare).size - 1);
      int asked = (int) Math.max(FEWEST, Math.min(MOST, share * state.instance.pieces()));
      int wanted = state.loose.size + 1 + random.nextInt(2 * asked);
      for (int tries = 0; state.loose.size < wanted && tries < 2 * asked; tries++) {
        if (rack.get(slot).size > 0) {
          state.touched.addOnce(slot);
          takeBlock(slot, random.nextInt(rack.get(slot).size));
        }
        if (random.nextDouble() >= SAME_SHEET_CHANCE) {
          slot = nextSheet(slot);
        }
      }
      boolean choice = state.instance.stocksFor(material).length > 1;
      for (int i = 0; choice && i < state.touched.size; i++) {
        if (random.nextDouble() < RESTOCK_CHANCE) {
          stocking.vary(state.touched.values[i], random);
        }
      }
    }

    private int anySheet() {
      int slot = random.nextInt(rack.slots());
      return rack.get(slot).size > 0
          ? slot
          : state.lightest(random.nextInt(state.instance.materials().size()));
    }

    /** Half of the time the roomier of two, since that is where more pieces can go. */
    private int nextSheet(int slot) {
      int one = anotherSheet(slot);
      int other = random.nextBoolean() ? anotherSheet(one) : one;
      return other != state.spare && rack.get(other).leftovers > rack.get(one).leftovers
          ? other
          : one;
    }

    /** A random sheet of the same material, or this one if a few draws find none. */
    private int anotherSheet(int slot) {
      for (int draw = 0; draw < 4 * state.instance.materials().size(); draw++) {
        int other = random.nextInt(rack.slots());
        if (rack.get(other).size > 0 && rack.get(other).material == rack.get(slot).material) {
          return other;
        }
      }
      return slot;
    }

    /** Takes the block that ends at a node or, if that is too large, a random one within it. */
    private void takeBlock(int slot, int node) {
      Sheet sheet = rack.edit(slot);
      int end = node;
      int start = sheet.startOf(end);
      while (end - start >= LARGEST_BLOCK) {
        end = random.nextInt(start, end);
        start = sheet.startOf(end);
      }
      for (int i = start; i <= end; i++) {
        if (sheet.nodes[i] >= 0) {
          state.loose.add(Shapes.itemOf(sheet.nodes[i]));
        }
      }
      sheet.remove(start, end);
      state.survey(sheet);
    }
  }
}
