package dev.kinbo.tsp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kinbo.api.io.Format.Match;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TspInstance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedTsplibTest extends TspFiles {
  private static final Path DATA = Path.of(System.getProperty("kinbo.shared", ""), "data", "tsp");

  @BeforeEach
  void needsTheData() {
    assumeTrue(Files.isDirectory(DATA), "the TSPLIB files are not in " + DATA);
  }

  private TspInstance load(String name) {
    return withFile(
        DATA.resolve(name),
        source -> {
          assertThat(new TsplibFormat().detect(source)).as(name).isEqualTo(Match.CERTAIN);
          return new TsplibFormat().read(source, this);
        });
  }

  @Test
  void everyInstanceLoadsAndEveryOptimalTourHasItsPublishedLength() throws IOException {
    List<String> lines = Files.readAllLines(DATA.resolve("best-known.csv"));
    int tours = 0;
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      TspInstance instance = load(cells[0]);
      assertThat(instance.metric().symmetric()).as(line).isEqualTo(cells[0].endsWith(".tsp"));
      Path tour = DATA.resolve(cells[0].replaceFirst("\\.a?tsp$", ".opt.tour"));
      if (Files.exists(tour)) {
        Route route = withFile(tour, source -> new TourFormat().read(instance, source));
        assertThat(route.size()).as(line).isEqualTo(instance.size());
        assertThat(length(instance, route)).as(line).isEqualTo(Double.parseDouble(cells[1]));
        tours++;
      }
    }
    assertThat(tours).isEqualTo(DATA.toFile().list((in, name) -> name.endsWith(".tour")).length);
    assertThat(told).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"pcb442.tsp, 221440", "gr666.tsp, 423710", "att532.tsp, 309636"})
  void theCanonicalTourHasItsPublishedLength(String name, double length) {
    assertThat(lengthInOrder(load(name))).isEqualTo(length);
  }
}
