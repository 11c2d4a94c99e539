package dev.kinbo.packing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Sink;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Stop;
import dev.kinbo.packing.cutlist.Part;
import dev.kinbo.packing.strip.Layout;
import dev.kinbo.packing.strip.PackingInstance;
import dev.kinbo.packing.strip.Strip;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackingSolveTest {
  private static final Kinbo KINBO = Kinbo.create();
  private static final Options ONE_THREAD = Options.defaults().withThreads(1);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "skyline, target-height, 3000",
    "skyline, descent, 100",
    "skyline, ils, 10",
    "skyline, multistart, 10",
    "bottom-left, ils, 10",
    "bottom-left, multistart, 10",
    "sequence-pair, ils, 5",
    "sequence-pair, weighting, 5"
  })
  void everyDecoderPassesVerificationUnderGenericStrategies(
      String decoder, String strategy, int iterations) {
    Options options =
        ONE_THREAD
            .withSetting("decoder", decoder)
            .withStrategy(strategy)
            .withIterations(iterations)
            .withVerify(true);
    for (int seed = 0; seed < 3; seed++) {
      Result<Layout> result = solve(PackingFixtures.varied(seed, 5), options);
      assertEquals(Optional.empty(), result.fault());
      assertTrue(result.feasible());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"order", "beam", "both"})
  void findsThePerfectPackingOfAGeneratedInstanceAndStops(String packer) throws IOException {
    Options options = ONE_THREAD.withSetting("packer", packer).withIterations(1_000_000);
    PackingInstance instance = generate(25, options);
    assertEquals(25, instance.pieces());
    assertTrue(solve(instance, options.withIterations(0)).objective().intValueExact() > 100);
    Result<Layout> result = solve(instance, options);
    assertEquals(100, result.objective().intValueExact());
    assertEquals(Stop.OPTIMAL, result.stop());
  }

  @Test
  void poursSmallPiecesAroundLargeOnes() {
    List<Part> parts = new ArrayList<>(PackingFixtures.plain(5, 12, 300).parts());
    parts.add(Part.of("chip", BigDecimal.ONE, BigDecimal.ONE, 3000));
    PackingInstance instance = new PackingInstance(parts, Strip.of(BigDecimal.valueOf(300)));
    Options beam = ONE_THREAD.withSetting("packer", "beam");
    Result<Layout> result = solve(instance, beam.withIterations(5000));
    assertTrue(result.feasible());
    assertTrue(
        result.objective().compareTo(solve(instance, beam.withIterations(0)).objective()) < 0);
  }

  @Test
  void refusesABeamForVeryManyLikePieces() {
    Options options = ONE_THREAD.withSetting("packer", "beam").withIterations(10);
    PackingInstance instance = PackingFixtures.plain(1, 2000, 100);
    assertThrows(InputException.class, () -> solve(instance, options));
  }

  @Test
  void repeatsBySeedOnTwoThreads() {
    Options options = Options.defaults().withThreads(2).withIterations(15_000).withSeed(7);
    PackingInstance instance = PackingFixtures.plain(3, 30, 200);
    assertEquals(solve(instance, options).solution(), solve(instance, options).solution());
  }

  @Test
  void endsByItselfOnAFewPiecesWhoseBoundIsOutOfReach() {
    PackingInstance instance = PackingFixtures.of(10, 4, 5, 4, 6, 4, 7);
    Result<Layout> result = solve(instance, ONE_THREAD.withIterations(10_000_000));
    assertEquals(11, result.objective().intValueExact());
    assertTrue(result.iterations() < 1_000_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"skyline", "bottom-left", "sequence-pair"})
  void copesWithAreasBeyondALong(String decoder) {
    long unit = 10_000_000_000_000_000L;
    PackingInstance instance =
        PackingFixtures.of(
            7 * unit, 4 * unit + 1, unit, 3 * unit - 1, 2 * unit + 1, 4 * unit, unit + 3);
    Result<Layout> result =
        solve(instance, ONE_THREAD.withSetting("decoder", decoder).withIterations(200));
    assertEquals(2 * unit + 3, result.objective().longValueExact());
  }

  private PackingInstance generate(int size, Options options) throws IOException {
    List<String> lines = new ArrayList<>();
    Sink sink = mock(Sink.class);
    doAnswer(call -> lines.add(call.getArgument(0))).when(sink).line(anyString());
    KINBO.generate("packing", size, ONE_THREAD, sink);
    Path file = Files.write(folder.resolve("generated.txt"), lines);
    return (PackingInstance) KINBO.read(file, options).instance();
  }

  private static Result<Layout> solve(PackingInstance instance, Options options) {
    return KINBO.solve(KINBO.task(new PackingProblem(), instance, options), options).run();
  }
}
