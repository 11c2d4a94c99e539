package dev.kinbo.model.form;

/** Where every item stands. A part is a list or a group, and an order is one list. */
public interface Arrangement {
  int parts();

  /** The items of the part with this number, from 0. */
  Items part(int part);

  /** The part that holds an item, or {@link Items#NONE} if it is left out. */
  int partOf(int item);

  /** The position from 0 that an item has in its part, if it is not left out. */
  int positionOf(int item);
}
