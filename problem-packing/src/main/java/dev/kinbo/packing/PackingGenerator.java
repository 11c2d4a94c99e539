package dev.kinbo.packing;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Sink;
import dev.kinbo.packing.cutlist.CutList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.random.RandomGenerator;

/** Makes instances whose optimum is the area bound, by cutting a sheet at random. */
final class PackingGenerator {
  private static final int MEAN_SIDE = 20;
  private static final long MAX_WIDTH = 1_000_000_000;

  /** The piece of greatest priority, which is its area times a random factor, is cut next. */
  private record Piece(long width, long height, double priority) {}

  private PackingGenerator() {}

  /** Writes {@code count} pieces for a strip of the given width, or of a fitting one if it is 0. */
  static void write(int count, BigDecimal stripWidth, RandomGenerator random, Sink sink) {
    if (count < 1 || count > CutList.MAX_PIECES) {
      throw new InputException("The size must be from 1 to " + CutList.MAX_PIECES + " pieces.");
    }
    int scale = Math.max(0, stripWidth.scale());
    if (stripWidth.compareTo(BigDecimal.valueOf(MAX_WIDTH, scale)) > 0) {
      throw new InputException("Give the generator a width of at most 9 digits.");
    }
    long width =
        stripWidth.signum() > 0
            ? stripWidth.movePointRight(scale).longValueExact()
            : Math.round(MEAN_SIDE * Math.sqrt(count));
    long height = Math.max(width, (long) MEAN_SIDE * MEAN_SIDE * count / width);
    sink.line(Integer.toString(count));
    sink.line(text(width, scale));
    for (Piece piece : cut(width, height, count, random)) {
      sink.line(text(piece.width(), scale) + " " + text(piece.height(), scale));
    }
  }

  private static List<Piece> cut(long width, long height, int count, RandomGenerator random) {
    PriorityQueue<Piece> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Piece::priority).reversed());
    queue.add(piece(width, height, random));
    while (queue.size() < count) {
      Piece whole = queue.remove();
      // Every inner grid line is as likely as any other, so long sides are cut more often.
      long line = random.nextLong(1, whole.width() + whole.height() - 1);
      if (line < whole.width()) {
        queue.add(piece(line, whole.height(), random));
        queue.add(piece(whole.width() - line, whole.height(), random));
      } else {
        long below = line - whole.width() + 1;
        queue.add(piece(whole.width(), below, random));
        queue.add(piece(whole.width(), whole.height() - below, random));
      }
    }
    List<Piece> pieces = new ArrayList<>(queue);
    for (int last = count - 1; last > 0; last--) {
      Collections.swap(pieces, last, random.nextInt(last + 1));
    }
    return pieces;
  }

  private static Piece piece(long width, long height, RandomGenerator random) {
    return new Piece(width, height, ((double) width * height - 1) * random.nextDouble(0.2, 1));
  }

  private static String text(long length, int scale) {
    return BigDecimal.valueOf(length, scale).toPlainString();
  }
}
