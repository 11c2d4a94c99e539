package dev.kinbo.engine.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.io.Sink;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class OutputTest {
  @TempDir Path folder;

  private static String written(Consumer<Sink> content) {
    StringWriter text = new StringWriter();
    try (WriterSink sink = new WriterSink(text)) {
      content.accept(sink);
    }
    return text.toString();
  }

  @Test
  void jsonKeepsOrderNullsAndPlainNumbers() {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("z", new BigDecimal("1E+3"));
    map.put("a", null);
    map.put("m", List.of("\"", true, new int[] {1, 2}, 0.5, Double.NaN));
    assertThat(Json.write(map))
        .isEqualTo("{\"z\":1000,\"a\":null,\"m\":[\"\\\"\",true,[1,2],0.5,null]}");
  }

  @Test
  void jsonCannotEndAScript() {
    assertThat(Json.write("</script>")).isEqualTo("\"\\u003C/script>\"");
  }

  @Test
  void noTextBecomesAFormula() {
    assertThat(written(sink -> sink.row("=1+1", " @a", "a,b", -5, 1e-7, "'s-Hertogenbosch")))
        .isEqualTo("'=1+1,' @a,\"a,b\",-5,0.0000001,'s-Hertogenbosch\n");
    for (String name : List.of("=a", "'=a", "'a", "-", "")) {
      assertThat(Formulas.unescape(Formulas.escape(name))).isEqualTo(name);
    }
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    Consumer<Sink> failing =
        sink -> {
          sink.line("half");
          throw new IllegalStateException("broke");
        };
    assertThatThrownBy(() -> OutputFile.write(file, failing)).hasMessage("broke");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  @Test
  void replacingKeepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    OutputFile.write(link, sink -> sink.line("new"));
    assertThat(file).hasContent("new");
    assertThat(link).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void refusesPathsThatCannotOrMustNotBeWritten() throws IOException {
    Path input = Files.writeString(folder.resolve("in"), "precious");
    Path link = Files.createSymbolicLink(folder.resolve("link"), input);
    assertThatThrownBy(() -> OutputFile.requireWritable(link, input))
        .hasMessageContaining("overwrite the input");
    assertThatThrownBy(() -> OutputFile.requireWritable(folder)).hasMessageContaining("a folder");
    assertThatThrownBy(() -> OutputFile.requireWritable(folder.resolve("absent/out")))
        .hasMessageContaining("no such folder");
    OutputFile.requireWritable(folder.resolve("out"), input);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in", "link");
  }

  @Test
  void svgIsToScaleWithYUpwardAndLabelsAsText() throws Exception {
    String label = "</title><script>&";
    Svg svg = new Svg();
    assertThat(svg.isEmpty()).isTrue();
    svg.box(0, 0, 2, 1, 0, label);
    svg.dot(4, 4, "\u0001");
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(written(svg::writeTo))));
    Element box = (Element) document.getElementsByTagName("rect").item(1);
    assertThat(List.of("x", "y", "width", "height"))
        .map(box::getAttribute)
        .containsExactly("12", "762", "500", "250");
    assertThat(box.getTextContent()).isEqualTo(label);
    assertThat(document.getElementsByTagName("script").getLength()).isZero();
  }

  @Test
  void svgNumbersASmallPieceAndExplainsTheNumber() {
    Svg svg = new Svg();
    svg.piece(0, 0, 980, 500, 0, 1, "door", "980 x 500");
    svg.piece(980, 0, 20, 20, 1, 2, "wedge", "20 x 20");
    assertThat(written(svg::writeTo))
        .contains(">#1 door</text>", ">980 x 500</text>", ">#2</text>", ">#2 wedge, 20 x 20</text>")
        .doesNotContain(">#1 door, 980 x 500</text>");
  }

  @Test
  void svgShowsAStartAndADirection() {
    Svg svg = new Svg();
    svg.arrows(new double[] {0, 0}, new double[] {0, 1}, 0);
    svg.landmark(0, 0, "Start");
    assertThat(written(svg::writeTo)).contains("translate(12 512) rotate(-90)", ">Start</text>");
  }
}
