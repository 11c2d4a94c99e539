package com.example.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kinbo.api.InputException;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelsTest {
  private static final Kinbo KINBO = Kinbo.create();
  private static final Options BRIEF = Options.defaults().withThreads(1).withIterations(20);
  private static final Path DATA = Path.of(System.getProperty("kinbo.shared", ""), "data");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "samples/qap.txt",
        "src/test/resources/one-way-qap.txt",
        "samples/flowshop.txt",
        "samples/gap.txt",
        "samples/cvrp.txt"
      })
  void eachFormsSolutionScoresTheSameInTheOther(Path file) {
    Task<?, ?> fast = KINBO.read(file, BRIEF);
    Task<?, ?> whole = KINBO.read(file, BRIEF.withSetting("form", "whole"));
    assertAgree(fast, whole);
    assertAgree(whole, fast);
  }

  private static <X> void assertAgree(Task<?, X> solved, Task<?, ?> other) {
    X solution = KINBO.solve(solved, BRIEF).run().solution();
    Verdict verdict = check(other, solved.toJson(solution));
    assertThat(verdict.violations()).isEmpty();
    assertThat(verdict.objective()).isEqualTo(solved.check(solution).objective());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          qap      | qaplib   |  1 | 0                         | the size
          qap      | qaplib   |  4 | 1 x                       | a distance
          qap      | qaplib   | 17 | -3                        | a flow
          qap      | qaplib   | 27 | 0 0 0 0 0 0 0 0 0 0 0 0 7 | the end of the file
          flowshop | flowshop |  1 | 12 0                      | the number of machines
          flowshop | flowshop |  3 | 0 5 2 5 1 5 3 5           | the next machine
          flowshop | flowshop |  4 | 0 1.5                     | a time
          flowshop | flowshop | 13 | 0 5 1 5 2 5 3 5 4 5       | the end of the file
          gap      | gap      |  1 | 0 24                      | the number of agents
          gap      | gap      |  3 | x                         | a cost
          gap      | gap      |  7 | -1                        | a need
          gap      | gap      | 10 | 72 72 72 72 72            | the end of the file
          cvrp     | cvrplib  |  2 | DISTANCE : 200            | expected TYPE
          cvrp     | cvrplib  |  3 | TYPE : VRPTW              | found 'VRPTW'
          cvrp     | cvrplib  |  5 | EDGE_WEIGHT_TYPE : GEO    | found 'GEO'
          cvrp     | cvrplib  |  6 | CAPACITY :60              | a space after the colon
          cvrp     | cvrplib  |  7 | DISTANCE : 200            | found 'DISTANCE'
          cvrp     | cvrplib  |  9 | 3 10 10                   | the next number
          cvrp     | cvrplib  | 10 | 3 1.5 2                   | a coordinate
          cvrp     | cvrplib  | 31 | 2 -4                      | a demand
          cvrp     | cvrplib  | 32 | 2 4                       | the next number
          cvrp     | cvrplib  | 51 | TIME_WINDOW_SECTION       | found 'TIME_WINDOW_SECTION'
          cvrp     | cvrplib  | 52 | 2                         | expected 1
          cvrp     | cvrplib  | 53 | 5                         | expected -1
          cvrp     | cvrplib  | 54 | TIME_WINDOW_SECTION       | expected EOF
          """)
  void refusesASpoiledLineByItsNumber(
      String sample, String format, int line, String text, String message, @TempDir Path folder)
      throws IOException {
    List<String> lines = Files.readAllLines(Path.of("samples", sample + ".txt"));
    lines.set(line - 1, text);
    Path file = Files.write(folder.resolve("spoiled.txt"), lines);
    assertThatThrownBy(() -> KINBO.read(file, BRIEF.withFormat(format)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("spoiled.txt, line " + line, message);
  }

  @ParameterizedTest
  @CsvSource({
    "qap/nug30.dat, 10",
    "flowshop/ta021.txt, 10",
    "gap/d10200.txt, 15",
    "routing/X-n101-k25.vrp, 15"
  })
  void comesNearTheBestKnownAndNeverBelowIt(String name, int percent) throws IOException {
    Path file = DATA.resolve(name);
    long best = bestKnown(file);
    Result<?> result = KINBO.solve(KINBO.read(file, BRIEF), BRIEF.withIterations(200)).run();
    assertThat(result.feasible()).isTrue();
    assertThat(result.objective().longValueExact()).isBetween(best, best * (100 + percent) / 100);
  }

  @Test
  void thePublishedRoutesScoreTheBestKnown() throws IOException {
    Path file = DATA.resolve("routing/X-n101-k25.vrp");
    long best = bestKnown(file);
    List<List<Integer>> routes =
        Files.readAllLines(file.resolveSibling("X-n101-k25.sol")).stream()
            .filter(line -> line.startsWith("Route"))
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .map(stops -> Stream.of(stops.split(" +")).map(Integer::valueOf).toList())
            .toList();
    Verdict verdict = check(KINBO.read(file, BRIEF), Map.of("sequences", routes));
    assertThat(verdict.violations()).isEmpty();
    assertThat(verdict.objective()).isEqualTo(best);
  }

  private static <X> Verdict check(Task<?, X> task, Map<String, Object> solution) {
    return task.check(task.fromJson(solution));
  }

  private static long bestKnown(Path file) throws IOException {
    assumeTrue(Files.exists(file), "The public file " + file + " is missing");
    return Files.readAllLines(file.resolveSibling("best-known.csv")).stream()
        .map(line -> line.split(",", -1))
        .filter(cells -> file.endsWith(cells[0]))
        .mapToLong(cells -> Long.parseLong(cells[1]))
        .findFirst()
        .orElseThrow();
  }
}
