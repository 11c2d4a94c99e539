package dev.kinbo.packing.strip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinbo.packing.PackingFixtures;
import dev.kinbo.packing.cutlist.Part;
import dev.kinbo.packing.strip.Layout.Placement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LayoutCheckTest {
  private static final PackingInstance TWO =
      new PackingInstance(
          List.of(Part.of("a", 4, 2), Part.of("b", 3, 5)),
          new Strip(BigDecimal.TEN, BigDecimal.ONE, BigDecimal.ONE, false));

  @Test
  void findsAnOverlapJustWhenComparingAllPairsDoes() {
    SplittableRandom random = new SplittableRandom(1);
    int feasible = 0;
    for (int trial = 0; trial < 3000; trial++) {
      PackingInstance instance = PackingFixtures.of(30, random.longs(12, 1, 6).toArray());
      List<Placement> pieces = new ArrayList<>();
      for (int part = 0; part < 6; part++) {
        pieces.add(new Placement(part, random.nextInt(16), random.nextInt(16), false));
      }
      boolean disjoint =
          pieces.stream()
              .allMatch(a -> pieces.stream().allMatch(b -> a.equals(b) || apart(instance, a, b)));
      assertEquals(disjoint, LayoutCheck.judge(instance, new Layout(pieces)).feasible());
      feasible += disjoint ? 1 : 0;
    }
    assertTrue(feasible > 100 && feasible < 2900, "both outcomes must be common: " + feasible);
  }

  @Test
  void countsBothMarginsAndNoOuterKerf() {
    Layout layout = new Layout(List.of(at(0, 1, 1), at(1, 6, 1)));
    assertEquals(List.of(), LayoutCheck.judge(TWO, layout).violations());
    assertEquals(7, LayoutCheck.judge(TWO, layout).objective());
  }

  @Test
  void namesEachKindOfFault() {
    assertFault("'b' at (5, 1) is within the kerf of piece 'a'", at(0, 1, 1), at(1, 5, 1));
    assertFault("'b' at (1, 3) is within the kerf of piece 'a'", at(0, 1, 1), at(1, 1, 3));
    assertFault("'b' at (7, 1) is not inside the margins", at(0, 1, 1), at(1, 7, 1));
    assertFault("'a' at (0, 1) is not inside the margins", at(0, 0, 1), at(1, 6, 1));
    assertFault("'a' at (1, 0) is not inside the margins", at(0, 1, 0), at(1, 6, 1));
    assertFault("'b' (3 x 5) is placed 0 times", at(0, 1, 1));
    assertFault("'a' (4 x 2) is placed 2 times", at(0, 1, 1), at(0, 1, 4), at(1, 6, 1));
    assertFault("'a' at (1, 1) is rotated", new Placement(0, 1, 1, true), at(1, 6, 1));
  }

  private static void assertFault(String words, Placement... pieces) {
    List<String> violations = LayoutCheck.judge(TWO, new Layout(List.of(pieces))).violations();
    assertEquals(1, violations.size(), violations.toString());
    assertTrue(violations.get(0).contains(words), violations.get(0));
  }

  private static Placement at(int part, long x, long y) {
    return new Placement(part, x, y, false);
  }

  private static boolean apart(PackingInstance instance, Placement a, Placement b) {
    return a.x() + instance.width(a.part(), false) <= b.x()
        || b.x() + instance.width(b.part(), false) <= a.x()
        || a.y() + instance.height(a.part(), false) <= b.y()
        || b.y() + instance.height(b.part(), false) <= a.y();
  }
}
