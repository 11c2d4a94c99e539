package dev.kinbo.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.engine.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On tiny lists, the search finds the optimum and the bound does not pass it. */
class BruteForceTest {
  private static final int PIECES = 7;
  private static final int SIDE = 12;

  private record Size(int width, int height) {}

  private record Offer(Size size, int price) {}

  @ParameterizedTest
  @CsvSource({
    "false, 0, false",
    "true, 0, false",
    "true, 1, false",
    "false, 1, true",
    "true, 0, true"
  })
  void matchesTheOptimum(boolean rotate, int kerf, boolean choice, @TempDir Path folder) {
    Workbench bench = new Workbench(folder);
    for (int seed = 0; seed < 12; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<Offer> offers = new ArrayList<>(List.of(new Offer(new Size(SIDE - 2, SIDE), 10)));
      while (choice && offers.size() < 3) {
        offers.add(
            new Offer(
                new Size(random.nextInt(4, SIDE), random.nextInt(4, SIDE)), random.nextInt(3, 9)));
      }
      List<Size> pieces = new ArrayList<>();
      while (pieces.size() < PIECES) {
        pieces.add(new Size(random.nextInt(2, 9), random.nextInt(2, 9)));
      }
      StringBuilder list = new StringBuilder("width,height");
      pieces.forEach(it -> list.append(";" + it.width() + "," + it.height()));
      StringBuilder stock = new StringBuilder("width,height,price");
      offers.forEach(
          it ->
              stock.append(";" + it.size().width() + "," + it.size().height() + "," + it.price()));
      bench.write("stock.csv", stock.toString());

      Result<?> result =
          Workbench.solve(
              bench.read(list.toString(), "stock=stock.csv kerf=" + kerf + " rotate=" + rotate));

      int optimum = cheapest(outlines(pieces, kerf, rotate), offers);
      assertThat(result.verdict().violations()).isEmpty();
      assertThat(result.verdict().objective()).as("seed %s", seed).isEqualTo(optimum);
      assertThat(result.bound().orElseThrow().intValue()).isBetween(1, optimum);
    }
  }

  /** For each subset of the pieces, the sizes of all the blocks that they can be joined into. */
  private static List<Set<Size>> outlines(List<Size> pieces, int kerf, boolean rotate) {
    List<Set<Size>> outlines = new ArrayList<>(List.of(Set.of()));
    for (int subset = 1; subset < 1 << PIECES; subset++) {
      Set<Size> sizes = new HashSet<>();
      if (Integer.bitCount(subset) == 1) {
        Size piece = pieces.get(Integer.numberOfTrailingZeros(subset));
        sizes.add(piece);
        sizes.add(
            rotate ? new Size(/* width= */ piece.height(), /* height= */ piece.width()) : piece);
      }
      for (int part = (subset - 1) & subset; part > 0; part = (part - 1) & subset) {
        for (Size one : outlines.get(part)) {
          for (Size other : outlines.get(subset - part)) {
            sizes.add(
                new Size(
                    one.width() + kerf + other.width(), Math.max(one.height(), other.height())));
            sizes.add(
                new Size(
                    Math.max(one.width(), other.width()), one.height() + kerf + other.height()));
          }
        }
      }
      sizes.removeIf(size -> size.width() > SIDE || size.height() > SIDE);
      outlines.add(sizes);
    }
    return outlines;
  }

  private static int cheapest(List<Set<Size>> outlines, List<Offer> offers) {
    int[] prices = new int[1 << PIECES];
    for (int subset = 1; subset < prices.length; subset++) {
      prices[subset] = Short.MAX_VALUE;
      for (int part = subset; part > 0; part = (part - 1) & subset) {
        for (Offer offer : offers) {
          Size sheet = offer.size();
          if (outlines.get(part).stream()
              .anyMatch(it -> it.width() <= sheet.width() && it.height() <= sheet.height())) {
            prices[subset] = Math.min(prices[subset], offer.price() + prices[subset - part]);
          }
        }
      }
    }
    return prices[prices.length - 1];
  }
}
