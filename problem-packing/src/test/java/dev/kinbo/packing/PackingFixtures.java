package dev.kinbo.packing;

import dev.kinbo.packing.cutlist.Grain;
import dev.kinbo.packing.cutlist.Material;
import dev.kinbo.packing.cutlist.Part;
import dev.kinbo.packing.cutlist.Part.Rotation;
import dev.kinbo.packing.state.Grid;
import dev.kinbo.packing.state.Shapes;
import dev.kinbo.packing.strip.PackingInstance;
import dev.kinbo.packing.strip.Strip;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Instances for tests. */
public final class PackingFixtures {
  private PackingFixtures() {}

  /** Pieces given as width, height, width, height and so on, named from 1. */
  public static PackingInstance of(long stripWidth, long... sizes) {
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < sizes.length; i += 2) {
      parts.add(Part.of(Integer.toString(i / 2 + 1), sizes[i], sizes[i + 1]));
    }
    return new PackingInstance(parts, Strip.of(BigDecimal.valueOf(stripWidth)));
  }

  /** Small whole sizes, so that ties and flush fits are common. */
  public static PackingInstance plain(long seed, int pieces, int stripWidth) {
    SplittableRandom random = new SplittableRandom(seed);
    return of(stripWidth, random.longs(2L * pieces, 1, stripWidth * 2 / 3 + 2).toArray());
  }

  /** Random sizes led by a 1 x 1 piece, so that a cell of the grid is one unit. */
  public static long[] sizesFromOne(long seed, int pieces) {
    long[] sizes = new SplittableRandom(seed).longs(2L * pieces, 1, 8).toArray();
    sizes[0] = 1;
    sizes[1] = 1;
    return sizes;
  }

  /** The shapes of an instance, a lot for each piece. */
  public static Shapes ungrouped(PackingInstance instance) {
    return Shapes.of(new Grid(instance), part -> true, false);
  }

  /** With decimals, quantities, repeated names, rotation, kerf and margin, each by chance. */
  public static PackingInstance varied(long seed, int partCount) {
    SplittableRandom random = new SplittableRandom(seed);
    int scale = random.nextInt(2);
    int longest = random.nextBoolean() ? 8 : 3000;
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < partCount; i++) {
      parts.add(
          new Part(
              "p" + random.nextInt(partCount),
              BigDecimal.valueOf(random.nextInt(1, longest), scale),
              BigDecimal.valueOf(random.nextInt(1, longest), scale),
              random.nextInt(1, 4),
              List.of(Rotation.values()).get(random.nextInt(3)),
              Material.UNSTATED,
              Grain.NONE));
    }
    return new PackingInstance(
        parts,
        new Strip(
            BigDecimal.valueOf(random.nextInt(longest + 4, 4 * longest), scale),
            BigDecimal.valueOf(random.nextInt(3), scale),
            BigDecimal.valueOf(random.nextInt(3), scale),
            random.nextBoolean()));
  }
}
