package dev.kinbo.packing.search;

import dev.kinbo.packing.state.Shapes;

/**
 * What one beam search is asked: to pack these items in a box, seen from the side that it fills.
 */
final class BeamBox {
  /** Covers the rounding of areas that are too large for a double to hold exactly. */
  private static final double ROUNDING = 1e-12;

  final BeamItems items;
  final BeamStyle style;
  final long width;
  final long height;
  final double meanArea;

  /** The area that may be wasted. */
  final double slack;

  /** Sizes that differ by no more than this count as flush. It is less than any piece's sides. */
  final long tolerance;

  /** What placing each item is worth. */
  final double[] rewards;

  /** {@code bonus} adds to the reward for each kind of piece. */
  BeamBox(Shapes shapes, BeamItems items, BeamStyle style, long target, double[] bonus) {
    this.items = items;
    this.style = style;
    width = style.sideways() ? target : shapes.grid().width();
    height = style.sideways() ? shapes.grid().width() : target;
    slack = (double) width * height * (1 + ROUNDING) - shapes.area();
    meanArea = shapes.area() / shapes.pieces();
    double sides = 0;
    for (int lot = 0; lot < shapes.lots(); lot++) {
      sides += shapes.width(lot) + shapes.height(lot);
    }
    long smallest = items.width[0];
    for (long itemHeight : items.height) {
      smallest = Math.min(smallest, itemHeight);
    }
    tolerance = Math.min(smallest / 2, (long) (style.tolerance() * Math.max(0, slack) / sides));
    rewards = new double[items.count()];
    for (int item = 0; item < rewards.length; item++) {
      double area = shapes.area(items.shape[item]) / meanArea;
      double perimeter = (items.width[item] + items.height[item]) / sides * shapes.pieces();
      rewards[item] = style.area() * area + style.perimeter() * perimeter + bonus[items.kind[item]];
    }
  }
}
