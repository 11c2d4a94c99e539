package dev.kinbo.engine.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kinbo.api.Context;
import dev.kinbo.api.Extension;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Opens bytes as a file named "in.txt", under options that a test sets, and keeps the warnings. */
abstract class Fixture implements Context, Settings {
  @TempDir Path folder;
  final Map<String, String> options = new HashMap<>();
  final List<String> warnings = new ArrayList<>();
  private final List<SourceFile> opened = new ArrayList<>();

  SourceFile open(String text) {
    return open(text.getBytes(UTF_8));
  }

  SourceFile open(byte[] bytes) {
    try {
      opened.add(SourceFile.open(Files.write(folder.resolve("in.txt"), bytes), this));
      return opened.get(opened.size() - 1);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  @AfterEach
  void closeFiles() {
    opened.forEach(SourceFile::close);
  }

  @Override
  public Settings settings() {
    return this;
  }

  @Override
  public <T> Optional<T> find(Parameter<T> parameter) {
    return Optional.ofNullable(options.get(parameter.name())).map(parameter::parse);
  }

  @Override
  public <E extends Extension> List<E> extensions(Class<E> point) {
    return List.of();
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void note(String message) {}
}
