package dev.kinbo.model.term;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.form.Table;
import dev.kinbo.model.groups.GroupChain;
import dev.kinbo.model.lists.ListDraft;
import dev.kinbo.model.lists.ListEdit;
import dev.kinbo.model.store.Change;
import dev.kinbo.model.store.ItemList;
import dev.kinbo.model.store.Store;
import java.util.Arrays;
import java.util.function.Function;

/**
 * The sum over a part of what each item counts there. A move costs a look-up for each item moved.
 */
public record Sum(Table amount) implements Form {
  @Override
  public boolean can(Talent talent) {
    return talent == Talent.SUMS;
  }

  @Override
  public long fromScratch(Domain domain, Arrangement solution, int part) {
    return solution.part(part).sum(item -> amount.get(item, part));
  }

  @Override
  public Function<Store, Evaluator> prepare(Domain domain, int[] layout) {
    int columns = domain.interchangeable() ? 1 : domain.parts();
    if ((long) domain.items() * columns > MOST_CELLS) {
      return store -> new Totals(store, this, amount);
    }
    long[] cells = new long[domain.items() * columns];
    Arrays.setAll(cells, cell -> amount.get(cell / columns, cell % columns));
    return store -> new Totals(store, this, (item, column) -> cells[item * columns + column]);
  }

  private static final class Totals extends Evaluator {
    private final Table amount;
    private final long[] totals;

    /** Turns a part into its column of the table: 0 for all, if the parts are alike. */
    private final int columnMask;

    private final PrefixSums prefixes;

    Totals(Store store, Sum form, Table amount) {
      super(store, form);
      this.amount = amount;
      totals = new long[store.parts()];
      columnMask = store.domain().interchangeable() ? 0 : -1;
      prefixes = new PrefixSums(store, (list, previous, item) -> amountOf(item, list));
    }

    private long amountOf(int item, int part) {
      return item == NONE ? 0 : amount.get(item, part & columnMask);
    }

    @Override
    public long value(int part) {
      return totals[part];
    }

    @Override
    public long valueAfter(Change change, int index, long ceiling) {
      int part = change.part(index);
      if (change instanceof GroupChain chain) {
        return totals[part]
            + amountOf(chain.joining(index), part)
            - amountOf(chain.leaving(index), part);
      }
      ListEdit edit = (ListEdit) change;
      if (edit.touched() == 1) {
        return totals[part] + amountOf(edit.taken(), part) - amountOf(edit.dropped(), part);
      }
      return valueOf(edit.draft(index));
    }

    @Override
    public boolean valuesWith(int item, int[] parts, int[] positions, int count, long[] values) {
      long everywhere = amount.get(item, 0);
      for (int index = 0; index < count; index++) {
        values[index] =
            totals[parts[index]] + (columnMask == 0 ? everywhere : amount.get(item, parts[index]));
      }
      return true;
    }

    @Override
    public boolean valuesAfterSwaps(int item, int[] others, int count, long[] own, long[] theirs) {
      int part = store.partOf(item);
      long without = totals[part] - amountOf(item, part);
      for (int index = 0; index < count; index++) {
        int other = others[index];
        int column = store.partOf(other) & columnMask;
        own[index] = without + amount.get(other, part & columnMask);
        theirs[index] =
            totals[store.partOf(other)] - amount.get(other, column) + amount.get(item, column);
      }
      return true;
    }

    private long valueOf(ListDraft draft) {
      int part = draft.list.part();
      long value =
          sum(draft.list, 0, draft.headLength, part)
              + sum(draft.tail, draft.tailFrom, draft.tail.size(), part);
      for (int index = 0; index < draft.pieces(); index++) {
        ListDraft.Piece piece = draft.piece(index);
        value += sum(piece.source, piece.from, piece.to, part);
      }
      return value;
    }

    private long sum(ItemList source, int from, int to, int part) {
      if ((source.part() & columnMask) == (part & columnMask)) {
        return prefixes.before(source, to) - prefixes.before(source, from);
      }
      long sum = 0;
      for (int position = from; position < to; position++) {
        sum += amountOf(source.get(position), part);
      }
      return sum;
    }

    @Override
    public void leaving(int part, int from, int to) {
      prefixes.forgetFrom(part, from);
      for (int position = from; position < to; position++) {
        totals[part] =
            Math.subtractExact(totals[part], amountOf(store.part(part).get(position), part));
      }
    }

    @Override
    public void entered(int part, int from, int to) {
      for (int position = from; position < to; position++) {
        totals[part] = Math.addExact(totals[part], amountOf(store.part(part).get(position), part));
      }
    }
  }
}
