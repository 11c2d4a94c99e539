package dev.kinbo.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Stopwatch;
import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import dev.kinbo.engine.input.SourceFile;
import dev.kinbo.launcher.console.Console;
import dev.kinbo.launcher.process.ExitStatus;
import dev.kinbo.launcher.process.ProcessClock;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;

/** How a command ended. */
public record Run(int status, String out, String err) {
  public static final Path ROOT = Path.of(System.getProperty("kinbo.root"));

  /** The flag that loads routing and sheets, which are not on the class path. */
  public static final String DROP_INS = "--plugins=" + ROOT.resolve("plugins");

  public static final Path CAPITALS = ROOT.resolve("samples/capitals.csv");
  public static final Path EVERYDAY = ROOT.resolve("launcher/src/test/resources/everyday");

  /** Runs a command in this process. */
  public static Run kinbo(Object... arguments) {
    return kinboWith(Modules.EMPTY_MODULE, arguments);
  }

  /** Runs a command in this process, with these bindings in place of the launcher's own. */
  static Run kinboWith(Module replacements, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Stopwatch sinceStart = Stopwatch.createStarted();
    Module inProcess =
        binder -> {
          binder
              .bind(Console.class)
              .toInstance(new Console(new PrintWriter(out), new PrintWriter(err), false));
          binder.bind(ProcessClock.class).toInstance(sinceStart::elapsed);
        };
    Module wiring =
        Modules.override(Modules.override(new ProcessModule()).with(inProcess)).with(replacements);
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int status = Guice.createInjector(wiring).getInstance(Launcher.class).run(words);
    return new Run(status, out.toString(), err.toString());
  }

  /** Writes a random TSP. */
  public static Path cities(int size, Path folder) {
    Path file = folder.resolve(size + ".tsp");
    kinbo("generate", "tsp", "--size", size, "--output", file).succeeded();
    return file;
  }

  @SuppressWarnings("unchecked") // The keys of a JSON object are strings.
  public static Map<String, Object> jsonIn(Path file) {
    try (SourceFile source = SourceFile.open(file)) {
      return (Map<String, Object>) source.json();
    }
  }

  public static BigDecimal objectiveIn(Path file) {
    return (BigDecimal) jsonIn(file).get("objective");
  }

  /** The object on stdout. */
  public Map<String, Object> json() {
    try {
      Path file = Files.writeString(Files.createTempFile("stdout", ".json"), out);
      try {
        return jsonIn(file);
      } finally {
        Files.delete(file);
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  public BigDecimal objective() {
    return (BigDecimal) json().get("objective");
  }

  public Run succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** Exit 2, no result, no stack trace, and a message with these words in any case. */
  public void wasRefused(String... words) {
    assertThat(status).as(err).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("\tat ", "Exception");
    for (String word : words) {
      assertThat(err.toLowerCase(Locale.ROOT)).contains(word.toLowerCase(Locale.ROOT));
    }
  }
}
