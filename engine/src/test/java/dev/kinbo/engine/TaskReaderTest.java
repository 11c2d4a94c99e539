package dev.kinbo.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.Context;
import dev.kinbo.api.Extension;
import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import dev.kinbo.engine.thread.Watchdog;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the engine does for a format that uses only the API of 1.0. Here ";" is a line break. */
class TaskReaderTest {
  /** Its instance is the sum of size times quantity, plus the reach and the setting. */
  private static final class Guests extends Format<Integer> {
    private static final Parameter<Integer> EXTRA = Parameter.integer("extra", 0, 0, 9999, "More");
    private static final Column NAME = Column.optional("guest", "name");
    private static final Column SIZE = Column.required("size");
    private static final Column REACH = Column.optional("reach");
    private static final Column QUANTITY = Column.optional("quantity", "qty");

    Guests() {
      super("guests", "Guests", Integer.class, EXTRA);
    }

    @Override
    public Match detect(Source source) {
      return source.hasTable(NAME, SIZE, REACH, QUANTITY) ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Integer read(Source source, Context context) {
      int sum = 0;
      for (Row row : source.table(NAME, SIZE, REACH, QUANTITY)) {
        if (!row.text(NAME).equals("nobody")) {
          sum += row.integer(SIZE, 0, 9999) * (row.has(QUANTITY) ? row.integer(QUANTITY, 0, 9) : 1);
          sum += row.has(REACH) ? row.integer(REACH, 0, 9999) : 0;
        }
      }
      return sum + context.settings().get(EXTRA);
    }
  }

  private static final class Other extends Format<Integer> {
    private final Supplier<Match> detection;

    Other(Supplier<Match> detection) {
      super("other", "Anything", Integer.class);
      this.detection = detection;
    }

    @Override
    public Match detect(Source source) {
      return detection.get();
    }

    @Override
    public Integer read(Source source, Context context) {
      return -1;
    }
  }

