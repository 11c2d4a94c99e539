package dev.kinbo.model.term;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.form.Items;
import dev.kinbo.model.form.Step;
import dev.kinbo.model.lists.ListDraft;
import dev.kinbo.model.store.ItemList;
import dev.kinbo.model.store.Store;
import org.jspecify.annotations.Nullable;

/**
 * Steps a term's running values along lists in one direction, and remembers them at each item.
 * Lengths count from the end that it starts at.
 */
final class Stepper {
  private final Step step;
  private final boolean backward;
  private final long[] zeros;

  /** The values after each item, which hold for the first {@code known} items of its list. */
  private final long[][] after;

  private final int[] known;

  // The last result of continueThrough, and what it was made of. A scan that moves an item
  // further and further along then costs one step for each move (Taillard, 1990).
  private final long[] carried;
  private long @Nullable [] carriedBase;
  private @Nullable ItemList carriedSource;
  private int carriedList;
  private int carriedStart;
  private int carriedLength;

  /** The item of the last step, or {@link Items#NONE}. */
  int last;

  long steps;

  Stepper(Store store, int width, Step step, boolean backward) {
    this.step = step;
    this.backward = backward;
    zeros = new long[width];
    after = new long[store.domain().items()][width];
    known = new int[store.parts()];
    carried = new long[width];
  }

  int known(int list) {
    return known[list];
  }

  void forgetBeyond(int list, int length) {
    known[list] = Math.min(known[list], length);
    carriedBase = null;
  }

  /** The values after so many items of a list. They must not be changed. */
  long[] after(ItemList list, int length) {
    if (length > known[list.part()]) {
      extend(list, length);
    }
    last = itemAt(list, length - 1);
    return last == NONE ? zeros : after[last];
  }

  private void extend(ItemList list, int length) {
    int part = list.part();
    last = itemAt(list, known[part] - 1);
    for (int index = known[part]; index < length; index++) {
      int item = itemAt(list, index);
      copy(last == NONE ? zeros : after[last], after[item]);
      take(after[item], part, item);
    }
    known[part] = length;
  }

  private int itemAt(ItemList list, int index) {
    return list.at(backward ? list.size() - 1 - index : index);
  }

  /** The values that the latest {@link #after} gave, stepped through a piece. Not to be changed. */
  long[] continueThrough(long[] base, int list, ListDraft.Piece piece) {
    int length = piece.length();
    int start = backward != piece.reversed ? ~piece.to : piece.from;
    boolean resumes =
        length > 1
            && base == carriedBase
            && piece.source == carriedSource
            && list == carriedList
            && start == carriedStart
            && length >= carriedLength;
    int done = resumes ? carriedLength : 0;
    if (resumes) {
      last = itemOf(piece, done - 1);
    } else {
      copy(base, carried);
    }
    for (; done < length; done++) {
      take(carried, list, itemOf(piece, done));
    }
    carriedBase = base;
    carriedSource = piece.source;
    carriedList = list;
    carriedStart = start;
    carriedLength = length;
    return carried;
  }

  int itemOf(ListDraft.Piece piece, int index) {
    return piece.item(backward ? piece.length() - 1 - index : index);
  }

  /** Takes one step after {@link #last}. */
  void take(long[] values, int list, int item) {
    step.take(values, list, last, item);
    last = item;
    steps++;
  }

  static void copy(long[] from, long[] to) {
    System.arraycopy(from, 0, to, 0, to.length);
  }
}
