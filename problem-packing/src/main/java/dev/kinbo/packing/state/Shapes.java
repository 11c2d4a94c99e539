package dev.kinbo.packing.state;

import dev.kinbo.packing.cutlist.Part;
import dev.kinbo.packing.strip.Layout;
import dev.kinbo.packing.strip.Layout.Placement;
import dev.kinbo.packing.util.Orders;
import dev.kinbo.packing.util.SortKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The things that a permutation orders, in cells. Immutable.
 *
 * <p>Pieces that can stand in for each other are of one <i>kind</i>. A <i>lot</i> is a single piece
 * or, when grouped, many of a kind. A <i>shape</i> is a lot in one of its orientations. A lot that
 * may turn has two shapes, so an order of the shapes settles rotation as well.
 */
public final class Shapes {
  /**
   * Where the kinds are few, grouping still makes about this many lots. More leave more orders to
   * try, and lengthen the permutation.
   */
  private static final int GROUPED_LOTS = 64;

  private final Grid grid;

  /** The part of each piece. The pieces of a kind, and so of a lot, are consecutive. */
  private final int[] partOfPiece;

  /** The pieces of lot {@code l} are those from {@code firstPiece[l]} to the next lot's first. */
  private final int[] firstPiece;

  private final int[] kindOfLot;

  /** Lot {@code l} is also shape {@code l}. Second orientations follow, from {@link #lots}. */
  private final int[] lotOfShape;

  private final int[] twins;
  private final long[] widths;
  private final long[] heights;
  private final double area;

  /** The shapes of the chosen parts, of which there must be one at least. */
  public static Shapes of(Grid grid, IntPredicate chosen, boolean grouped) {
    Comparator<Integer> byKind =
        Comparator.<Integer>comparingLong(part -> grid.instance().width(part, false))
            .thenComparingLong(part -> grid.instance().height(part, false))
            .thenComparing(part -> grid.allows(part, true));
    List<Part> parts = grid.instance().parts();
    int[] partOfPiece =
        Arrays.stream(Orders.sorted(parts.size(), byKind))
            .filter(chosen)
            .flatMap(part -> IntStream.generate(() -> part).limit(parts.get(part).quantity()))
            .toArray();
    int pieces = partOfPiece.length;
    int[] kindStarts =
        IntStream.rangeClosed(0, pieces)
            .filter(i -> i % pieces == 0 || byKind.compare(partOfPiece[i - 1], partOfPiece[i]) != 0)
            .toArray();
    int kinds = kindStarts.length - 1;
    int lotsPerKind = grouped ? Math.max(1, GROUPED_LOTS / kinds) : pieces;
    IntStream.Builder firstPiece = IntStream.builder();
    IntStream.Builder kindOfLot = IntStream.builder();
    for (int kind = 0; kind < kinds; kind++) {
      int lotSize = 1 + (kindStarts[kind + 1] - kindStarts[kind] - 1) / lotsPerKind;
      for (int piece = kindStarts[kind]; piece < kindStarts[kind + 1]; piece += lotSize) {
        firstPiece.add(piece);
        kindOfLot.add(kind);
      }
    }
    return new Shapes(
        grid, partOfPiece, firstPiece.add(pieces).build().toArray(), kindOfLot.build().toArray());
  }

  private Shapes(Grid grid, int[] partOfPiece, int[] firstPiece, int[] kindOfLot) {
    this.grid = grid;
    this.partOfPiece = partOfPiece;
    this.firstPiece = firstPiece;
    this.kindOfLot = kindOfLot;
    IntStream turning =
        IntStream.range(0, lots())
            .filter(lot -> grid.allows(partOf(lot), false) && grid.allows(partOf(lot), true));
    lotOfShape = IntStream.concat(IntStream.range(0, lots()), turning).toArray();
    twins = lotOfShape.clone();
    widths = new long[count()];
    heights = new long[count()];
    for (int shape = 0; shape < count(); shape++) {
      twins[lot(shape)] = shape;
      widths[shape] = grid.width(partOf(lot(shape)), rotated(shape));
      heights[shape] = grid.height(partOf(lot(shape)), rotated(shape));
    }
    area = IntStream.range(0, lots()).mapToDouble(lot -> area(lot) * quantity(lot)).sum();
  }

  public Grid grid() {
    return grid;
  }

  public int count() {
    return lotOfShape.length;
  }

  public int lots() {
    return kindOfLot.length;
  }

  public int pieces() {
    return partOfPiece.length;
  }

  public int lot(int shape) {
    return lotOfShape[shape];
  }

  /** Kinds are numbered from 0, and are no more than the lots. */
  public int kind(int shape) {
    return kindOfLot[lot(shape)];
  }

  /** The same lot the other way round, or the shape itself if it cannot turn. */
  public int twin(int shape) {
    return twins[shape];
  }

  public int quantity(int lot) {
    return firstPiece[lot + 1] - firstPiece[lot];
  }

  public long width(int shape) {
    return widths[shape];
  }

  public long height(int shape) {
    return heights[shape];
  }

  public double area(int shape) {
    return (double) widths[shape] * heights[shape];
  }

  /** The area of all pieces. */
  public double area() {
    return area;
  }

  /** All shapes, the longest perimeter first. */
  public int[] byPerimeter() {
    return SortKey.PERIMETER.order(count(), this::width, this::height);
  }

  /** Placed shapes as pieces of the instance. */
  Layout toLayout(Placements placed) {
    int[] nextPiece = firstPiece.clone();
    List<Placement> pieces = new ArrayList<>(placed.count());
    for (int i = 0; i < placed.count(); i++) {
      int shape = placed.shape(i);
      int part = partOfPiece[nextPiece[lot(shape)]++];
      pieces.add(grid.placement(part, placed.x(i), placed.y(i), rotated(shape)));
    }
    return new Layout(pieces);
  }

  /** The shape of each placement of a layout, or -1 for a piece beyond its part's quantity. */
  public int[] shapesOf(Layout layout) {
    int[] nextPiece = new int[grid.instance().parts().size()];
    for (int piece = pieces() - 1; piece >= 0; piece--) {
      nextPiece[partOfPiece[piece]] = piece;
    }
    int[] shapes = new int[layout.placements().size()];
    for (int i = 0; i < shapes.length; i++) {
      Placement placement = layout.placements().get(i);
      int piece = nextPiece[placement.part()]++;
      if (piece < pieces() && partOfPiece[piece] == placement.part()) {
        int found = Arrays.binarySearch(firstPiece, piece);
        int lot = found >= 0 ? found : -found - 2;
        shapes[i] = rotated(lot) == placement.rotated() ? lot : twin(lot);
      } else {
        shapes[i] = -1;
      }
    }
    return shapes;
  }

  /** All shapes, led by those of a layout in the order of their placement. */
  int[] orderOf(Layout layout) {
    return IntStream.concat(Arrays.stream(shapesOf(layout)), IntStream.range(0, count()))
        .filter(shape -> shape >= 0)
        .distinct()
        .toArray();
  }

  private int partOf(int lot) {
    return partOfPiece[firstPiece[lot]];
  }

  private boolean rotated(int shape) {
    return shape >= lots() || !grid.allows(partOf(shape), false);
  }
}
