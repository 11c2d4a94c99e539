package com.example.cvrp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.example.cvrp.Cvrp.Deliveries;
import com.example.cvrp.Cvrp.Form;
import dev.kinbo.api.InputException;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.model.Solution;
import dev.kinbo.testkit.PluginContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CvrpTest {
  private static final Path SAMPLE = Path.of("sample.txt");
  private static final Path DATA =
      Path.of(System.getProperty("kinbo.shared", ""), "data", "routing");
  private static final Options BRIEF = Options.defaults().withThreads(1).withIterations(20);

  private final Kinbo kinbo = Kinbo.create();

  private static Deliveries random(RandomGenerator random, Form form) {
    return new Deliveries(matrix(random, 13, 2, 100), matrix(random, 13, 1, 20), 40, form);
  }

  private static long[][] matrix(RandomGenerator random, int rows, int columns, int bound) {
    return Stream.generate(() -> random.longs(columns, 1, bound).toArray())
        .limit(rows)
        .toArray(long[][]::new);
  }

  abstract static class Contract extends PluginContract<Deliveries> {
    private final Form form;

    Contract(Form form) {
      super(new Cvrp(), new Cvrp.Reader());
      this.form = form;
    }

    @Override
    protected Deliveries instance(RandomGenerator random) {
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
      super(Form.TWO_WAY);
    }
  }

  @Test
  void theFormsAgree() {
    for (int seed = 0; seed < 10; seed++) {
      var fast = kinbo.task(new Cvrp(), random(new SplittableRandom(seed), Form.TWO_WAY), BRIEF);
      var whole = kinbo.task(new Cvrp(), random(new SplittableRandom(seed), Form.WHOLE), BRIEF);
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
        "2|DISTANCE : 200|expected TYPE",
        "3|TYPE : VRPTW|found 'VRPTW'",
        "5|EDGE_WEIGHT_TYPE : GEO|found 'GEO'",
        "6|CAPACITY :60|a space after the colon",
        "7|DISTANCE : 200|found 'DISTANCE'",
        "9|3 10 10|the next number",
        "10|3 1.5 2|a coordinate",
        "31|2 -4|a demand",
        "32|2 4|the next number",
        "51|TIME_WINDOW_SECTION|found 'TIME_WINDOW_SECTION'",
        "52|2|expected 1",
        "53|5|expected -1",
        "54|TIME_WINDOW_SECTION|expected EOF"
      })
  void refusesASpoiledLineByItsNumber(int line, String text, String message, @TempDir Path folder)
      throws IOException {
    var lines = Files.readAllLines(SAMPLE);
    lines.set(line - 1, text);
    Path file = Files.write(folder.resolve("spoiled.txt"), lines);
    assertThatThrownBy(() -> kinbo.read(file, BRIEF.withFormat(new Cvrp.Reader().id())))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("spoiled.txt, line " + line, message);
  }

  @Test
  void comesNearTheBestKnownAndNeverBelowIt() throws IOException {
    long best = bestKnown("X-n101-k25.vrp");
    Result<?> result =
        kinbo
            .solve(kinbo.read(DATA.resolve("X-n101-k25.vrp"), BRIEF), BRIEF.withIterations(200))
            .run();
    assertThat(result.feasible()).isTrue();
    assertThat(result.objective().longValueExact()).isBetween(best, best * 115 / 100);
  }

  @Test
  void thePublishedRoutesScoreTheBestKnown() throws IOException {
    long best = bestKnown("X-n101-k25.vrp");
    List<List<Integer>> routes =
        Files.readAllLines(DATA.resolve("X-n101-k25.sol")).stream()
            .filter(line -> line.startsWith("Route"))
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .map(stops -> Stream.of(stops.split(" +")).map(Integer::valueOf).toList())
            .toList();
    var deliveries = (Deliveries) kinbo.read(DATA.resolve("X-n101-k25.vrp"), BRIEF).instance();
    var task = kinbo.task(new Cvrp(), deliveries, BRIEF);
    var verdict = task.check(task.fromJson(Map.of("sequences", routes)));
    assertThat(verdict.violations()).isEmpty();
    assertThat(verdict.objective()).isEqualTo(best);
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
