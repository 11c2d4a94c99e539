package dev.kinbo.model.term;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.domain.Shape;
import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.form.Items;
import dev.kinbo.model.form.Link;
import dev.kinbo.model.form.Table;
import dev.kinbo.model.lists.ListDraft;
import dev.kinbo.model.lists.ListEdit;
import dev.kinbo.model.store.Change;
import dev.kinbo.model.store.ItemList;
import dev.kinbo.model.store.Store;
import java.util.Optional;
import java.util.function.Function;

/**
 * The sum over a list of what it costs to go from each item to the next. A move costs a look-up for
 * each new link, however long the pieces between them, and reversed ones too.
 *
 * @param sameInEveryList whether the link's cost does not depend on the list
 */
public record Links(Link link, boolean sameInEveryList) implements Form {
  /**
   * The most links that are copied, into 64 MB. Near items share cache lines, so more pay here than
   * in other tables.
   */
  private static final int MOST_LINKS = 1 << 24;

  @Override
  public Optional<Form> in(Shape shape) {
    return shape.hasLists() ? Optional.of(this) : Optional.empty();
  }

  @Override
  public long fromScratch(Domain domain, Arrangement solution, int part) {
    Items list = solution.part(part);
    long sum = link.cost(part, list.get(list.size() - 1), NONE);
    for (int position = 0; position < list.size(); position++) {
      sum =
          Math.addExact(
              sum,
              link.cost(part, position == 0 ? NONE : list.get(position - 1), list.get(position)));
    }
    return sum;
  }

  @Override
  public Function<Store, Evaluator> prepare(Domain domain, int[] layout) {
    boolean alike = sameInEveryList || domain.interchangeable() || domain.parts() == 1;
    LinkTable[] tables = new LinkTable[alike ? 1 : domain.parts()];
    for (int list = 0; list < tables.length; list++) {
      int own = list;
      // An empty list costs nothing, and no item follows itself.
      Table table = (from, to) -> from == to ? 0 : link.cost(own, from, to);
      tables[list] = new LinkTable(table, layout, MOST_LINKS / tables.length);
    }
    return store -> new Lengths(store, this, tables);
  }

  private static final class Lengths extends Evaluator {
    private final LinkTable[] tables;

    /** Turns a list into the index of its table: 0 for all, if they share one. */
    private final int tableMask;

    private final long[] lengths;

    /**
     * The cost of the link into each item, and out of each list's last. They spare the table a
     * miss.
     */
    private final long[] into;

    private final long[] outOfLast;
    private final PrefixSums forward;
    private final PrefixSums backward;

    Lengths(Store store, Links form, LinkTable[] tables) {
      super(store, form);
      this.tables = tables;
      tableMask = tables.length == 1 ? 0 : -1;
      lengths = new long[store.parts()];
      into = new long[store.domain().items()];
      outOfLast = new long[store.parts()];
      forward = new PrefixSums(store, (list, previous, item) -> into[item]);
      backward = new PrefixSums(store, (list, previous, item) -> tableOf(list).get(item, previous));
    }

    private LinkTable tableOf(int list) {
      return tables[list & tableMask];
    }

    @Override
    public long value(int part) {
      return lengths[part];
    }

    @Override
    public long valueAfter(Change change, int index, long ceiling) {
      return valueOf(((ListEdit) change).draft(index));
    }

    @Override
    public boolean valuesWith(int item, int[] parts, int[] positions, int count, long[] values) {
      LinkTable shared = tables[0];
      for (int index = 0; index < count; index++) {
        int part = parts[index];
        LinkTable table = tableMask == 0 ? shared : tables[part];
        ItemList list = store.part(part);
        int after = list.at(positions[index]);
        long broken = after == NONE ? outOfLast[part] : into[after];
        values[index] =
            lengths[part] - broken + table.through(list.at(positions[index] - 1), item, after);
      }
      return true;
    }

    @Override
    public int cheapestPosition(int item, int part) {
      LinkTable table = tableOf(part);
      ItemList list = store.part(part);
      int cheapest = list.size();
      long least = table.through(list.at(list.size() - 1), item, NONE) - outOfLast[part];
      long toItem = table.get(NONE, item);
      for (int position = 0; position < list.size(); position++) {
        int next = list.get(position);
        long fromItem = table.get(item, next);
        long detour = toItem + fromItem - into[next];
        cheapest = detour < least ? position : cheapest;
        least = Math.min(least, detour);
        toItem = table.isSymmetric() ? fromItem : table.get(next, item);
      }
      work += list.size() / 2;
      return cheapest;
    }

    private long valueOf(ListDraft draft) {
      LinkTable table = tableOf(draft.list.part());
      long value = forward.before(draft.list, draft.headLength);
      int last = draft.list.at(draft.headLength - 1);
      for (int index = 0; index < draft.pieces(); index++) {
        ListDraft.Piece piece = draft.piece(index);
        value += table.get(last, piece.item(0)) + within(piece, draft.list.part());
        last = piece.item(piece.length() - 1);
      }
      value += table.get(last, draft.tail.at(draft.tailFrom));
      if (draft.tailFrom < draft.tail.size()) {
        value += lengths[draft.tail.part()] - forward.before(draft.tail, draft.tailFrom + 1);
      }
      return value;
    }

    /** The cost of the links inside a piece, once it stands in a list. */
    private long within(ListDraft.Piece piece, int list) {
      if (piece.length() > 2 && (piece.source.part() & tableMask) == (list & tableMask)) {
        PrefixSums sums = piece.reversed ? backward : forward;
        return sums.before(piece.source, piece.to) - sums.before(piece.source, piece.from + 1);
      }
      long sum = 0;
      for (int index = 1; index < piece.length(); index++) {
        sum += tableOf(list).get(piece.item(index - 1), piece.item(index));
      }
      return sum;
    }

    @Override
    public void leaving(int part, int from, int to) {
      forward.forgetFrom(part, from);
      backward.forgetFrom(part, from);
      ItemList list = store.part(part);
      for (int position = from; position <= to; position++) {
        lengths[part] -= position < list.size() ? into[list.get(position)] : outOfLast[part];
      }
    }

    @Override
    public void entered(int part, int from, int to) {
      ItemList list = store.part(part);
      for (int position = from; position <= to; position++) {
        long link = tableOf(part).get(list.at(position - 1), list.at(position));
        lengths[part] = Math.addExact(lengths[part], link);
        if (position < list.size()) {
          into[list.get(position)] = link;
        } else {
          outOfLast[part] = link;
        }
      }
    }
  }
}
