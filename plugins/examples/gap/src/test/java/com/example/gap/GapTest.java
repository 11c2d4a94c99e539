package com.example.gap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.example.gap.Gap.Agents;
import com.example.gap.Gap.Form;
import dev.kinbo.api.InputException;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.model.Solution;
import dev.kinbo.testkit.PluginContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GapTest {
  private static final Path SAMPLE = Path.of("sample.txt");
  private static final Path DATA = Path.of(System.getProperty("kinbo.shared", ""), "data", "gap");
  private static final Options BRIEF = Options.defaults().withThreads(1).withIterations(20);

  private final Kinbo kinbo = Kinbo.create();

  private static Agents random(RandomGenerator random, Form form) {
    long[] capacities = {60, 60, 60};
    return new Agents(matrix(random, 3, 15, 50), matrix(random, 3, 15, 25), capacities, form);
  }

  private static long[][] matrix(RandomGenerator random, int rows, int columns, int bound) {
    return Stream.generate(() -> random.longs(columns, 1, bound).toArray())
        .limit(rows)
        .toArray(long[][]::new);
  }

  abstract static class Contract extends PluginContract<Agents> {
    private final Form form;

    Contract(Form form) {
      super(new Gap(), new Gap.Reader());
      this.form = form;
    }

    @Override
    protected Agents instance(RandomGenerator random) {
      return random(random, form);
    }

    @Override
    protected Options options() {
      return BRIEF;
    }
  }

  @Nested
  class Whole extends Contract {
    Whole() {
      super(Form.WHOLE);
    }
  }

  @Nested
  class Fast extends Contract {
    Fast() {
      super(Form.RUNNING);
    }
  }

  @Test
  void theFormsAgree() {
    for (int seed = 0; seed < 10; seed++) {
      var fast = kinbo.task(new Gap(), random(new SplittableRandom(seed), Form.RUNNING), BRIEF);
      var whole = kinbo.task(new Gap(), random(new SplittableRandom(seed), Form.WHOLE), BRIEF);
      Solution solution = kinbo.solve(fast, BRIEF.withIterations(1)).run().solution();
      assertThat(fast.terms(solution)).isEqualTo(whole.terms(solution));
    }
  }

  @Test
  void solvesTheSampleInEitherForm() {
    for (Options options : new Options[] {BRIEF, BRIEF.withSetting("form", "whole")}) {
      assertThat(kinbo.solve(kinbo.read(SAMPLE, options), options).run().feasible()).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1|0 24|the number of agents",
        "3|x|a cost",
        "7|-1|a need",
        "10|72 72 72 72 72|the end of the file"
      })
  void refusesASpoiledLineByItsNumber(int line, String text, String message, @TempDir Path folder)
      throws IOException {
    var lines = Files.readAllLines(SAMPLE);
    lines.set(line - 1, text);
    Path file = Files.write(folder.resolve("spoiled.txt"), lines);
    assertThatThrownBy(() -> kinbo.read(file, BRIEF.withFormat(new Gap.Reader().id())))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("spoiled.txt, line " + line, message);
  }

  @Test
  void comesNearTheBestKnownAndNeverBelowIt() throws IOException {
    long best = bestKnown("d10200.txt");
    Result<?> result =
        kinbo.solve(kinbo.read(DATA.resolve("d10200.txt"), BRIEF), BRIEF.withIterations(200)).run();
    assertThat(result.feasible()).isTrue();
    assertThat(result.objective().longValueExact()).isBetween(best, best * 115 / 100);
  }

  private static long bestKnown(String name) throws IOException {
    assumeTrue(Files.exists(DATA.resolve(name)), "The public file " + name + " is not in " + DATA);
    return Files.readAllLines(DATA.resolve("best-known.csv")).stream()
        .map(line -> line.split(",", -1))
        .filter(cells -> cells[0].equals(name))
        .mapToLong(cells -> Long.parseLong(cells[1]))
        .findFirst()
        .orElseThrow();
  }
}
