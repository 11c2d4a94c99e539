package dev.kinbo.tsp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.Context;
import dev.kinbo.api.Extension;
import dev.kinbo.api.InputException;
import dev.kinbo.api.Settings;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Format.Match;
import dev.kinbo.api.io.Source;
import dev.kinbo.engine.input.SourceFile;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TspInstance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** Reads texts through the engine's real input service, and keeps what the user is told. */
abstract class TspFiles implements Context {
  @TempDir Path folder;
  final List<String> told = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  <T> T withFile(Path file, Function<Source, T> reader) {
    try (SourceFile source = SourceFile.open(file, this)) {
      return reader.apply(source);
    }
  }

  <T> T withText(String text, Function<Source, T> reader) {
    try {
      return withFile(Files.writeString(folder.resolve("in"), text), reader);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  TspInstance read(Format<TspInstance> format, String text) {
    assertThat(withText(text, format::detect)).isNotEqualTo(Match.NO);
    return withText(text, source -> format.read(source, this));
  }

  void assertRefused(Format<TspInstance> format, String text, String... words) {
    assertThatThrownBy(() -> read(format, text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  static double length(TspInstance instance, Route route) {
    return IntStream.range(0, route.size())
        .mapToDouble(step -> RouteCsvFormat.distanceOnward(instance, route, step).doubleValue())
        .sum();
  }

  static double lengthInOrder(TspInstance instance) {
    return length(instance, Route.of(IntStream.range(0, instance.size()).toArray()));
  }

  static List<String> names(TspInstance instance) {
    return IntStream.range(0, instance.size()).mapToObj(instance::name).toList();
  }

  @Override
  public Settings settings() {
    return Settings.DEFAULTS;
  }

  @Override
  public <E extends Extension> List<E> extensions(Class<E> point) {
    return List.of();
  }

  @Override
  public void warn(String message) {
    told.add(message);
  }

  @Override
  public void note(String message) {
    notes.add(message);
  }
}
