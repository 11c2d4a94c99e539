package dev.kinbo.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocsTest {
  private static final Pattern JAVA_BLOCK = Pattern.compile("```java(.*?)```", Pattern.DOTALL);

  private static String squeeze(String code) {
    return code.replaceAll("\\s+", " ").strip();
  }

  private static List<String> examples() throws IOException {
    List<String> sources = new ArrayList<>();
    for (String folder :
        List.of(
            "plugins/examples",
            "launcher/acceptance/src/test/java/com",
            "problem-setpartition/src/main/java/dev/kinbo/setpartition/flip")) {
      try (Stream<Path> files = Files.walk(Run.ROOT.resolve(folder))) {
        for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
          sources.add(squeeze(Files.readString(file)));
        }
      }
    }
    return sources;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../README.md",
        "tutorial.md",
        "plugins.md",
        "operators.md",
        "extending.md",
        "embedding.md"
      })
  void everySnippetComesFromCodeThatIsCompiled(String page) throws IOException {
    List<String> examples = examples();
    String text = Files.readString(Run.ROOT.resolve("docs").resolve(page));
    assertThat(JAVA_BLOCK.matcher(text).results().map(block -> squeeze(block.group(1))))
        .isNotEmpty()
        .allMatch(snippet -> examples.stream().anyMatch(source -> source.contains(snippet)));
  }
}
