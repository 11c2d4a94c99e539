package dev.kinbo.launcher.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.launcher.Run;
import dev.kinbo.launcher.files.FileKind.Syntax;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileKindTest {
  @TempDir Path folder;

  private FileKind kindOf(String text) throws IOException {
    return FileKind.of(Files.writeString(folder.resolve("file"), text.replace('~', '\n')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          ~~ ! NOTHING
          <HTML><p> ! PAGE
          <?xml version="1.0"?>~<gpx> ! XML
          {"formatVersion":1,"solu ! RESULT
          {"solution":{"instanceSha256":1}} ! RESULT
          {"solution":{},"instanceSha256":""} ! CHECKPOINT
          {"width":3} ! JSON
          name;x~"a;b";1,5 ! TABLE
          NAME: a, b~TYPE: TOUR ! TEXT
          """)
  void theContentTellsTheKind(String text, Syntax syntax) throws IOException {
    assertThat(kindOf(text).syntax()).isEqualTo(syntax);
  }

  @Test
  void wideTextIsNotBinary() throws IOException {
    assertThat(FileKind.of(Files.writeString(folder.resolve("wide"), "a,b\n1,2", UTF_16)).syntax())
        .isEqualTo(Syntax.TABLE);
    assertThat(kindOf("a\0b").syntax()).isEqualTo(Syntax.BINARY);
  }

  @Test
  void tablesDifferByTheirFirstHeadings() throws IOException {
    FileKind route = kindOf("order,name,x,y~1,a,0,0");
    assertThat(kindOf("Order;Name;lat~1;a;0").resembles(route)).isTrue();
    assertThat(kindOf("name,x,y~a,0,0").mayBe(route)).isFalse();
    assertThat(kindOf("5,6~7,8").mayBe(kindOf("1,2~3,4"))).isTrue();
  }

  @Test
  void aReportReplacesOnlyAPage() throws IOException {
    FileKind.requirePage(folder.resolve("new.csv"));
    FileKind.requirePage(Files.writeString(folder.resolve("report"), "<!DOCTYPE html><html>"));
    FileKind.requirePage(Files.writeString(folder.resolve("a.html"), "old"));
    Path instance = Run.cities(5, folder);
    assertThatThrownBy(() -> FileKind.requirePage(instance))
        .hasMessageContaining("--report would replace " + instance);
  }

  @Test
  void generateReplacesOnlyItsOwnKind() throws IOException {
    Path stops = Files.copy(Run.CAPITALS, folder.resolve("stops.csv"));
    Run.kinbo("generate", "tsp", "--output", stops).wasRefused("would replace", "a table");
    assertThat(stops).hasSameBinaryContentAs(Run.CAPITALS);
    for (int size : new int[] {5, 6}) {
      Run.kinbo("generate", "packing", "--size", size, "--output", folder.resolve("a")).succeeded();
    }
  }
}
