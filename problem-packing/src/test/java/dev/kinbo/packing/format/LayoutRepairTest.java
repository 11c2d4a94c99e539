package dev.kinbo.packing.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.packing.PackingProblem;
import dev.kinbo.packing.cutlist.Part;
import dev.kinbo.packing.strip.Layout;
import dev.kinbo.packing.strip.Layout.Placement;
import dev.kinbo.packing.strip.PackingInstance;
import dev.kinbo.packing.strip.Strip;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LayoutRepairTest {
  private static final Part A = Part.of("a", 6, 2);
  private static final Part B = Part.of("b", 4, 3);
  private static final Layout SAVED =
      new Layout(List.of(new Placement(0, 0, 0, false), new Placement(1, 6, 0, false)));

  private final List<String> changes = new ArrayList<>();

  private static PackingInstance job(int width, int kerf, int margin, List<Part> parts) {
    return new PackingInstance(
        parts,
        new Strip(
            BigDecimal.valueOf(width),
            BigDecimal.valueOf(kerf),
            BigDecimal.valueOf(margin),
            false));
  }

  private Layout repaired(PackingInstance old, Layout saved, PackingInstance now) {
    Layout layout = LayoutJson.readStart(now, LayoutJson.write(old, saved), changes::add);
    assertThat(new PackingProblem().check(now, layout).violations()).isEmpty();
    return layout;
  }

  private Layout repairedFor(int width, Part... parts) {
    return repaired(job(10, 0, 0, List.of(A, B)), SAVED, job(width, 0, 0, List.of(parts)));
  }

  @Test
  void anUnchangedJobKeepsItsLayout() {
    assertThat(repairedFor(10, A, B)).isEqualTo(SAVED);
    assertThat(changes).isEmpty();
  }

  @Test
  void whatIsGoneIsDroppedAndWhatIsNewGoesOnTop() {
    assertThat(repairedFor(10, Part.of("c", 5, 5), B).placements())
        .containsExactly(new Placement(1, 6, 0, false), new Placement(0, 0, 3, false));
    assertThat(changes).hasSize(2);
    assertThat(changes.get(0)).endsWith("dropped: a.");
    assertThat(changes.get(1)).endsWith("added: c.");
  }

  @Test
  void copiesAreNamedOnce() {
    repairedFor(10, A, B, Part.of("c", BigDecimal.ONE, BigDecimal.ONE, 7));
    assertThat(changes).containsExactly("Pieces that are new were added: c ×7.");
  }

  @Test
  void aRenamedPieceKeepsItsPlaceAndOneOutsideANarrowerStripMoves() {
    assertThat(repairedFor(9, Part.of("z", 6, 2), B).placements())
        .containsExactly(new Placement(0, 0, 0, false), new Placement(1, 0, 2, false));
    assertThat(String.join(" ", changes)).contains("of their size: z.", "moved: b.");
  }

  @Test
  void theLayoutOfAnotherJobIsRefused() {
    assertThatThrownBy(() -> repairedFor(10, Part.of("c", 1, 1))).hasMessageContaining("no piece");
  }

  @Test
  void piecesThatWereSavedByNumberAreReadByPosition() {
    PackingInstance numbered = job(10, 0, 0, List.of(Part.of("1", 6, 2), Part.of("2", 4, 3)));
    assertThat(LayoutJson.read(job(10, 0, 0, List.of(A, B)), LayoutJson.write(numbered, SAVED)))
        .isEqualTo(SAVED);
  }

  @Test
  void anyLayoutBecomesFeasible() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      List<Part> parts =
          IntStream.range(0, 12)
              .mapToObj(part -> Part.of("p" + part, 1 + random.nextInt(8), 1 + random.nextInt(8)))
              .toList();
      List<Placement> scattered =
          random
              .ints(15, 0, parts.size())
              .mapToObj(
                  part ->
                      new Placement(
                          part, random.nextInt(20) - 1, random.nextInt(30), random.nextInt(9) == 0))
              .toList();
      PackingInstance now = job(18, random.nextInt(2), random.nextInt(2), parts.subList(2, 12));
      repaired(job(20, 0, 0, parts), new Layout(scattered), now);
    }
  }
}
