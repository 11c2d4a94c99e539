package dev.kinbo.model.lists;

import dev.kinbo.model.store.ItemList;
import java.util.Arrays;

/**
 * One list as a change would leave it: a head of its own, some pieces of today's lists, and a tail,
 * which is the end of this list or of another. A term prices the head and the tail from its memory.
 */
public final class ListDraft {
  /** Positions from {@code from} up to {@code to} of a list, perhaps reversed. */
  public static final class Piece {
    public ItemList source;
    public int from;
    public int to;
    public boolean reversed;

    private Piece(ItemList source) {
      this.source = source;
    }

    public int length() {
      return to - from;
    }

    /** The item at an index from 0, in the order of the draft. */
    public int item(int index) {
      return source.get(reversed ? to - 1 - index : from + index);
    }
  }

  private static final int MOST_PIECES = 3;

  private final Piece[] pieces = new Piece[MOST_PIECES];
  private int count;

  /** The list that is rewritten, of which the first {@code headLength} items stay. */
  public ItemList list;

  public int headLength;

  /** The draft ends with this list from {@code tailFrom} on. */
  public ItemList tail;

  public int tailFrom;

  ListDraft(ItemList any) {
    list = any;
    tail = any;
    Arrays.setAll(pieces, unused -> new Piece(any));
  }

  /** Starts the draft of a list whose positions from {@code from} up to {@code to} are replaced. */
  ListDraft replace(ItemList rewritten, int from, int to) {
    list = rewritten;
    headLength = from;
    tail = rewritten;
    tailFrom = to;
    count = 0;
    return this;
  }

  ListDraft add(ItemList source, int from, int to, boolean reversed) {
    if (from < to) {
      Piece piece = pieces[count++];
      piece.source = source;
      piece.from = from;
      piece.to = to;
      piece.reversed = reversed;
    }
    return this;
  }

  /** As {@link #add}, but the end of a list becomes the tail if the draft has none. */
  void addLast(ItemList source, int from, int to, boolean reversed) {
    if (tailFrom == tail.size() && to == source.size() && !reversed) {
      tail = source;
      tailFrom = from;
    } else {
      add(source, from, to, reversed);
    }
  }

  public int pieces() {
    return count;
  }

  public Piece piece(int index) {
    return pieces[index];
  }

  public boolean isEmpty() {
    return headLength == 0 && count == 0 && tailFrom == tail.size();
  }

  /** Appends what follows the head, the tail included if it comes from another list. */
  void writeChanged(ItemList target) {
    for (int index = 0; index < count; index++) {
      Piece piece = pieces[index];
      if (piece.reversed) {
        for (int i = 0; i < piece.length(); i++) {
          target.add(piece.item(i));
        }
      } else {
        target.addRange(piece.source, piece.from, piece.to);
      }
    }
    if (tail != list) {
      target.addRange(tail, tailFrom, tail.size());
    }
  }

  /** The position in the list from which its own items stay. */
  int keptFrom() {
    return tail == list ? tailFrom : list.size();
  }
}
