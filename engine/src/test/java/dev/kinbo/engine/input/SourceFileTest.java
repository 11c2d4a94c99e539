package dev.kinbo.engine.input;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFileTest extends Fixture {
  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream zip = new GZIPOutputStream(bytes)) {
      zip.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkWinsOverTheOption(String encoding) {
    String text = "東京,35.68\nZürich,47.37\n";
    options.put("encoding", "windows-1251");
    SourceFile file = open(("\uFEFF" + text).getBytes(Charset.forName(encoding)));
    assertThat(file.head()).isEqualTo(text);
    assertThat(file.encoding()).isEqualTo(encoding);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"Zürich, UTF-8", "東京, UTF-8", "Склад, UTF-8", "Zurich, US-ASCII"})
  void readsUtf8AndAsciiInSilence(String name, String encoding) {
    SourceFile file = open(name + ",1,2\n");
    assertThat(file.head()).startsWith(name);
    assertThat(file.encoding()).isEqualTo(encoding);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, Zürich Genève",
    "windows-1252, L’Aquila",
    "windows-1252, Évry Šibenik",
    "windows-1252, Köln Besançon Größe",
    "windows-1251, Склад",
    "windows-1251, Склад Москва Казань Самара Тверь Омск",
    "windows-31j, 東京 大阪 京都 名古屋 札幌 さいたま",
    "x-windows-949, 서울 부산 인천 대구 대전 광주",
    "GB18030, 北京 上海 广州 深圳 成都 杭州 武汉 西安 重庆"
  })
  void tellsCodePagesApartAndSaysSo(String encoding, String names) {
    String text = "padding\n".repeat(5000) + names + "\n";
    SourceFile file = open(text.getBytes(Charset.forName(encoding)));
    assertThat(file.head()).endsWith(names + "\n");
    assertThat(file.encoding()).isEqualTo(encoding);
    assertThat(warnings).singleElement().asString().contains(encoding, "--set encoding=");
  }

  @Test
  void refusesAStrayByteInUtf8() {
    byte[] bytes = ("Zürich\n".repeat(1000) + "Gen?ve").getBytes(UTF_8);
    bytes[bytes.length - 3] = (byte) 0xe8;
    assertThatThrownBy(() -> open(bytes)).hasMessageContainingAll("line 1001", "not UTF-8");
  }

  @Test
  void asksForTheEncodingOfUnmarkedUtf16() {
    byte[] bytes = "x,y\n1,2\n".getBytes(UTF_16LE);
    assertThatThrownBy(() -> open(bytes)).hasMessageContaining("--set encoding=UTF-16LE");
    options.put("encoding", "UTF-16LE");
    assertThat(open(bytes).head()).isEqualTo("x,y\n1,2\n");
  }

  @Test
  void obeysTheEncodingOption() {
    byte[] cyrillic = "name\nМосква".getBytes(Charset.forName("windows-1251"));
    options.put("encoding", "windows-1251");
    assertThat(open(cyrillic).head()).isEqualTo("name\nМосква");
    options.put("encoding", "UTF-8");
    assertThatThrownBy(() -> open(cyrillic)).hasMessageContainingAll("line 2", "UTF-8");
    options.put("encoding", "runes");
    assertThatThrownBy(() -> open(cyrillic)).hasMessageContaining("Unknown encoding 'runes'");
  }

  @Test
  void unzipsJoinedGzipFiles() throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(gzip("one\n"));
    joined.write(gzip("two\n"));
    assertThat(open(joined.toByteArray()).head()).isEqualTo("one\ntwo\n");
    int first = gzip("one\n").length;
    for (int cut = first + 1; cut < joined.size(); cut++) {
      byte[] part = Arrays.copyOf(joined.toByteArray(), cut);
      assertThatThrownBy(() -> open(part)).hasMessageContaining("in.txt: the gzip data");
    }
  }

  @Test
  void refusesBombsAndFilesThatAreNotText() throws IOException {
    byte[] bomb = gzip("1,2\n".repeat(4 << 20));
    assertThatThrownBy(() -> open(bomb)).hasMessageContaining("gzip bomb");
    assertThatThrownBy(() -> open(Arrays.copyOf(bomb, 99))).hasMessageContaining("cut short");
    assertThatThrownBy(() -> open(new byte[99])).hasMessageContaining("not a text file");
    assertThatThrownBy(() -> open("PK\3\4")).hasMessageContaining("Save it as CSV");
    assertThatThrownBy(() -> SourceFile.open(folder, this)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> SourceFile.open(folder.resolve("absent"), this))
        .hasMessageContainingAll("no file", "absent");
  }

  @Test
  void findsSiblingsOnlyInItsOwnFolder() throws IOException {
    Files.write(folder.resolve("bins.csv.gz"), gzip("wide"));
    SourceFile file = open("");
    assertThat(file.sibling("bins.csv").orElseThrow().head()).isEqualTo("wide");
    assertThat(file.sibling("absent.csv")).isEmpty();
    assertThat(file.sibling("../" + folder.getFileName() + "/in.txt")).isEmpty();
  }
}