  private static final Kinbo KINBO = with();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          guest_name,guest_size,Qty Required;a,5,2    ~                        ~ 10   ~
          guestName,size_cm,No. of qty;a,5,2          ~                        ~ 10   ~
          vip size,vip reach;5,2                      ~                        ~ 7    ~
          name,Max size;a,5                           ~                        ~ 5    ~ read as the size
          name,size,Max reach;a,5,2                   ~                        ~ 5    ~ 'reach=Max reach'
          name,size,Anzahl;a,5,2                      ~                        ~ 5    ~ quantity=Anzahl
          Nr,size;1,5;2,5                             ~                        ~ 10   ~
          name,size,Material;a,5,oak                  ~                        ~ 5    ~ 'Material' was ignored
          name,size,,;a,5,x,                          ~                        ~ 5    ~ column 3 has no heading
          name,size,Anzahl;a,5,2                      ~ column:qty=anzahl      ~ 10   ~
          Gast,Größe;a,5                              ~ column:size=Größe      ~ 5    ~
          name,size,qty;a,5,2                         ~ column:size=qty        ~ 2    ~
          name,size,reach;a,5,2                       ~ column:reach=          ~ 5    ~
          size (m),size (cm);1,100                    ~ column:size=size (cm)  ~ 100  ~
          name,size;,cm;a,1 m;b,5                     ~                        ~ 105  ~
          size (m),reach (cm);1,5                     ~                        ~ 6    ~ neither was converted
          size (cm);5                                 ~ extra=1.5m             ~ 155  ~
          name,size;a,5 cm                            ~ extra=2 cm             ~ 7    ~
          name,size;a,5                               ~ extra=2cm              ~ 7    ~ states no unit
          name,size;a,5                               ~ extra=4/2              ~ 7    ~
          name,size;a,5                               ~ worksheet=2            ~ 5    ~ not a workbook
          # Guests;;| name | **size** |;|:--|--:|;| a\\|b | 5 |;| c | 6 |;;Bye ~ ~ 11 ~
          ```csv;name,size;a,5;```                    ~                        ~ 5    ~
          name,size;-,-;a,5                           ~                        ~ 5    ~
          name | size;--- | ---;a | 5                 ~                        ~ 5    ~
          """)
  void readsWhatWasMeantAndWarnsOfDoubts(String table, String setting, int sum, String warning) {
    Task<?, ?> task = read(KINBO, table, setting);
    assertThat(task.instance()).isEqualTo(sum);
    if (warning == null) {
      assertThat(task.warnings()).isEmpty();
    } else {
      assertThat(task.warnings()).singleElement().asString().contains(warning);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          name,Größe;a,5               ~                     ~ guests lacks size: give --column size=Größe
          Gast,Größe;a,5               ~                     ~ are 'Gast', 'Größe'
          1,5;2,6                      ~                     ~ size for guests
          name,min size,max size;a,1,2 ~                     ~ --column 'size=min size'
          name,size;a,5                ~ column:qty=Anzahl   ~ no heading 'Anzahl'
          name,size;a,5                ~ column:colour=name  ~ Choose from: guest, size
          size,reach;1 m,5 cm          ~                     ~ both in one unit
          size_m,reach_cm;1,5          ~                     ~ both in one unit
          size ($);5                   ~ extra=€2            ~ cannot be converted
          name,size;a,5                ~ extra=1,000         ~ extra must be
          Maximize; x;Subject To; x<=1 ~                     ~ Save it as MPS
          <kml xmlns="k">              ~                     ~ is KML
          M48;METRIC;T1C0.8            ~                     ~ Excellon
          %PDF-1.7                     ~                     ~ a PDF
          Dear reader, hello           ~                     ~ --format: guests
          """)
  void refusesAndNamesTheRemedy(String table, String setting, String words) {
    assertThatThrownBy(() -> read(KINBO, table, setting))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void saysWhatWasRead() {
    assertThat(read(KINBO, "Name,Size (cm),Phone;a,5,x;b,6,y", null).input().toJson())
        .containsEntry("format", "guests")
        .containsEntry("rows", 2L)
        .containsEntry("columns", Map.of("guest", "Name", "size", "Size (cm)"))
        .containsEntry("units", Map.of("size", "cm"))
        .containsEntry("ignored", List.of("Phone"));
    assertThat(read(with(new Other(() -> Format.Match.CERTAIN)), "a;b", null).input().facts())
        .isEqualTo(Map.of("read", "2 lines, as other"));
  }

  @Test
  void theSearchGetsSettingsInTheUnitsOfTheFile() {
    Options options = Options.defaults().withSetting("extra", "1m");
    assertThat(read(KINBO, "size (cm);5", "extra=1m").inFileUnits(options).settings())
        .isEqualTo(Map.of("extra", "100"));
  }

  @Test
  void aFormatThatKnowsAFileKeepsItFromOneThatKnowsOnlyWords() {
    Kinbo both = with(new Other(() -> Format.Match.CERTAIN));
    assertThat(read(both, "name,guest size;a,5", null).instance()).isEqualTo(-1);
  }

  @Test
  void aDetectThatThrowsIsPassedOverAndNamed() {
    Kinbo kinbo =
        with(
            new Other(
                () -> {
                  throw new NoClassDefFoundError("Missing");
                }));
    Task<?, ?> task = read(kinbo, "name,size;a,5", null);
    assertThat(task.instance()).isEqualTo(5);
    assertThat(task.warnings()).singleElement().asString().contains("format 'other'", "Missing");
    assertThatThrownBy(() -> read(kinbo, "its own file", null)).hasMessageContaining("'other'");
  }

  @Test
  void aDetectThatHangsIsPassedOverAndNamed() {
    Kinbo kinbo = with(new Other(TaskReaderTest::hang));
    System.setProperty(Watchdog.PATIENCE, "1");
    try {
      assertThat(read(kinbo, "name,size;a,5", null).warnings())
          .singleElement()
          .asString()
          .contains("format 'other'", "still running");
    } finally {
      System.clearProperty(Watchdog.PATIENCE);
    }
  }

  @Test
  void aReaderThatHangsIsNamed() {
    Format<Integer> endless =
        new Format<>("endless", "Never ends", Integer.class) {
          @Override
          public Match detect(Source source) {
            return Match.CERTAIN;
          }

          @Override
          public Integer read(Source source, Context context) {
            return hang().name().length();
          }
        };
    Kinbo kinbo = with(endless);
    System.setProperty(Watchdog.PATIENCE, "1");
    try {
      assertThatThrownBy(() -> read(kinbo, "its own file", null))
          .isInstanceOf(Fault.class)
          .hasMessageContainingAll("format 'endless'", "still running");
    } finally {
      System.clearProperty(Watchdog.PATIENCE);
    }
  }

  private static Format.Match hang() {
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
    }
    return Format.Match.NO;
  }

  private static Kinbo with(Extension... more) {
    return Kinbo.create(
        Stream.concat(Stream.of(new Seating(), new Guests()), Stream.of(more))
            .toArray(Extension[]::new));
  }

  private Task<?, ?> read(Kinbo kinbo, String table, String setting) {
    Options options = Options.defaults();
    if (setting != null) {
      options = options.withSetting(setting.split("=", 2)[0], setting.split("=", 2)[1]);
    }
    try {
      return kinbo.read(
          Files.writeString(folder.resolve("in.csv"), table.replace(';', '\n')), options);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
