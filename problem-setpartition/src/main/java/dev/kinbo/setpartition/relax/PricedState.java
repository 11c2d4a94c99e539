package dev.kinbo.setpartition.relax;

import dev.kinbo.setpartition.Selection;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.SetState;
import dev.kinbo.setpartition.util.Memory;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The state with what Kinbo's own strategies steer by: prices, and the columns of good solutions.
 */
public final class PricedState extends SetState {
  private final PresolvedMatrix reduction;
  private final Supplier<Lagrangian> pricer;
  private final ColumnPool pool;
  private @Nullable Lagrangian prices;

  /** Starts with nothing chosen. Every objective includes {@code constant}. */
  public PricedState(
      PresolvedMatrix reduction, Supplier<Lagrangian> pricer, long constant, Memory memory) {
    super(reduction.matrix(), constant + reduction.forcedCost(), memory);
    this.reduction = reduction;
    this.pricer = pricer;
    pool = new ColumnPool(matrix());
  }

  /** The Lagrangian multipliers of {@link #matrix}. They are computed when first asked for. */
  public Lagrangian prices() {
    if (prices == null) {
      prices = pricer.get();
    }
    return prices;
  }

  /** The columns of the good solutions that this thread has met. */
  public ColumnPool pool() {
    return pool;
  }

  /**
   * A new state for some rows and some columns that lie within them, with the same ones chosen.
   * Both are given in ascending order, and it numbers them by their places there.
   */
  public PricedState within(int[] rows, int[] columns) {
    SetMatrix part = matrix().within(rows, columns);
    Lagrangian inherited = Lagrangian.at(part, place -> prices().multiplier(rows[place]));
    PricedState state =
        new PricedState(PresolvedMatrix.none(part), () -> inherited, 0, Memory.COUNTS);
    state.moveTo(
        IntStream.range(0, columns.length).filter(place -> isChosen(columns[place])).toArray());
    return state;
  }

  @Override
  public Selection solution() {
    return new Selection(reduction.expand(neededColumns()));
  }

  /**
   * A feasible solution also joins the {@link #pool}, which is how other threads' finds get there.
   */
  @Override
  public void load(Selection solution) {
    moveTo(reduction.reduce(solution.columns()));
    if (violation() == 0) {
      pool.add(chosenColumns());
    }
  }
}
