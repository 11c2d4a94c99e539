package dev.kinbo.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each page's lines that start with {@code ./kinbo}, in order and with a short limit. Those
 * that need a build, a cluster or files of the reader's own are left out.
 */
class ManualCommandsTest {
  private static final Pattern NEEDS_MORE =
      Pattern.compile("new-plugin|--plugins|--cluster|worker|FILE|\\.\\./|\\$");

  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");
  private static final Pattern FILE_NAME = Pattern.compile("[\\w/-]+\\.[a-z]+");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (Path page : filesIn(Run.ROOT, Run.ROOT.resolve("docs"))) {
      if (page.toString().endsWith(".md") && !commandsIn(page).isEmpty()) {
        pages.add(page);
      }
    }
    assertThat(pages).hasSizeGreaterThan(10);
    return pages;
  }

  private static List<Path> filesIn(Path... folders) throws IOException {
    List<Path> all = new ArrayList<>();
    for (Path each : folders) {
      try (Stream<Path> files = Files.list(each)) {
        files.sorted().forEach(all::add);
      }
    }
    return all;
  }

  private static List<String> commandsIn(Path page) throws IOException {
    return Files.readString(page)
        .replace("\\\n", "")
        .lines()
        .map(line -> line.replaceFirst(" +# .*", ""))
        .filter(line -> line.startsWith("./kinbo ") && !NEEDS_MORE.matcher(line).find())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyCommandSucceeds(Path page) throws IOException {
    Path samples = Files.createDirectory(folder.resolve("samples"));
    for (Path sample : filesIn(Run.ROOT.resolve("samples"))) {
      Files.copy(sample, samples.resolve(sample.getFileName()));
    }
    for (String command : commandsIn(page)) {
      Run run = Run.kinbo(argumentsOf(shortened(command) + " '" + Run.DROP_INS + "'"));
      assertThat(run.status()).as("%s%n%s", command, run.err()).isZero();
    }
  }

  private static String shortened(String command) {
    String unlimited = command.replaceAll(" --(time|iterations|seeds) \\S+", "");
    return switch (command.split(" ", -1)[1]) {
      case "solve" -> unlimited + " --iterations 25 --threads 1";
      case "bench" -> unlimited + " --iterations 3 --seeds 1 --warm-up 0";
      case "generate" -> command.replaceFirst("--size \\d+", "--size 50");
      default -> command;
    };
  }

  private Object[] argumentsOf(String command) {
    return WORD.matcher(command)
        .results()
        .skip(1)
        .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
        .map(word -> FILE_NAME.matcher(word).matches() ? folder.resolve(word).toString() : word)
        .toArray();
  }
}
