package dev.kinbo.packing.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.packing.strip.PackingInstance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** In these files, "/" is a line break and "'" a double quote. */
class ReadingTest {
  private static final Kinbo KINBO = Kinbo.create();
  private static final Options ONE_THREAD = Options.defaults().withThreads(1);

  @TempDir Path folder;

  static List<String> layouts() {
    return List.of(
        "3/10/4 5/4 5/6.5 2",
        "10/3/4 5/4 5/6.5 2",
        "3/10 99/4 5/4 5/6.5 2",
        "10 99/3/4 5/4 5/6.5 2",
        "3/10/0 4 5/1 4 5/2 6.5 2",
        "3/10 99/1 4 5/2 4 5/3 6.5 2",
        "1 3/10 99/1 4 5/2 4 5/3 6.5 2",
        "2/10 -1/1 4 5 2 2 0/2 6.5 2 1 1 0",
        "# a job/3/10//4 5/4 5 # twice/6.5 2/",
        "{'Objects':[{'Length':10}],'Items':[{'Length':4,'Height':5,'Demand':2},"
            + "{'Length':6.5,'Height':2}]}",
        "Qty,Height,Width/2,5,4/0,1,1/,2,6.5");
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void readsEveryLayout(String text) throws IOException {
    PackingInstance instance = read(text, text.startsWith("Qty") ? "width=10" : "");
    assertEquals("10", instance.toDecimal(instance.stripWidth()).toPlainString());
    assertEquals(
        List.of("4x5", "4x5", "6.5x2"),
        instance.parts().stream()
            .flatMap(p -> Stream.generate(() -> p.width() + "x" + p.height()).limit(p.quantity()))
            .toList());
  }

  @Test
  void takesTheWidthFromASiblingBinsFile() throws IOException {
    Files.writeString(folder.resolve("a_bins.csv"), "ID,WIDTH,HEIGHT\n0,20,30\n");
    Path items = Files.writeString(folder.resolve("a_items.csv"), "ID,WIDTH,HEIGHT\n0,2,12\n");
    assertEquals(20, ((PackingInstance) KINBO.read(items, ONE_THREAD).instance()).stripWidth());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2000000000/10/4 5                            |               | says 2000000000 pieces
          3/10/4 5/4 5                                 |               | 2 lines
          2/10/4 5/4 NaN                               |               | line 4
          2/10/4 5/0 5                                 |               | line 4
          2/10/4 5/2 4 5                               |               | line 4
          2/10/1 5 2/4 5 3                             |               | width,height,quantity
          1/10/4 1e30                                  |               | too large
          1/10/4 1e-30                                 |               | 30 decimals
          1/-10/4 5                                    |               | negative
          1/10 -1/1 4 5 4000000000 1 0                 |               | demand
          2/10 -1/1 4 5 900000 1 0/2 4 5 900000 1 0    |               | more than 1000000
          width,height,qty/4,5,2000000000              | width=9       | line 2
          name,width,height/lid,2,2/Total,2,2          | width=9       | line 3
          width,height/4,5                             |               | --set width
          width,height                                 | width=9       | empty
          name,width,height/banner,260,80              | width=256     | --set rotate=true
          name,width,height,rotate/door,9,2,no         | width=8 rotate=true | forbids
          name,width,height/lid,9,9                    | width=10 margin=1   | 'lid' (9 x 9)
          {'Objects':[{'Length':5}],'Items':[{'Length':1,'Height':0}]} | | entry 1 of Items
          {'Objects':[],'Items':[]}                    |               | empty
          {'Objects':[{'Length':5}],'Items':[{'Length':1}]} |          | entry 1 of 'Items'
          """)
  void refusesBadInputAndSaysWhy(String text, String settings, String words) {
    String message = assertThrows(InputException.class, () -> read(text, settings)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          width,height,quantity/0.1,0.7,3                   | width=0.3                 | 0.7
          width,height,quantity/48,20,4                     | width=100 kerf=4          | 44
          width,height,quantity/48,20,4                     | width=110 kerf=4 margin=5 | 54
          width,height,quantity/48,20,4                     | width=100 kerf=4.5        | 93.5
          width,height,quantity/260,80,3                    | width=256 rotate=true     | 260
          Width,Height,Qty,Rotate/20,50,1,no/20,80,1,yes    | width=100                 | 50
          width,height,rotate/20,50,no/20,80,               | width=100 rotate=true     | 50
          width,height,rotate/20,50,yes/20,80,              | width=100                 | 80
          """)
  void solvesCutListsExactly(String text, String settings, String height) throws IOException {
    Options options = options(settings).withIterations(1000);
    assertEquals(
        height,
        KINBO.solve(KINBO.read(write(text), options), options).run().objective().toPlainString());
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void aMutatedFileIsAnInstanceOrAnInputError(String text) throws IOException {
    List<String> splinters =
        List.of(
            "", "/", " ", ",", "-", ".", "0", "9", "e9", "e399", "NaN", "99999999999", "'", "#");
    SplittableRandom random = new SplittableRandom(text.hashCode());
    int refused = 0;
    int trials = 60;
    for (int trial = 0; trial < trials; trial++) {
      StringBuilder mutant = new StringBuilder(text);
      for (int edits = random.nextInt(1, 3); edits > 0; edits--) {
        int at = random.nextInt(mutant.length());
        mutant.replace(at, at + random.nextInt(3), splinters.get(random.nextInt(splinters.size())));
      }
      try {
        assertTrue(read(mutant.toString(), "width=10").pieces() > 0);
      } catch (InputException expected) {
        refused++;
      }
    }
    assertTrue(refused > 0 && refused < trials, "refused " + refused);
  }

  @ParameterizedTest
  @CsvSource({
    "WH_n_wh/50, 50, 400",
    "W_n_wh/ins-1.txt, 16, 20",
    "ins2D/A1.ins2D, 24, 2750",
    "ins2D/BKW01.ins2D, 10, 40",
    "n_WH_id-wh/BKW1, 10, 40",
    "n_WH_wh/C1_1, 16, 20",
    "n_W_id-wh/HT01.TXT, 16, 20",
    "n_W_id-wh/zdf1.txt, 580, 100",
    "nice-path-decimal/Nice1_25, 25, 100",
    "or-datasets-json/BKW1.json, 10, 40",
    "packingsolver-csv/C1_1_items.csv, 16, 20"
  })
  void readsPublishedFiles(String name, int pieces, int width) {
    Path file = Path.of(System.getProperty("kinbo.shared", ""), "data/packing/formats", name);
    assumeTrue(Files.exists(file), "the public benchmark files are not here");
    PackingInstance instance = (PackingInstance) KINBO.read(file, ONE_THREAD).instance();
    assertEquals(pieces, instance.pieces());
    assertEquals(width, instance.strip().width().intValueExact());
  }

  private PackingInstance read(String text, String settings) throws IOException {
    return (PackingInstance) KINBO.read(write(text), options(settings)).instance();
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("job"), text.replace('/', '\n').replace('\'', '"'));
  }

  private static Options options(String settings) {
    Options options = ONE_THREAD;
    for (String setting : settings == null ? new String[0] : settings.split(" ", -1)) {
      int equals = setting.indexOf('=');
      if (equals > 0) {
        options = options.withSetting(setting.substring(0, equals), setting.substring(equals + 1));
      }
    }
    return options;
  }
}
