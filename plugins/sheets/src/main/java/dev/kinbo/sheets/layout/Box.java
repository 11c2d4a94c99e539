package dev.kinbo.sheets.layout;

import dev.kinbo.sheets.instance.SheetsInstance;

/** A padded rectangle. A vertical cut parts boxes by x, and a horizontal one by y. */
record Box(long left, long bottom, long right, long top) {
  long width() {
    return right - left;
  }

  long height() {
    return top - bottom;
  }

  long start(boolean vertical) {
    return vertical ? left : bottom;
  }

  long end(boolean vertical) {
    return vertical ? right : top;
  }

  /** The part of this between two cuts. It has no area if they miss it. */
  Box between(boolean vertical, long start, long end) {
    return vertical
        ? new Box(Math.max(left, start), bottom, Math.min(right, end), top)
        : new Box(left, Math.max(bottom, start), right, Math.min(top, end));
  }

  /** What is left of the area once the padding is taken off. */
  double area(long kerf) {
    return (double) Math.max(0, width() - kerf) * (double) Math.max(0, height() - kerf);
  }

  /** The size in the user's units, as in 600 × 400. */
  String size(SheetsInstance instance) {
    return instance.toSize(width()).toPlainString()
        + " × "
        + instance.toSize(height()).toPlainString();
  }

  boolean overlaps(Box other) {
    return left < other.right && other.left < right && bottom < other.top && other.bottom < top;
  }

  boolean contains(Box other) {
    return left <= other.left && other.right <= right && bottom <= other.bottom && other.top <= top;
  }
}
